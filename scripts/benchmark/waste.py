"""Programs on which a vector kernel could cost more than it saves, beside the portable code."""

import shutil
from pathlib import Path

from . import harness
from .harness import BenchError, Options, milliseconds, print_row, start_table

SMOKE_DIVISOR = 200
# There are many rows, and the question is a factor of two.
MOST_ROUNDS = 3


def build(name: str, *flags: str) -> Path:
    """A copy of the binary, since both builds land in one place."""
    folder = harness.cargo_build("--package=basis-bench", "--bin=waste", *flags)
    copy = harness.scratch(f"waste-{name}")
    shutil.copy(folder / "waste", copy)
    return copy


def run(options: Options) -> None:
    default = build("default")
    small = build("small", "--features=xor-basis/small")
    columns = ("Default, ms", "`small`, ms", "Default ÷ `small`", "Default, MB", "`small`, MB")
    start_table("Calls that waste a trick", "Program", *columns)
    request = harness.scratch("waste-request")
    for name in harness.capture(default).splitlines():
        if options.only not in name:
            continue
        request.write_text(f"{SMOKE_DIVISOR if options.smoke else 1} {name}\n")
        if harness.output_of(default, request) != harness.output_of(small, request):
            raise BenchError(f"the two builds disagree on `{name}`")
        fast, plain = harness.measure([default, small], request, min(options.rounds, MOST_ROUNDS))
        times = [milliseconds(cost.seconds) for cost in (fast, plain)]
        memory = [f"{cost.megabytes:.0f}" for cost in (fast, plain)]
        print_row([name, *times, f"{fast.seconds / plain.seconds:.2f}", *memory])

"""Every problem on its worst input, against the judge's limits."""

from pathlib import Path

from . import (
    core,
    core_inputs,
    harness,
    heavy_inputs,
    limit_inputs,
    limit_matrix_inputs,
    span_inputs,
    wide_inputs,
)
from .harness import BenchError, Cost, Options, milliseconds, print_row, start_table
from .inputs import sized

# Where a judge's limit is not known, the default stands in.
DEFAULT_LIMIT = Cost(1, 512)
LIMITS = {
    "xor-closure": Cost(1, 128),
    "square-subsets": Cost(4, 256),
    "zero-xor-subset": Cost(2, 256),
    "cf-845g": Cost(3, 512),
    "cf-959f": Cost(1, 512),
    "hdu-3949": Cost(1, 32),
    "max-xor-path": Cost(1, 500),
    "cf-1100f": Cost(3, 256),
    "abc223-h": Cost(3, 1024),
    "cf-1902f": Cost(6.5, 512),
    "agc045-a": Cost(2, 1024),
    "abc141-f": Cost(2, 1024),
    "abc236-f": Cost(2, 1024),
    "cf-1427e": Cost(2, 256),
    "cf-1336e": Cost(3, 512),
    "godzilla": Cost(2, 256),
    "cf-888g": Cost(2, 256),
    "cf-1218d": Cost(2, 128),
    "cf-724g": Cost(2, 256),
    "cf-587e": Cost(7, 256),
    "cf-938g": Cost(3.5, 512),
    "f2-intersection": Cost(10, 512),
    "f2-rank": Cost(10, 512),
    "f2-solve": Cost(5, 512),
    "f2-product": Cost(10, 512),
    "f2-inverse": Cost(10, 512),
    "f2-det": Cost(5, 512),
    "abc283-g": Cost(2, 1024),
    "arc084-f": Cost(2, 256),
    # Its limits are not confirmed: 4 s and 256 MB are reported, and the time here is stricter.
    "chef-chutneys": Cost(1, 256),
}
SHAPES = (
    limit_inputs.SHAPES
    | heavy_inputs.SHAPES
    | span_inputs.SHAPES
    | wide_inputs.SHAPES
    | limit_matrix_inputs.SHAPES
)


def inputs_of(name: str, scale: float) -> dict[str, Path]:
    if name in core_inputs.SHAPES:
        size = sized(core_inputs.N, scale)
        return {shape: core.input_of(name, shape, size) for shape in core_inputs.SHAPES[name]}
    shapes = SHAPES[name].items()
    return {shape: harness.scaled_input(f"{name} {shape}", make, scale) for shape, make in shapes}


def run(options: Options) -> None:
    names = [name for name in [*core_inputs.SHAPES, *SHAPES] if options.only in name]
    if not names:
        raise BenchError(f"no problem has `{options.only}` in its name")
    columns = ["Problem", "Slowest input", "ms", "Of the time limit", "MB", "Of the memory limit"]
    start_table("Against the limits", *columns)
    for name in names:
        program, limit = harness.workspace_build(name), LIMITS.get(name, DEFAULT_LIMIT)
        costs = {
            shape: harness.measure([program], path, options.rounds)[0]
            for shape, path in inputs_of(name, options.scale).items()
        }
        seconds, slowest = max((cost.seconds, shape) for shape, cost in costs.items())
        megabytes = max(cost.megabytes for cost in costs.values())
        time = [milliseconds(seconds), f"{seconds / limit.seconds:.1%} of {limit.seconds} s"]
        memory = [f"{megabytes:.0f}", f"{megabytes / limit.megabytes:.0%} of {limit.megabytes} MB"]
        print_row([f"`{name}`", slowest, *time, *memory])

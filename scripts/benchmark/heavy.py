"""The range, path and trie problems beside fast C++, on inputs of many shapes."""

import functools
import os
from pathlib import Path
from statistics import geometric_mean

from . import harness
from .harness import BenchError, Cost, Options, milliseconds, print_row, start_table
from .heavy_inputs import SHAPES
from .limits import DEFAULT_LIMIT, LIMITS

# One C++ program for several problems, which the variable BASELINE chooses between.
RIVAL = harness.ROOT.parent / "shared" / "rivals" / "heavy.cpp"
RIVAL_SOLVES = ["cf-1100f", "abc223-h", "cf-1902f", "cf-888g", "max-xor-subarray"]


@functools.cache
def rival_build() -> Path:
    binary = harness.scratch("heavy-rival")
    harness.capture("g++", "-O2", "-std=c++17", RIVAL, "-o", binary)
    return binary


def programs_for(name: str) -> list[Path]:
    """Ours, its bundle, our baseline, and the rival if it is there."""
    programs = [harness.workspace_build(name), harness.pasted_build(name)]
    programs.append(harness.cpp_build(name, "-DTUNED"))
    if name in RIVAL_SOLVES and RIVAL.exists():
        programs.append(rival_build())
    return programs


def measure(name: str, shape: str, scale: float, programs: list[Path], rounds: int) -> list[Cost]:
    path = harness.scaled_input(f"{name} {shape}", SHAPES[name][shape], scale)
    os.environ["BASELINE"] = name
    harness.check_agreement(programs, path)
    return harness.measure(programs, path, rounds)


def speedups(costs: list[Cost]) -> list[float]:
    """Each C++ program's time divided by ours, and then by the bundle's."""
    return [other.seconds / ours.seconds for other in costs[2:] for ours in costs[:2]]


def mean_speedups(rows: list[list[float]]) -> list[float]:
    return [geometric_mean(column) for column in zip(*rows, strict=True)]


def print_speedups(label: str, time: str, ratios: list[float], *more: str) -> None:
    cells = [f"{ratio:.2f}" for ratio in ratios] + [""] * 2
    print_row([label, time, *cells[: 4 if RIVAL.exists() else 2], *more])


def run(options: Options) -> None:
    programs = {name: programs_for(name) for name in SHAPES if options.only in name}
    if not programs:
        return
    others = ["C++", "Rival"] if RIVAL.exists() else ["C++"]
    ratios = [f"{other} ÷ {ours}" for other in others for ours in ("ours", "pasted")]
    start_table("Ranges, paths and tries", "Input", "Ours, ms", *ratios, "Ours, MB", "C++, MB")
    results: dict[str, list[list[Cost]]] = {name: [] for name in programs}
    means = {}
    for name, rows in results.items():
        for shape in SHAPES[name]:
            rows.append(measure(name, shape, options.scale, programs[name], options.rounds))
            ours, _, baseline, *_ = rows[-1]
            memory = [f"{cost.megabytes:.1f}" for cost in (ours, baseline)]
            time = milliseconds(ours.seconds)
            print_speedups(f"`{name}`, {shape}", time, speedups(rows[-1]), *memory)
        means[name] = mean_speedups([speedups(costs) for costs in rows])
        print_speedups(f"**`{name}`, geometric mean**", "", means[name], "", "")
    if all(name in means for name in RIVAL_SOLVES):
        overall = mean_speedups([means[name] for name in RIVAL_SOLVES])
        print_speedups("**The first five, geometric mean**", "", overall, "", "")

    columns = ["Most MB", "Of the limit", "Time at 10× ÷ at 1×", "Memory at 10× ÷ at 1×"]
    start_table("Their memory and growth", "Problem", *columns)
    for name, rows in results.items():
        limit = LIMITS.get(name, DEFAULT_LIMIT).megabytes
        most = max(cost.megabytes for costs in rows for cost in costs[:2])
        if most > limit / 4:
            raise BenchError(f"{name} takes {most:.0f} MB, over a quarter of {limit} MB")
        small, first_shape = rows[0][0], next(iter(SHAPES[name]))
        ours_and_baseline = [programs[name][0], programs[name][2]]
        large = measure(name, first_shape, 10 * options.scale, ours_and_baseline, options.rounds)[0]
        growth = [large.seconds / small.seconds, large.megabytes / small.megabytes]
        share = f"{most / limit:.0%} of {limit} MB"
        print_row([f"`{name}`", f"{most:.1f}", share, *(f"{times:.1f}" for times in growth)])

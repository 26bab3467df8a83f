"""The core problems beside C++, at the judge's largest size and at ten times that."""

from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from . import chart, harness
from .core_inputs import SHAPES, N
from .harness import BenchError, Cost, Options, milliseconds, print_row, start_table

STORE_NO_INPUT = ["xorcmpnt", "max-subset-xor", "square-subsets", "zero-xor-subset", "kth-xor"]


@dataclass(frozen=True)
class Result:
    ours: Cost
    pasted: Cost
    iostream: Cost
    tuned: Cost
    floor: Cost

    def speedups(self, build: Cost) -> tuple[float, float]:
        """How many times as fast one of our builds is as the iostream and the fread baseline."""
        return self.iostream.seconds / build.seconds, self.tuned.seconds / build.seconds


def input_of(name: str, shape: str, scale: int) -> Path:
    make = SHAPES[name][shape]
    return harness.input_file(f"{name} {shape} {scale}", lambda rng: make(rng, N * scale))


def measure_problem(name: str, rounds: int) -> dict[str, tuple[Result, Result]]:
    """For each shape, the results at the judge's size and at ten times that."""
    ours = harness.workspace_build(name)
    programs = [ours, harness.pasted_build(name)]
    programs += [harness.cpp_build(name), harness.cpp_build(name, "-DTUNED")]

    def at_scale(shape: str, scale: int) -> Result:
        path = input_of(name, shape, scale)
        if len({harness.output_of(program, path) for program in programs}) > 1:
            raise BenchError(f"the programs for {name} disagree on {path}")
        if name in STORE_NO_INPUT:
            harness.capture("sh", "-c", 'ulimit -v 16384 && exec "$0" < "$1"', ours, path)
        return Result(*harness.measure([*programs, harness.cpp_build("floor")], path, rounds))

    return {
        f"`{name}`, {shape}": (at_scale(shape, 1), at_scale(shape, 10)) for shape in SHAPES[name]
    }


def print_results(title: str, results: dict[str, Result]) -> None:
    rivals = [f"{rival} ÷ {ours}" for ours in ("ours", "pasted") for rival in ("iostream", "fread")]
    start_table(title, "Input", "Ours, ms", "Floor, ms", *rivals, "Ours, MB", "fread, MB")
    rows = [(*r.speedups(r.ours), *r.speedups(r.pasted)) for r in results.values()]
    for (label, result), ratios in zip(results.items(), rows, strict=True):
        seconds = [milliseconds(cost.seconds) for cost in (result.ours, result.floor)]
        memory = [f"{cost.megabytes:.1f}" for cost in (result.ours, result.tuned)]
        print_row([label, *seconds, *(f"{ratio:.1f}" for ratio in ratios), *memory])
    columns = list(zip(*rows, strict=True))
    print_row(["Weakest", "", "", *(f"**{min(c):.1f}**" for c in columns), "", ""])
    print_row(
        ["Geometric mean", "", "", *(f"**{geometric_mean(c):.1f}**" for c in columns), "", ""]
    )


def run(options: Options) -> None:
    names = [name for name in SHAPES if options.only in name]
    if not names:
        return
    results: dict[str, tuple[Result, Result]] = {}
    for name in names:
        results |= measure_problem(name, options.rounds)
    print_results("At the judge's largest size", {k: pair[0] for k, pair in results.items()})
    print_results("At ten times that size", {k: pair[1] for k, pair in results.items()})

    growth = [
        (large.ours.seconds / small.ours.seconds, large.ours.megabytes / small.ours.megabytes)
        for small, large in results.values()
    ]
    time, memory = (max(column) for column in zip(*growth, strict=True))
    print(f"\nTen times the input takes at most {time:.1f} times the time", end=" ")
    print(f"and {memory:.1f} times the memory.")
    if streaming := [f"`{name}`" for name in names if name in STORE_NO_INPUT]:
        print(f"Ran at both sizes under `ulimit -v 16384`: {', '.join(streaming)}.")
    if options.chart:
        with options.chart.open("x") as file:
            bars = {label: large.speedups(large.ours) for label, (_, large) in results.items()}
            file.write(chart.draw(bars))

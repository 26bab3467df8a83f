"""The core problems beside their C++ baselines, at the judges' largest sizes and at ten times."""

from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from . import chart, harness
from .core_inputs import SHAPES, N
from .harness import Cost, Options, milliseconds, print_row, start_table

STORE_NO_INPUT = ["xorcmpnt", "max-subset-xor", "square-subsets", "zero-xor-subset", "kth-xor"]
TITLES = {1: "At the judges' largest sizes", 10: "At ten times those sizes"}
SMOKE_SIZE = 200


@dataclass(frozen=True)
class Result:
    ours: Cost
    pasted: Cost
    baseline: Cost
    floor: Cost

    def speedups(self) -> tuple[float, float]:
        """How many times as fast as the baseline the workspace's build and the pasted form are."""
        rival = self.baseline.seconds
        return rival / self.ours.seconds, rival / self.pasted.seconds


def input_of(name: str, shape: str, size: int) -> Path:
    make = SHAPES[name][shape]
    return harness.input_file(f"{name} {shape} {size}", lambda rng: make(rng, size))


def measure_problem(name: str, options: Options) -> dict[str, dict[int, Result]]:
    """For each shape, the result at each scale."""
    ours = harness.workspace_build(name)
    programs = [ours, harness.pasted_build(name), harness.cpp_build(name)]

    def at_scale(shape: str, scale: int) -> Result:
        path = input_of(name, shape, scale * (SMOKE_SIZE if options.smoke else N))
        harness.check_agreement(programs, path)
        if name in STORE_NO_INPUT:
            harness.capture("sh", "-c", 'ulimit -v 16384 && exec "$0" < "$1"', ours, path)
        # A run of two milliseconds is cheap, and more at the mercy of noise.
        rounds = options.rounds * (3 if scale == 1 and not options.smoke else 1)
        return Result(*harness.measure([*programs, harness.cpp_build("floor")], path, rounds))

    return {
        f"`{name}`, {shape}": {scale: at_scale(shape, scale) for scale in TITLES}
        for shape in SHAPES[name]
    }


def print_results(title: str, results: dict[str, Result]) -> None:
    columns = ["C++ ÷ ours", "C++ ÷ pasted", "Ours, ms", "C++, ms", "Floor, ms"]
    start_table(title, "Input", *columns, "Ours, MB", "C++, MB")
    for label, result in results.items():
        ratios = [f"{ratio:.2f}" for ratio in result.speedups()]
        times = [milliseconds(c.seconds) for c in (result.ours, result.baseline, result.floor)]
        memory = [f"{cost.megabytes:.1f}" for cost in (result.ours, result.baseline)]
        print_row([label, *ratios, *times, *memory])
    by_build = list(zip(*(result.speedups() for result in results.values()), strict=True))
    weakest = min(results, key=lambda label: min(results[label].speedups()))
    blanks = [""] * 5
    print_row(["Geometric mean", *(f"**{geometric_mean(b):.2f}**" for b in by_build), *blanks])
    print_row([f"Weakest: {weakest}", *(f"**{min(b):.2f}**" for b in by_build), *blanks])


def run(options: Options) -> None:
    names = [name for name in SHAPES if options.only in name]
    if not names:
        return
    results: dict[str, dict[int, Result]] = {}
    for name in names:
        results |= measure_problem(name, options)
    for scale, title in TITLES.items():
        print_results(title, {label: by_scale[scale] for label, by_scale in results.items()})

    pairs = [(by_scale[1].ours, by_scale[10].ours) for by_scale in results.values()]
    time = max(large.seconds / small.seconds for small, large in pairs)
    memory = max(large.megabytes / small.megabytes for small, large in pairs)
    print(f"\nTen times the input takes at most {time:.1f} times the time", end=" ")
    print(f"and {memory:.1f} times the memory.")
    if streaming := [f"`{name}`" for name in names if name in STORE_NO_INPUT]:
        print(f"Ran at both sizes under `ulimit -v 16384`: {', '.join(streaming)}.")

    bars = {label: [r.speedups()[0] for r in row.values()] for label, row in results.items()}
    picture = chart.draw(list(TITLES.values()), bars)
    if options.chart and not options.smoke:
        with options.chart.open("x") as file:
            file.write(picture)

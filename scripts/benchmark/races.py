"""A solution and its bundle beside C++, on the same inputs."""

import functools
import os
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from . import core_inputs, harness
from .harness import BenchError, Cost, Options, Scaled, milliseconds, print_row, start_table

# Others' C++, which runs too if it lies beside the checkout. Each file solves several problems,
# and the variable BASELINE chooses between them.
RIVALS_FOLDER = harness.ROOT.parent / "shared" / "rivals"
RIVALS = {
    "core.cpp": list(core_inputs.SHAPES),
    "heavy.cpp": ["cf-1100f", "abc223-h", "cf-1902f", "cf-888g", "max-xor-subarray"],
}
RATIOS = ["Baseline ÷ ours", "Baseline ÷ pasted", "Rival ÷ ours", "Rival ÷ pasted"]


@dataclass(frozen=True)
class Result:
    ours: Cost
    pasted: Cost
    baseline: Cost
    rival: Cost | None = None

    def speedups(self) -> list[float]:
        """As in `RATIOS`, without the last two if no rival ran."""
        others = [self.baseline, self.rival] if self.rival else [self.baseline]
        return [it.seconds / ours.seconds for it in others for ours in (self.ours, self.pasted)]


@functools.cache
def rival_build(file: str) -> Path:
    binary = harness.scratch(f"rival-{Path(file).stem}")
    harness.capture("g++", "-O2", "-std=c++17", RIVALS_FOLDER / file, "-o", binary)
    return binary


def answer_of(name: str, program: Path, input_path: Path) -> str:
    output = harness.output_of(program, input_path)
    if name != "f2-intersection":
        return output
    # Any basis is right, so each is first brought to the one reduced form of its span.
    return harness.capture(harness.cpp_build("reduced"), stdin=output.encode())


def race(name: str, input_path: Path, rounds: int) -> Result:
    programs = [harness.workspace_build(name), harness.pasted_build(name), harness.cpp_build(name)]
    if RIVALS_FOLDER.is_dir():
        programs += [rival_build(file) for file, names in RIVALS.items() if name in names]
    os.environ["BASELINE"] = name
    if len({answer_of(name, program, input_path) for program in programs}) > 1:
        raise BenchError(f"the programs for {name} disagree on {input_path}")
    return Result(*harness.measure(programs, input_path, rounds))


def print_ratios(label: str, ratios: list[float], *more: str) -> None:
    cells = [f"{ratio:.2f}" for ratio in ratios] + [""] * (len(RATIOS) - len(ratios))
    print_row([label, *cells, *more])


def print_summary(label: str, results: list[Result]) -> None:
    columns = list(zip(*(result.speedups() for result in results), strict=True))
    print_ratios(f"**{label}, geometric mean**", [geometric_mean(it) for it in columns])
    print_ratios(f"**{label}, weakest**", [min(it) for it in columns])


def print_results(title: str, results: dict[str, dict[str, Result]]) -> None:
    """`results` has a result for each problem and shape."""
    start_table(title, "Input", *RATIOS, "Ours, ms", "Ours, MB", "Baseline, MB")
    for name, shapes in results.items():
        for shape, result in shapes.items():
            memory = [f"{cost.megabytes:.1f}" for cost in (result.ours, result.baseline)]
            time = milliseconds(result.ours.seconds)
            print_ratios(f"`{name}`, {shape}", result.speedups(), time, *memory)
        print_summary(f"`{name}`", list(shapes.values()))
    if rivalled := [it for shapes in results.values() for it in shapes.values() if it.rival]:
        print_summary("All that have a rival", rivalled)


def race_problems(
    title: str, shapes: dict[str, dict[str, Scaled]], options: Options
) -> dict[str, dict[str, Result]]:
    """Races the chosen problems at their judges' largest sizes, and prints a table."""

    def on_shape(name: str, shape: str) -> Result:
        path = harness.scaled_input(f"{name} {shape}", shapes[name][shape], options.scale)
        return race(name, path, options.rounds)

    names = [name for name in shapes if options.only in name]
    results = {name: {shape: on_shape(name, shape) for shape in shapes[name]} for name in names}
    if results:
        print_results(title, results)
    return results

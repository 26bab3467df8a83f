"""`cf-938g` and `f2-intersection` beside fast C++, on inputs of several shapes."""

from pathlib import Path

from . import harness
from .harness import BenchError, Options, milliseconds, print_row, start_table
from .span_inputs import SHAPES


def answer_of(name: str, program: Path, input_path: Path) -> str:
    output = harness.output_of(program, input_path)
    if name != "f2-intersection":
        return output
    # Any basis is right, so each is first brought to the one reduced form of its span.
    return harness.capture(harness.cpp_build("reduced"), stdin=output.encode())


def run(options: Options) -> None:
    names = [name for name in SHAPES if options.only in name]
    if not names:
        return
    columns = ["Ours, ms", "C++ ÷ ours", "C++ ÷ pasted", "Ours, MB", "C++, MB"]
    start_table("Changing graphs and intersections", "Input", *columns)
    for name in names:
        builds = [harness.workspace_build(name), harness.pasted_build(name)]
        programs = [*builds, harness.cpp_build(name, "-DTUNED")]
        for shape, make in SHAPES[name].items():
            path = harness.scaled_input(f"{name} {shape}", make, options.scale)
            if len({answer_of(name, program, path) for program in programs}) > 1:
                raise BenchError(f"the programs for {name} disagree on {path}")
            ours, pasted, cpp = harness.measure(programs, path, options.rounds)
            ratios = [f"{cpp.seconds / cost.seconds:.2f}" for cost in (ours, pasted)]
            memory = [f"{cost.megabytes:.1f}" for cost in (ours, cpp)]
            print_row([f"`{name}`, {shape}", milliseconds(ours.seconds), *ratios, *memory])

"""`cf-938g` and `f2-intersection` beside fast C++ and the release, on inputs of several shapes."""

from pathlib import Path

from . import harness
from .harness import BenchError, Options, milliseconds, print_row, start_table
from .span_inputs import CASES, SHAPES


def input_of(name: str, shape: str) -> Path:
    return harness.input_file(f"{name} {shape}", SHAPES[name][shape])


def reduced(bases: str, intersect: Path) -> str:
    """The same spans in reduced form, which is what intersecting each with itself gives."""
    twice = "".join(2 * line for line in bases.splitlines(keepends=True))
    return harness.capture(intersect, stdin=f"{CASES}\n{twice}".encode())


def run(options: Options) -> None:
    names = [name for name in SHAPES if options.only in name]
    if not names:
        return
    rivals = [f"{rival} ÷ {ours}" for rival in ("C++", "Release") for ours in ("ours", "pasted")]
    title = "Changing graphs and intersections"
    start_table(title, "Input", "Ours, ms", *rivals, "Ours, MB", "C++, MB")
    for name in names:
        release = harness.release_binary(name)
        builds = [harness.workspace_build(name), harness.pasted_build(name)]
        programs = [*builds, harness.cpp_build(name, "-DTUNED"), release]
        for shape in SHAPES[name]:
            path = input_of(name, shape)
            outputs = [harness.output_of(program, path) for program in programs]
            if name == "f2-intersection":
                # Any basis is right, and the C++ prints another.
                outputs[2] = reduced(outputs[2], release)
            if len(set(outputs)) > 1:
                raise BenchError(f"the programs for {name} disagree on {path}")
            ours, pasted, cpp, old = harness.measure(programs, path, options.rounds)
            ratios = [f"{a.seconds / b.seconds:.2f}" for a in (cpp, old) for b in (ours, pasted)]
            memory = [f"{cost.megabytes:.1f}" for cost in (ours, cpp)]
            print_row([f"`{name}`, {shape}", milliseconds(ours.seconds), *ratios, *memory])

"""The problems on wide vectors and on listing a span, beside fast C++."""

from . import harness
from .harness import Options, print_row, start_table
from .wide_inputs import SHAPES


def run(options: Options) -> None:
    names = [name for name in SHAPES if options.only in name]
    if not names:
        return
    times = ["Ours, ms", "C++ ÷ ours", "C++ ÷ pasted"]
    start_table("Wide vectors beside fast C++", "Input", *times, "Ours, MB", "C++, MB")
    for name in names:
        builds = (harness.workspace_build, harness.pasted_build, harness.cpp_build)
        programs = [build(name) for build in builds]
        for shape, make in SHAPES[name].items():
            path = harness.scaled_input(f"{name} {shape}", make, options.scale)
            harness.check_agreement(programs, path)
            ours, pasted, rival = harness.measure(programs, path, options.rounds)
            ratios = [f"{rival.seconds / cost.seconds:.2f}" for cost in (ours, pasted)]
            memory = [f"{cost.megabytes:.1f}" for cost in (ours, rival)]
            print_row([f"`{name}`, {shape}", f"{ours.seconds * 1000:.2f}", *ratios, *memory])

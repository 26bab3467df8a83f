"""Every problem on its worst input, against the judge's limits."""

from pathlib import Path

from . import core, core_inputs, harness, limit_inputs
from .harness import BenchError, Cost, Options, milliseconds, print_row, start_table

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
    # Its limits are not confirmed: 4 s and 256 MB are reported, and the time here is stricter.
    "chef-chutneys": Cost(1, 256),
}


def inputs_of(name: str) -> dict[str, Path]:
    if name in core_inputs.SHAPES:
        return {shape: core.input_of(name, shape, 1) for shape in core_inputs.SHAPES[name]}
    shapes = limit_inputs.SHAPES[name].items()
    return {shape: harness.input_file(f"{name} {shape}", make) for shape, make in shapes}


def compare_intersection(rounds: int) -> None:
    name = "f2-intersection"
    (path,) = inputs_of(name).values()
    programs = [harness.workspace_build(name), harness.cpp_build(name)]
    # Bases differ. Ours is the reduced one, so intersecting the other with itself must give it.
    expected, other = (harness.output_of(program, path) for program in programs)
    twice = "100000\n" + "".join(2 * line for line in other.splitlines(keepends=True))
    if harness.capture(programs[0], stdin=twice.encode()) != expected:
        raise BenchError(f"the programs for {name} disagree on {path}")
    ours, plain = harness.measure(programs, path, rounds)
    print(f"\n`{name}` is {plain.seconds / ours.seconds:.1f} times as fast as plain C++", end=" ")
    print(f"({milliseconds(ours.seconds)} ms against {milliseconds(plain.seconds)} ms).")


def run(options: Options) -> None:
    names = [name for name in [*core_inputs.SHAPES, *limit_inputs.SHAPES] if options.only in name]
    if not names:
        raise BenchError(f"no problem has `{options.only}` in its name")
    columns = ["Problem", "Slowest input", "ms", "Of the time limit", "MB", "Of the memory limit"]
    start_table("Against the limits", *columns)
    for name in names:
        program, limit = harness.workspace_build(name), LIMITS.get(name, DEFAULT_LIMIT)
        costs = {
            shape: harness.measure([program], path, options.rounds)[0]
            for shape, path in inputs_of(name).items()
        }
        seconds, slowest = max((cost.seconds, shape) for shape, cost in costs.items())
        megabytes = max(cost.megabytes for cost in costs.values())
        time = [milliseconds(seconds), f"{seconds / limit.seconds:.1%} of {limit.seconds} s"]
        memory = [f"{megabytes:.0f}", f"{megabytes / limit.megabytes:.0%} of {limit.megabytes} MB"]
        print_row([f"`{name}`", slowest, *time, *memory])
    if "f2-intersection" in names:
        compare_intersection(options.rounds)

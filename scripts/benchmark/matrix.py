"""Matrices beside M4RI, the matrix problems beside C++, and `f2-rank` beside its release."""

from collections.abc import Sequence
from pathlib import Path
from random import Random

from . import harness, matrix_inputs, matrix_m4ri
from .harness import BenchError, Cost, Options, milliseconds, print_row, start_table
from .matrix_inputs import Matrix

JOBS = ("rank", "reduced", "product", "inverse")


def race(programs: Sequence[Path], job: str, operands: bytes, rounds: int) -> list[float]:
    """The best time of each program's quickest routine. All the answers must agree."""
    best, digests = [float("inf")] * len(programs), set()
    for _ in range(rounds):
        for index, program in enumerate(programs):
            for line in harness.capture(program, job, stdin=operands).splitlines():
                _routine, seconds, digest = line.split()
                best[index] = min(best[index], float(seconds))
                digests.add(digest)
    if len(digests) != 1:
        raise BenchError(f"our answer and M4RI's disagree on a matrix's {job}")
    return best


def race_all_jobs(programs: Sequence[Path], matrix: Matrix, rounds: int) -> dict[str, list[float]]:
    """A product's other factor is random, and as wide as the shorter side of `matrix`."""
    height, width, packed = len(matrix.rows), matrix.width, matrix.packed()
    factor = matrix_inputs.dense(Random(1), width, min(height, width)).packed()
    rank = int(harness.capture(programs[0], "rank", stdin=packed).split()[-1])
    return {
        job: race(programs, job, packed + factor if job == "product" else packed, rounds)
        for job in JOBS
        if job != "inverse" or rank == height == width
    }


def compare_with_m4ri(rounds: int) -> None:
    if not matrix_m4ri.is_installed():
        print("\nSkipped the race with M4RI: it is not installed (on Debian, libm4ri-dev).")
        return
    harness.capture("cargo", "build", "-q", "--release", "-p", "xor-basis", "--example=time-matrix")
    ours = harness.target_folder() / "release" / "examples" / "time-matrix"
    programs = [ours, matrix_m4ri.native_build(), matrix_m4ri.packaged_build()]

    columns = ["Ours, ms", "M4RI native, ms", "M4RI packaged, ms", "The quicker ÷ ours"]
    start_table("Dense matrices beside M4RI", "Size", "Job", *columns)
    for size, size_rounds in ((1024, rounds), (4096, rounds), (16384, 1 + rounds // 10)):
        matrix = matrix_inputs.invertible(Random(size), size)
        # A single round is a check that all is well, and each M4RI takes half a minute.
        racers = programs[:2] if size == 16384 and rounds == 1 else programs
        for job, seconds in race_all_jobs(racers, matrix, size_rounds).items():
            times = [f"{1000 * time:.{2 if time < 0.01 else 0}f}" for time in seconds]
            times += ["not run"] * (len(programs) - len(racers))
            print_row([f"{size}²", job, *times, f"{min(seconds[1:]) / seconds[0]:.1f}"])

    start_table("Other shapes: M4RI ÷ ours", "Matrix", *(job.capitalize() for job in JOBS))
    for label, make in matrix_inputs.SHAPES.items():
        results = race_all_jobs(programs, make(Random(label)), 1 + rounds // 4)
        ratios = {job: f"{min(times[1:]) / times[0]:.1f}" for job, times in results.items()}
        print_row([label, *(ratios.get(job, "") for job in JOBS)])


def measure_agreeing(programs: Sequence[Path], path: Path, rounds: int) -> list[Cost]:
    if len({harness.output_of(program, path) for program in programs}) > 1:
        raise BenchError(f"the programs disagree on {path}")
    return harness.measure(programs, path, rounds)


def compare_with_cpp(names: Sequence[str], rounds: int) -> None:
    times = ["Ours, ms", "C++ ÷ ours", "C++ ÷ pasted"]
    start_table("The matrix problems beside C++", "Input", *times, "Ours, MB", "C++, MB")
    for name in names:
        programs = [harness.workspace_build(name), harness.pasted_build(name)]
        programs.append(harness.cpp_build(name))
        for shape, make in matrix_inputs.PROBLEMS[name].items():
            path = harness.input_file(f"{name} race {shape}", make)
            ours, pasted, rival = measure_agreeing(programs, path, rounds)
            ratios = [f"{rival.seconds / cost.seconds:.2f}" for cost in (ours, pasted)]
            memory = [f"{cost.megabytes:.1f}" for cost in (ours, rival)]
            print_row([f"`{name}`, {shape}", milliseconds(ours.seconds), *ratios, *memory])


def compare_with_release(rounds: int) -> None:
    name = "f2-rank"
    builds = (harness.workspace_build, harness.pasted_build, harness.release_binary)
    programs = [build(name) for build in builds]
    columns = ["Ours, ms", "Release, ms", "Release ÷ ours", "Release ÷ pasted", "Ours, MB"]
    start_table(f"`{name}` beside the release", "Matrix", *columns)
    slowest = [0.0] * len(programs)
    for shape, make in matrix_inputs.RANK_SHAPES.items():
        costs = measure_agreeing(programs, harness.input_file(f"{name} race {shape}", make), rounds)
        slowest = [max(seconds, cost.seconds) for seconds, cost in zip(slowest, costs, strict=True)]
        print_row([shape, *release_cells(*(c.seconds for c in costs)), f"{costs[0].megabytes:.1f}"])
    print_row(["The slowest of each", *release_cells(*slowest), ""])


def release_cells(ours: float, pasted: float, release: float) -> list[str]:
    ratios = [f"{release / seconds:.1f}" for seconds in (ours, pasted)]
    return [milliseconds(ours), milliseconds(release), *ratios]


def run(options: Options) -> None:
    if options.only in "m4ri":
        compare_with_m4ri(options.rounds)
    if names := [name for name in matrix_inputs.PROBLEMS if options.only in name]:
        compare_with_cpp(names, options.rounds)
    if options.only in "f2-rank":
        compare_with_release(options.rounds)

"""Matrices beside M4RI and plain loops, and the matrix problems beside C++."""

import functools
from collections.abc import Sequence
from pathlib import Path
from random import Random
from statistics import geometric_mean

from . import harness, matrix_inputs, matrix_m4ri
from .harness import BenchError, Options, print_row, start_table
from .matrix_inputs import Matrix, dense, invertible, side
from .races import race_problems

JOBS = ("rank", "reduced", "product", "inverse")
# A small job is timed over this many matrices, so that the processor cannot learn its branches.
SMALL_CASES = 64


@functools.cache
def our_build() -> Path:
    folder = harness.cargo_build("--package=xor-basis", "--example=time-matrix")
    return folder / "examples" / "time-matrix"


def race(
    rivals: Sequence[Path], job: str, operands: Sequence[Matrix], options: Options, rounds: int
) -> tuple[float, float]:
    """Our best time, and that of the rivals' quickest routine. All the answers must agree.

    With no `rivals`, they are the plain loops that our own program times beside the library.
    """
    ours, stdin = our_build(), b"".join(matrix.packed() for matrix in operands)
    our_times, rival_times, digests = list[float](), list[float](), set()
    for program in [ours, *rivals] * rounds:
        for line in harness.capture(program, job, stdin=stdin).splitlines():
            routine, seconds, digest = line.split()
            digests.add(digest)
            if routine == "ours":
                our_times.append(float(seconds))
            elif program != ours or not rivals:
                rival_times.append(float(seconds))
    if len(digests) != 1:
        raise BenchError(f"our answer and a rival's disagree on a matrix's {job}")
    return min(our_times), min(rival_times)


def small_cases(job: str, size: int, options: Options) -> list[Matrix]:
    rng, count = Random(size), 2 if options.smoke else SMALL_CASES
    if job == "inverse":
        return [invertible(rng, size) for _ in range(count)]
    return [dense(rng, size, size) for _ in range(count * (2 if job == "product" else 1))]


def print_times(label: str, job: str, times: tuple[float, float]) -> None:
    cells = [f"{1e6 * time:.{2 if time < 1e-4 else 0}f}" for time in times]
    print_row([label, job, *cells, f"{times[1] / times[0]:.2f}"])


def start_times(title: str, rival: str) -> None:
    start_table(title, "Size", "Job", "Ours, µs", f"{rival}, µs", f"{rival} ÷ ours")


def compare_with_loops(options: Options) -> None:
    start_times("Matrices beside plain loops over `u64`", "Loop")
    ratios = []
    for size in (16, 32, 64):
        for job in ("rank", "product"):
            times = race([], job, small_cases(job, size, options), options, options.rounds)
            print_times(f"{size}²", job, times)
            ratios.append(times[1] / times[0])
    print_row(["Geometric mean", "", "", "", f"{geometric_mean(ratios):.2f}"])
    for size in (side(1000, options.scale), side(1024, options.scale)):
        operands = [dense(Random(size), size, size), dense(Random(1), 1, size)]
        print_times(f"{size}²", "vector", race([], "vector", operands, options, options.rounds))


def race_all_jobs(
    rivals: Sequence[Path], matrix: Matrix, options: Options, rounds: int
) -> dict[str, tuple[float, float]]:
    """A product's other factor is random, and as wide as the shorter side of `matrix`."""
    height, width = len(matrix.rows), matrix.width
    factors = [matrix, dense(Random(1), width, min(height, width))]
    rank = int(harness.capture(our_build(), "rank", stdin=matrix.packed()).split()[2])
    return {
        job: race(rivals, job, factors if job == "product" else [matrix], options, rounds)
        for job in JOBS
        if job != "inverse" or rank == height == width
    }


def m4ri_builds(options: Options) -> list[Path]:
    if not matrix_m4ri.is_installed():
        print("\nSkipped a race with M4RI: it is not installed (on Debian, libm4ri-dev).")
        return []
    return [matrix_m4ri.packaged_build(), *([] if options.smoke else [matrix_m4ri.native_build()])]


def compare_small_with_m4ri(options: Options) -> None:
    if not (rivals := m4ri_builds(options)):
        return
    start_times("Small dense matrices beside M4RI", "M4RI")
    for size in (8, 100) if options.smoke else (8, 16, 32, 64, 65, 100, 128, 256):
        for job in ("rank", "product", "inverse"):
            cases = small_cases(job, size, options)
            print_times(f"{size}²", job, race(rivals, job, cases, options, 1 + options.rounds // 4))


def compare_large_with_m4ri(options: Options) -> None:
    if not (rivals := m4ri_builds(options)):
        return
    start_times("Large dense matrices beside M4RI", "M4RI")
    sizes = [(1024, options.rounds), (4096, options.rounds), (16384, 1 + options.rounds // 10)]
    for size, rounds in [(600, 1)] if options.smoke else sizes:
        matrix = invertible(Random(size), size)
        for job, times in race_all_jobs(rivals, matrix, options, rounds).items():
            print_times(f"{size}²", job, times)

    start_table("Other shapes: M4RI ÷ ours", "Matrix", *(job.capitalize() for job in JOBS))
    for height, width, name, make in matrix_inputs.SHAPES:
        matrix = make(Random(name), side(height, options.scale), side(width, options.scale))
        results = race_all_jobs(rivals, matrix, options, 1 + options.rounds // 4)
        ratios = {job: f"{rival / ours:.1f}" for job, (ours, rival) in results.items()}
        print_row([f"{height} × {width}, {name}", *(ratios.get(job, "") for job in JOBS)])


RACES = {
    "loops": compare_with_loops,
    "m4ri-small": compare_small_with_m4ri,
    "m4ri-large": compare_large_with_m4ri,
}


def run(options: Options) -> None:
    for name, compare in RACES.items():
        if options.only in name:
            compare(options)
    race_problems("The matrix problems", matrix_inputs.PROBLEMS, options)

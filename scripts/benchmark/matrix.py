"""Elimination of large matrices beside M4RI."""

import subprocess
from random import Random

from . import harness
from .harness import BenchError, Options, milliseconds, print_row, start_table
from .inputs import matrix_rows


def has_m4ri() -> bool:
    probe = ["g++", "-fsyntax-only", "-xc++", "-"]
    return not subprocess.run(
        probe, input=b"#include <m4ri/m4ri.h>", capture_output=True
    ).returncode


def run(options: Options) -> None:
    if not has_m4ri():
        print("\nSkipped the matrices: M4RI is not installed (on Debian, libm4ri-dev).")
        return
    peer = harness.cpp_build("m4ri", "-lm4ri")
    ours = ["cargo", "run", "-q", "--release", "--example", "time-matrix"]
    columns = ["Matrix", "Form", "Ours, ms", "m4ri, ms", "pluq, ms", "The quicker ÷ ours"]
    start_table("Elimination beside M4RI", *columns)
    for size, rounds in ((4096, options.rounds), (16384, 1 + options.rounds // 10)):
        for kind, rank in (("random", size), ("half rank", size // 2)):
            text = f"{size} {size}\n{''.join(matrix_rows(Random(1), size, size, rank))}".encode()
            report = "".join(
                harness.capture(*ours, stdin=text) + harness.capture(peer, stdin=text)
                for _ in range(rounds)
            )
            rows = [line.split() for line in report.splitlines()]
            if len({found_rank for _, _, found_rank in rows}) > 1:
                raise BenchError(f"the ranks disagree:\n{report}")
            seconds = {name: min(float(r[1]) for r in rows if r[0] == name) for name, _, _ in rows}
            for form in ("echelon", "reduced"):
                times = [seconds[form + by] for by in ("", "-m4ri", "-pluq")]
                ratio = f"{min(times[1:]) / times[0]:.1f}"
                print_row([f"{size}², {kind}", form, *map(milliseconds, times), ratio])

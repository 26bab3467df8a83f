"""The library's own benchmarks (`cargo bench`), restated as ratios."""

import re

from . import harness
from .harness import BenchError, Options, print_row, start_table

UNITS = {"ps": 1e-3, "ns": 1, "µs": 1e3, "ms": 1e6, "s": 1e9}
# A line of divan's tree: its depth, its name and, for a benchmark, the fastest time.
LINE = re.compile(r"(?P<indent>[│ ]*)[├╰]─ (?P<name>\w+)(?: +(?P<time>[\d.]+) (?P<unit>\w+))?")


def parse(report: str) -> dict[str, dict[str, float]]:
    """The best nanoseconds of each method, for each task. A method is the level below a task."""
    tasks: dict[str, dict[str, float]] = {}
    path: list[str] = []
    for line in filter(None, map(LINE.match, report.splitlines())):
        path[len(line["indent"]) // 3 :] = [line["name"]]
        if line["time"]:
            task = ", ".join([path[0].replace("_", " "), *path[2:]])
            times, time = tasks.setdefault(task, {}), float(line["time"]) * UNITS[line["unit"]]
            times[path[1]] = min(time, times.get(path[1], time))
    if not tasks:
        raise BenchError(f"no results in:\n{report}")
    return tasks


def run(options: Options) -> None:
    # Many short runs, so that the methods share any noise.
    program = harness.cargo_build("--package=basis-bench", "--bin=basis-bench") / "basis-bench"
    flags = ["--bench", "--color=never", f"--sample-count={1 if options.smoke else 5}"]
    report = "".join(harness.capture(program, *flags) for _ in range(options.rounds))
    start_table("The library", "Task", "Ours, µs", "Others ÷ ours")
    for task, times in parse(report).items():
        ours = times.pop("ours")
        ratios = (f"{name.replace('_', ' ')} {time / ours:.2f}" for name, time in times.items())
        print_row([task, f"{ours / 1000:,.1f}", "; ".join(ratios)])

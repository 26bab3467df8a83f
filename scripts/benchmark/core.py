"""The core problems beside C++, at the judges' largest sizes and at ten times."""

from pathlib import Path

from . import chart, harness
from .core_inputs import SHAPES, N
from .harness import Options
from .races import Result, print_results, race

STORE_NO_INPUT = ["xorcmpnt", "max-subset-xor", "square-subsets", "zero-xor-subset", "kth-xor"]
TITLES = {1: "At the judges' largest sizes", 10: "At ten times those sizes"}
SMOKE_SIZE = 200


def input_of(name: str, shape: str, size: int) -> Path:
    make = SHAPES[name][shape]
    return harness.input_file(f"{name} {shape} {size}", lambda rng: make(rng, size))


def measure(name: str, shape: str, scale: int, options: Options) -> Result:
    path = input_of(name, shape, scale * (SMOKE_SIZE if options.smoke else N))
    if name in STORE_NO_INPUT:
        ours = harness.workspace_build(name)
        harness.capture("sh", "-c", 'ulimit -v 16384 && exec "$0" < "$1"', ours, path)
    # A run of two milliseconds is cheap, and more at the mercy of noise.
    return race(name, path, options.rounds * (3 if scale == 1 and not options.smoke else 1))


def run(options: Options) -> None:
    names = [name for name in SHAPES if options.only in name]
    if not names:
        return
    bars: dict[str, list[float]] = {}
    for scale, title in TITLES.items():
        results: dict[str, dict[str, Result]] = {name: {} for name in names}
        for name, shapes in results.items():
            for shape in SHAPES[name]:
                shapes[shape] = measure(name, shape, scale, options)
                bars.setdefault(f"{name}, {shape}", []).append(shapes[shape].speedups()[0])
        print_results(title, results)
    if streaming := [f"`{name}`" for name in names if name in STORE_NO_INPUT]:
        print(f"\nRan at both sizes under `ulimit -v 16384`: {', '.join(streaming)}.")

    picture = chart.draw(list(TITLES.values()), bars)
    if options.chart and not options.smoke:
        with options.chart.open("x") as file:
            file.write(picture)

"""The range, path and trie problems beside fast C++, and how their time and memory grow."""

from . import harness
from .harness import BenchError, Options, print_row, start_table
from .heavy_inputs import SHAPES
from .limits import DEFAULT_LIMIT, LIMITS
from .races import race, race_problems


def run(options: Options) -> None:
    results = race_problems("Ranges, paths and tries", SHAPES, options)
    if not results:
        return
    growths = ["Time at 10× ÷ at 1×", "The baseline's", "Memory at 10× ÷ at 1×"]
    start_table("Their memory and growth", "Problem", "Most MB", "Of the limit", *growths)
    for name, shapes in results.items():
        limit = LIMITS.get(name, DEFAULT_LIMIT).megabytes
        most = max(cost.megabytes for it in shapes.values() for cost in (it.ours, it.pasted))
        if most > limit / 4:
            raise BenchError(f"{name} takes {most:.0f} MB, over a quarter of {limit} MB")
        shape, small = next(iter(shapes.items()))
        path = harness.scaled_input(f"{name} {shape}", SHAPES[name][shape], 10 * options.scale)
        large = race(name, path, min(options.rounds, 3))
        growth = [
            large.ours.seconds / small.ours.seconds,
            large.baseline.seconds / small.baseline.seconds,
            large.ours.megabytes / small.ours.megabytes,
        ]
        share = f"{most / limit:.0%} of {limit} MB"
        print_row([f"`{name}`", f"{most:.1f}", share, *(f"{times:.1f}" for times in growth)])

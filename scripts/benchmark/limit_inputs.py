"""The worst known inputs of the other problems, at the judge's largest size."""

from collections.abc import Callable
from functools import partial
from random import Random
from string import ascii_lowercase

from .core_inputs import distinct, kth
from .harness import Shape
from .inputs import counted, graph, lines, ranges, spaced, spanned, tree, uniform


def by_rank(make: Callable[[Random, list[int]], str], bits: int) -> dict[str, Shape]:
    """`make(rng, values)` with full-rank, low-rank and equal values. Each list has a million."""
    count = 1_000_000
    return {
        "random": lambda rng: make(rng, uniform(rng, count, 2**bits - 1)),
        "low rank": lambda rng: make(rng, spanned(rng, count, bits, bits * 5 // 6)),
        "equal values": lambda rng: make(rng, [2**bits - 1] * count),
    }


def array(_: Random, values: list[int], n: int) -> str:
    return counted(values[:n])


def with_target(_: Random, values: list[int], first: bool) -> str:
    n, target = 100_000, values[0]
    return f"{n} {target}\n{spaced(values[:n])}" if first else f"{counted(values[:n])}{target}\n"


def range_maxima(rng: Random, values: list[int]) -> str:
    return f"{counted(values[:500_000])}500000\n{lines(ranges(rng, 500_000, 500_000))}"


def range_targets(rng: Random, values: list[int]) -> str:
    queries = lines((*pair, values.pop()) for pair in ranges(rng, 200_000, 400_000))
    return f"400000 200000\n{spaced(values[:400_000])}{queries}"


def tree_paths(rng: Random, form: str, rank: int) -> str:
    n, values = 200_000, spanned(rng, 400_000, 20, rank)
    queries = lines((*pair, values.pop()) for pair in ranges(rng, n, n))
    return f"{counted(values)}{lines(tree(rng, n, form))}{n}\n{queries}"


def battles(_: Random, values: list[int]) -> str:
    cases = (counted(values[200 * case :][:200]) + "10" * 50 + "0" * 100 for case in range(100))
    return "100\n" + "\n".join(cases)


def kth_online(rng: Random, values: list[int]) -> str:
    size = 2 if values[0] == values[1] else 2**20
    events = (
        (1, v) if at < 99 or v % 3 == 0 else (2, rng.randint(1, size))
        for at, v in enumerate(values)
    )
    return f"{len(values)}\n{lines(events)}"


def chutneys(rng: Random, rare: bool) -> str:
    """With `rare`, each replacement changes the span of every node above it."""

    def word() -> str:
        return "".join(rng.choices(ascii_lowercase[: 24 if rare else 26], k=rng.randint(1, 8)))

    n, events = 200_000, []
    for turn, (left, right) in enumerate(ranges(rng, 25_000, n)):
        events.append(f"1 1 {'yz'[turn % 2]}" if rare else f"1 {left} {word()}")
        events.append(f"2 {left + 1 - left // n} {max(right, left + 1 - left // n)}")
    return "\n".join([f"{n} 50000", *(word() for _ in range(n)), *events])


def rings(rng: Random) -> str:
    size, edges = 2380, []
    for first in range(1, 42 * size, size):
        edges += [(first + at, first + (at + 1) % size) for at in range(size)]
        edges += [(first - 1, first)] * (first > 1)
    return f"{42 * size} {len(edges)}\n" + lines((*e, rng.randint(1, 10**5)) for e in edges)


def range_updates(rng: Random, values: list[int]) -> str:
    pairs = enumerate(ranges(rng, 40_000, 200_000))
    events = lines((1, *pair, values.pop()) if at % 2 else (2, *pair) for at, pair in pairs)
    return f"200000 40000\n{spaced(values[:200_000])}{events}"


def big_graph(rng: Random, n: int, m: int, form: str) -> str:
    return graph(rng, n, spanned(rng, m, 59, 55), form)


FORMS = ["random", "path", "star"]
SHAPES: dict[str, dict[str, Shape]] = {
    "hdu-3949": {
        f"rank {rank}": partial(
            lambda rng, rank: "30\n" + "".join(kth(rng, 10_000, 59, rank) for _ in range(30)),
            rank=rank,
        )
        for rank in (30, 58)
    },
    "xor-closure-prefixes": {"random": lambda rng: distinct(uniform(rng, 100_000, 10**18))},
    "count-subsets": by_rank(partial(with_target, first=True), 31),
    "max-xor-subarray": by_rank(partial(array, n=200_000), 30),
    "max-xor-path": {form: partial(big_graph, n=50_000, m=100_000, form=form) for form in FORMS},
    "cf-1100f": by_rank(range_maxima, 20),
    "abc223-h": by_rank(range_targets, 60),
    "cf-1902f": {form: partial(tree_paths, form=form, rank=24) for form in FORMS}
    | {"path of low rank": partial(tree_paths, form="path", rank=17)},
    "agc045-a": by_rank(battles, 59),
    "abc141-f": by_rank(partial(array, n=100_000), 60),
    "abc236-f": {
        "random": lambda rng: "16\n" + spaced(uniform(rng, 2**16 - 1, 10**9, 1)),
        "falling costs": lambda _: "16\n" + spaced(range(2**16 - 1, 0, -1)),
    },
    "cf-1427e": {"largest x": lambda _: "999999\n"},
    "cf-1336e": {
        f"rank {rank}": partial(
            lambda rng, rank: "200000 53\n" + spaced(spanned(rng, 200_000, 53, rank)), rank=rank
        )
        for rank in (26, 27)
    },
    "godzilla": by_rank(kth_online, 29),
    "chef-chutneys": {
        "random": partial(chutneys, rare=False),
        "changing spans": partial(chutneys, rare=True),
    },
    "cf-888g": by_rank(partial(array, n=200_000), 30)
    | {"consecutive": lambda _: counted(range(200_000))},
    "cf-1218d": {"42 cycles": rings},
    "xor-rank": by_rank(partial(with_target, first=False), 29),
    "cf-724g": {form: partial(big_graph, n=100_000, m=200_000, form=form) for form in FORMS}
    | {
        "small components": lambda rng: (
            "100000 200000\n"
            + lines(
                (at // 4 * 2 + 1, at // 4 * 2 + 2, rng.randint(0, 10**18)) for at in range(200_000)
            )
        )
    },
    "cf-587e": by_rank(range_updates, 29),
}

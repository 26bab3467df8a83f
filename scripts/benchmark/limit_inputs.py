"""The worst known inputs of the problems with no baseline. Scale 1 is the judge's largest size."""

from collections.abc import Callable
from functools import partial
from random import Random

from .core_inputs import distinct, kth
from .harness import Scaled
from .inputs import counted, graph, lines, sized, spaced, spanned, uniform


def by_rank(make: Callable[[Random, list[int]], str], count: int, bits: int) -> dict[str, Scaled]:
    """`make(rng, values)` with `count` full-rank, low-rank or equal values."""
    largest, rank = 2**bits - 1, bits * 5 // 6
    return {
        "random": lambda rng, scale: make(rng, uniform(rng, sized(count, scale), largest)),
        "low rank": lambda rng, scale: make(rng, spanned(rng, sized(count, scale), bits, rank)),
        "equal values": lambda rng, scale: make(rng, [largest] * sized(count, scale)),
    }


def battles(_: Random, values: list[int]) -> str:
    starts = range(0, len(values), 200)
    cases = [counted(values[start : start + 200]) + "10" * 50 + "0" * 100 for start in starts]
    return f"{len(cases)}\n" + "\n".join(cases)


def kth_cases(rng: Random, scale: float, rank: int) -> str:
    return "30\n" + "".join(kth(rng, sized(10_000, scale), 59, rank) for _ in range(30))


def kth_online(rng: Random, values: list[int]) -> str:
    size = 2 if values[0] == values[1] else 2**20
    events = (
        (1, v) if at < 99 or v % 3 == 0 else (2, rng.randint(1, size))
        for at, v in enumerate(values)
    )
    return f"{len(values)}\n{lines(events)}"


def popcounts(rng: Random, scale: float, rank: int) -> str:
    n = sized(200_000, scale)
    return f"{n} 53\n{spaced(spanned(rng, n, 53, rank))}"


def rings(rng: Random, scale: float) -> str:
    size, edges = sized(2380, scale), []
    for first in range(1, 42 * size, size):
        edges += [(first + at, first + (at + 1) % size) for at in range(size)]
        edges += [(first - 1, first)] * (first > 1)
    return f"{42 * size} {len(edges)}\n" + lines((*e, rng.randint(1, 10**5)) for e in edges)


def connected(rng: Random, scale: float, n: int, form: str) -> str:
    return graph(rng, sized(n, scale), spanned(rng, sized(2 * n, scale), 59, 55), form)


def small_components(rng: Random, scale: float) -> str:
    m = sized(200_000, scale)
    edges = ((at // 4 * 2 + 1, at // 4 * 2 + 2, rng.randint(0, 10**18)) for at in range(m))
    return f"{m // 2} {m}\n{lines(edges)}"


FORMS = ["random", "path", "star"]
SHAPES: dict[str, dict[str, Scaled]] = {
    "hdu-3949": {f"rank {rank}": partial(kth_cases, rank=rank) for rank in (30, 58)},
    "xor-closure-prefixes": {
        "random": lambda rng, scale: distinct(uniform(rng, sized(100_000, scale), 10**18))
    },
    "count-subsets": by_rank(lambda _, a: f"{len(a)} {a[0]}\n{spaced(a)}", 100_000, 31),
    "max-xor-path": {form: partial(connected, n=50_000, form=form) for form in FORMS},
    "agc045-a": by_rank(battles, 20_000, 59),
    "abc141-f": by_rank(lambda _, values: counted(values), 100_000, 60),
    "abc236-f": {
        "random": lambda rng, _: "16\n" + spaced(uniform(rng, 2**16 - 1, 10**9, 1)),
        "falling costs": lambda *_: "16\n" + spaced(range(2**16 - 1, 0, -1)),
    },
    "cf-1427e": {"largest x": lambda *_: "999999\n"},
    "cf-1336e": {f"rank {rank}": partial(popcounts, rank=rank) for rank in (26, 27)},
    "godzilla": by_rank(kth_online, 1_000_000, 29),
    "cf-1218d": {"42 cycles": rings},
    "xor-rank": by_rank(lambda _, values: f"{counted(values)}{values[0]}\n", 100_000, 29),
    "cf-724g": {form: partial(connected, n=100_000, form=form) for form in FORMS}
    | {"small components": small_components},
}

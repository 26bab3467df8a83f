"""Inputs of the core problems, at any size.

The span of a "uniform" input is full after a few dozen values, as in most of a judge's tests. A
"low rank" one never spans all the bits that it uses, so that no test of a mask can help. A
"repeated" one draws on a dozen values, and in a "sorted" one the rank grows late.
"""

from collections.abc import Callable
from random import Random

from .inputs import counted, graph, lines, spaced, spanned, uniform

N = 100_000
DOZEN = 12
PRIMES = [p for p in range(2, 71) if all(p % divisor for divisor in range(2, p))]
# Every product of these has an even number of prime factors, so their span is never full.
WITH_EVEN_FACTORS = [p * q for p in PRIMES for q in PRIMES if p <= q and p * q <= 70]


def components(values: list[int], cases: int) -> str:
    size = len(values) // cases
    parts = (values[start : start + size] for start in range(0, len(values), size))
    return f"{cases}\n" + "".join(f"30 {counted(part)}" for part in parts)


def repeated(rng: Random, count: int, bits: int) -> list[int]:
    return rng.choices([rng.getrandbits(bits) for _ in range(DOZEN)], k=count)


def prefix_queries(rng: Random, values: list[int], targets: list[int]) -> str:
    queries = zip(uniform(rng, len(targets), len(values), 1), targets, strict=True)
    return f"{len(values)} {len(targets)}\n{spaced(values)}{lines(queries)}"


def low_rank_queries(rng: Random, count: int) -> str:
    numbers = spanned(rng, 2 * count, 20, 17)
    return prefix_queries(rng, numbers[:count], numbers[count:])


def with_ks(rng: Random, values: list[int], largest_k: int) -> str:
    return counted(values) + counted(uniform(rng, len(values), largest_k, 1))


def kth(rng: Random, count: int, bits: int, rank: int) -> str:
    return with_ks(rng, spanned(rng, count, bits, rank), 1 << rank)


def distinct(values: list[int]) -> str:
    return counted(list(dict.fromkeys(values)))


# Each takes a size, which is `N` for the judge's largest input.
SHAPES: dict[str, dict[str, Callable[[Random, int], str]]] = {
    "xor-closure": {
        "uniform": lambda rng, n: distinct(uniform(rng, n, 10**18)),
        "low rank": lambda rng, n: distinct(spanned(rng, n, 59, 50)),
        "sorted": lambda rng, n: distinct(sorted(uniform(rng, n, 10**18))),
    },
    "xorcmpnt": {
        "uniform": lambda rng, n: components(uniform(rng, n, 2**30 - 1), 1),
        "low rank": lambda rng, n: components(spanned(rng, n, 30, 25), 1),
        "20 values a case": lambda rng, n: components(uniform(rng, n, 2**30 - 1), n // 20),
        "2 values a case": lambda rng, n: components(uniform(rng, n, 2**30 - 1), n // 2),
    },
    "max-subset-xor": {
        "uniform": lambda rng, n: counted(uniform(rng, n, 10**18)),
        "low rank": lambda rng, n: counted(spanned(rng, n, 59, 50)),
        "repeated": lambda rng, n: counted(repeated(rng, n, 59)),
    },
    "square-subsets": {
        "uniform": lambda rng, n: counted(uniform(rng, n, 70, 1)),
        "low rank": lambda rng, n: counted(rng.choices(WITH_EVEN_FACTORS, k=n)),
        "sorted": lambda rng, n: counted(sorted(uniform(rng, n, 70, 1))),
    },
    "zero-xor-subset": {
        "uniform": lambda rng, n: counted(uniform(rng, 2 * n, 10**9)),
        "low rank": lambda rng, n: counted(spanned(rng, 2 * n, 29, 25)),
        "repeated": lambda rng, n: counted(repeated(rng, 2 * n, 29)),
    },
    "cf-845g": {
        "uniform": lambda rng, n: graph(rng, n // 2, uniform(rng, n, 10**8)),
        "one cycle": lambda rng, n: graph(rng, n, uniform(rng, n, 10**8)),
        "low rank": lambda rng, n: graph(rng, n // 10, spanned(rng, n, 26, 22)),
        "shuffled path": lambda rng, n: graph(rng, n, uniform(rng, n, 10**8), "path"),
    },
    "cf-959f": {
        "uniform": lambda rng, n: prefix_queries(
            rng, uniform(rng, n, 2**20 - 1), uniform(rng, n, 2**20 - 1)
        ),
        "low rank": low_rank_queries,
        "sorted": lambda rng, n: prefix_queries(
            rng, sorted(uniform(rng, n, 2**20 - 1)), uniform(rng, n, 2**20 - 1)
        ),
    },
    "kth-xor": {
        "uniform": lambda rng, n: with_ks(rng, uniform(rng, n, 2**50), 2**50),
        "low rank": lambda rng, n: kth(rng, n, 50, 42),
        "repeated": lambda rng, n: with_ks(rng, repeated(rng, n, 50), 2**DOZEN),
    },
}

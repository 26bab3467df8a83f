"""Inputs of the core problems, at `scale` times the judge's largest size.

A "low rank" input stays short of full rank, so that no early exit can help.
"""

from collections.abc import Callable
from random import Random

from .inputs import counted, graph, lines, spaced, spanned, uniform

N = 100_000


def components(values: list[int], cases: int) -> str:
    size = len(values) // cases
    parts = (values[start : start + size] for start in range(0, len(values), size))
    return f"{cases}\n" + "".join(f"30 {counted(part)}" for part in parts)


def prefix_queries(rng: Random, numbers: list[int]) -> str:
    count = len(numbers) // 2
    queries = zip(uniform(rng, count, count, 1), numbers[count:], strict=True)
    return f"{count} {count}\n{spaced(numbers[:count])}{lines(queries)}"


def kth(rng: Random, count: int, bits: int, rank: int) -> str:
    return counted(spanned(rng, count, bits, rank)) + counted(uniform(rng, count, 1 << rank, 1))


def distinct(values: list[int]) -> str:
    return counted(list(dict.fromkeys(values)))


SHAPES: dict[str, dict[str, Callable[[Random, int], str]]] = {
    "xor-closure": {
        "random": lambda rng, scale: distinct(uniform(rng, N * scale, 10**18)),
        "low rank": lambda rng, scale: distinct(spanned(rng, N * scale, 59, 50)),
    },
    "xorcmpnt": {
        "random": lambda rng, scale: components(uniform(rng, N * scale, 2**30 - 1), 1),
        "low rank": lambda rng, scale: components(spanned(rng, N * scale, 30, 25), 1),
        "20 values a case": lambda rng, scale: components(
            uniform(rng, N * scale, 2**30 - 1), N * scale // 20
        ),
    },
    "max-subset-xor": {
        "random": lambda rng, scale: counted(uniform(rng, N * scale, 10**18)),
        "low rank": lambda rng, scale: counted(spanned(rng, N * scale, 59, 50)),
    },
    "square-subsets": {
        "random": lambda rng, scale: counted(uniform(rng, N * scale, 70, 1)),
        "low rank": lambda rng, scale: counted(uniform(rng, N * scale, 58, 1)),
    },
    "zero-xor-subset": {
        "random": lambda rng, scale: counted(uniform(rng, 2 * N * scale, 10**9)),
        "low rank": lambda rng, scale: counted(spanned(rng, 2 * N * scale, 29, 25)),
    },
    "cf-845g": {
        "random": lambda rng, scale: graph(rng, N * scale, uniform(rng, N * scale, 10**8)),
        "low rank": lambda rng, scale: graph(rng, N * scale // 10, spanned(rng, N * scale, 26, 22)),
    },
    "cf-959f": {
        "random": lambda rng, scale: prefix_queries(rng, uniform(rng, 2 * N * scale, 2**20 - 1)),
        "low rank": lambda rng, scale: prefix_queries(rng, spanned(rng, 2 * N * scale, 20, 17)),
    },
    "kth-xor": {
        "random": lambda rng, scale: (
            counted(uniform(rng, N * scale, 2**50)) + counted(uniform(rng, N * scale, 2**50, 1))
        ),
        "low rank": lambda rng, scale: kth(rng, N * scale, 50, 42),
    },
}

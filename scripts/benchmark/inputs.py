"""Pieces that the inputs of many problems share."""

from collections.abc import Iterable, Sequence
from random import Random

Edge = tuple[int, int]


def sized(largest: int, scale: float) -> int:
    return round(largest * scale)


def spaced(items: Iterable[object]) -> str:
    return " ".join(map(str, items)) + "\n"


def lines(rows: Iterable[Iterable[object]]) -> str:
    return "".join(map(spaced, rows))


def counted(items: Sequence[object]) -> str:
    return f"{len(items)}\n{spaced(items)}"


def uniform(rng: Random, count: int, largest: int, least: int = 0) -> list[int]:
    return [rng.randint(least, largest) for _ in range(count)]


def spanned(rng: Random, count: int, bits: int, rank: int) -> list[int]:
    """Values from the span of `rank` random rows, which leave the top of the word mixed."""
    values = [0] * count
    for start in range(0, rank, 12):
        sums = [0]
        for _ in range(min(12, rank - start)):
            row = rng.getrandbits(bits)
            sums += [value ^ row for value in sums]
        values = [a ^ b for a, b in zip(values, rng.choices(sums, k=count), strict=True)]
    return values


def ranges(rng: Random, count: int, length: int) -> list[list[int]]:
    return [sorted(uniform(rng, 2, length, 1)) for _ in range(count)]


def tree(rng: Random, size: int, form: str) -> list[Edge]:
    """A "path", "star" or "random" tree, with its vertices and edges shuffled."""
    names = rng.sample(range(1, size + 1), size)
    edges = []
    for child in range(1, size):
        parent = {"path": child - 1, "star": 0, "random": rng.randrange(child)}[form]
        edges.append((names[parent], names[child]))
    rng.shuffle(edges)
    return edges


def graph(rng: Random, size: int, weights: Sequence[int], form: str = "random") -> str:
    """A connected graph with one edge per weight: a tree, and random edges besides."""
    edges = tree(rng, size, form)
    edges += [(rng.randint(1, size), rng.randint(1, size)) for _ in weights[size - 1 :]]
    rng.shuffle(edges)
    weighted = lines((*edge, weight) for edge, weight in zip(edges, weights, strict=True))
    return f"{size} {len(edges)}\n{weighted}"


def matrix_rows(rng: Random, height: int, width: int, rank: int) -> list[str]:
    """`rank` random rows and sums of them, shuffled."""
    rows = [rng.getrandbits(width) for _ in range(rank)]
    for _ in range(height - rank):
        rows.append(0)
        for index in rng.sample(range(rank), 16):
            rows[-1] ^= rows[index]
    rng.shuffle(rows)
    return [f"{row:0{width}b}\n" for row in rows]

"""The worst known inputs of the matrix problems, at the judge's largest size."""

from collections.abc import Callable
from functools import partial
from random import Random

from .harness import Shape
from .inputs import matrix_rows
from .matrix_inputs import Matrix, dense, invertible, staircase

SIZE = 4096


def square(rng: Random, rank: int, with_b: bool = False) -> str:
    rows = matrix_rows(rng, SIZE, SIZE, rank)
    return f"{SIZE} {SIZE}\n" + "".join(rows) + "".join(row[0] for row in rows if with_b)


def sized(rng: Random, make: Callable[[Random], Matrix]) -> str:
    return f"{SIZE}\n{make(rng).digits()}"


def factors(rng: Random) -> str:
    left, right = dense(rng, SIZE, SIZE), dense(rng, SIZE, SIZE)
    return f"{SIZE} {SIZE} {SIZE}\n{left.digits()}{right.digits()}"


INVERTIBLE: dict[str, Shape] = {
    "dense": partial(sized, make=lambda rng: invertible(rng, SIZE)),
    "staircase": partial(sized, make=lambda rng: staircase(rng, SIZE, SIZE)),
}
SHAPES: dict[str, dict[str, Shape]] = {
    "f2-rank": {
        "square": partial(square, rank=4096),
        "square of half rank": partial(square, rank=2048),
        "one row": lambda rng: f"1 {2**24}\n" + matrix_rows(rng, 1, 2**24, 1)[0],
        "one column of zeros": lambda _: f"{2**24} 1\n" + "0\n" * 2**24,
        "tall": lambda rng: f"{2**18} 64\n" + "".join(matrix_rows(rng, 2**18, 64, 63)),
        "flat": lambda rng: f"64 {2**18}\n" + "".join(matrix_rows(rng, 64, 2**18, 64)),
        "no columns": lambda _: f"{2**24} 0\n",
        "no rows": lambda _: f"0 {2**24}\n",
    },
    "f2-solve": {f"rank {r}": partial(square, rank=r, with_b=True) for r in (4096, 2048, 16)},
    "f2-product": {"random": factors},
    "f2-inverse": INVERTIBLE,
    "f2-det": INVERTIBLE,
}

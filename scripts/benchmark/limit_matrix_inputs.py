"""The worst known inputs of the matrix problems. Scale 1 is the judge's largest size."""

from functools import partial
from random import Random

from .harness import Scaled
from .inputs import matrix_rows, sized
from .matrix_inputs import PROBLEMS

SIDE = 4096
DIGITS = SIDE * SIDE


def side(scale: float) -> int:
    return sized(SIDE, scale**0.5)


def with_size(rows: list[str]) -> str:
    return f"{len(rows)} {len(rows[0].strip())}\n{''.join(rows)}"


def square(rng: Random, scale: float, rank: int, with_b: bool = False) -> str:
    rows = matrix_rows(rng, side(scale), side(scale), min(rank, side(scale)))
    return with_size(rows) + "".join(row[0] for row in rows if with_b)


def flat(rng: Random, scale: float, height: int) -> str:
    return with_size(matrix_rows(rng, height, sized(DIGITS // height, scale), height))


SHAPES: dict[str, dict[str, Scaled]] = {
    "f2-rank": {
        "square": partial(square, rank=4096),
        "square of half rank": partial(square, rank=2048),
        "one row": partial(flat, height=1),
        "one column of zeros": lambda _, scale: with_size(["0\n"] * sized(DIGITS, scale)),
        "tall": lambda rng, scale: with_size(matrix_rows(rng, sized(DIGITS // 64, scale), 64, 63)),
        "flat": partial(flat, height=64),
        "no columns": lambda _, scale: f"{sized(DIGITS, scale)} 0\n",
        "no rows": lambda _, scale: f"0 {sized(DIGITS, scale)}\n",
    },
    "f2-solve": {f"rank {r}": partial(square, rank=r, with_b=True) for r in (4096, 2048, 16)},
    **{name: PROBLEMS[name] for name in ("f2-product", "f2-inverse", "f2-det")},
}

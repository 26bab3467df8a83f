"""Matrices of many shapes. A row is an integer whose bit `i` is column `i`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from random import Random

from .harness import Scaled


@dataclass(frozen=True)
class Matrix:
    rows: list[int]
    width: int

    def packed(self) -> bytes:
        """The form that `examples/time-matrix/race.rs` describes."""
        rows = (row.to_bytes((self.width + 63) // 64 * 8, "little") for row in self.rows)
        return f"{len(self.rows)} {self.width}\n".encode() + b"".join(rows)

    def digits(self) -> str:
        """The rows as the problems give them."""
        return "".join(f"{row:0{self.width}b}"[::-1] + "\n" for row in self.rows)


def dense(rng: Random, height: int, width: int) -> Matrix:
    return Matrix([rng.getrandbits(width) for _ in range(height)], width)


def of_rank(rng: Random, height: int, width: int, rank: int) -> Matrix:
    """`rank` random rows and sums of them, shuffled."""
    rows = dense(rng, rank, width).rows
    for _ in range(height - rank):
        # Adding to the last sum keeps the rows varied at the price of two additions each.
        rows.append(rows[-1] ^ rows[rng.randrange(rank)] ^ rows[rng.randrange(len(rows))])
    rng.shuffle(rows)
    return Matrix(rows, width)


def staircase(rng: Random, height: int, width: int) -> Matrix:
    """Random rows whose first ones are evenly spread, shuffled. A square one is invertible."""
    starts = [row * width // height for row in range(height)]
    rows = [(rng.getrandbits(width - start) | 1) << start for start in starts]
    rng.shuffle(rows)
    return Matrix(rows, width)


def mixed(rng: Random, matrix: Matrix, additions: int) -> Matrix:
    """The same span, after that many additions of one row to another for each row."""
    rows = matrix.rows.copy()
    for _ in range(additions * len(rows)):
        target, source = rng.sample(range(len(rows)), 2)
        rows[target] ^= rows[source]
    return Matrix(rows, matrix.width)


def permutation(rng: Random, size: int) -> Matrix:
    return Matrix([1 << column for column in rng.sample(range(size), size)], size)


def sparse(rng: Random, size: int, ones: int) -> Matrix:
    rows = [sum(1 << column for column in rng.sample(range(size), ones)) for _ in range(size)]
    return Matrix(rows, size)


def invertible(rng: Random, size: int) -> Matrix:
    """As dense and as unordered as a random matrix: each row is a sum of thousands."""
    return mixed(rng, staircase(rng, size, size), 16)


def side(full: int, scale: float) -> int:
    """A side of a matrix that has `scale` times as many entries as the full one."""
    return max(2, int(full * scale**0.5))


def short_of_full(rng: Random, height: int, width: int) -> Matrix:
    return of_rank(rng, height, width, min(height, width) - 1)


def mixed_staircase(rng: Random, height: int, width: int) -> Matrix:
    return mixed(rng, staircase(rng, height, width), 16)


Maker = Callable[[Random, int, int], Matrix]

SQUARE_SHAPES: dict[str, Maker] = {
    "a permutation": lambda rng, n, _: permutation(rng, n),
    "sparse and invertible": lambda rng, n, _: mixed(rng, permutation(rng, n), 1),
    "3 ones a row": lambda rng, n, _: sparse(rng, n, 3),
    "1% ones": lambda rng, n, _: sparse(rng, n, n // 100),
    "1/64 of full rank": lambda rng, n, _: of_rank(rng, n, n, n // 64),
    "half rank": lambda rng, n, _: of_rank(rng, n, n, n // 2),
    "staircase": staircase,
}
# The height and the width at scale 1, a name, and what makes the matrix.
SHAPES: list[tuple[int, int, str, Maker]] = [
    *((4096, 4096, name, make) for name, make in SQUARE_SHAPES.items()),
    (65536, 256, "random", dense),
    (65536, 256, "rank 255", short_of_full),
    (131072, 128, "rank 127", short_of_full),
    (262144, 64, "rank 63", short_of_full),
    (256, 65536, "random", dense),
    (256, 65536, "rank 255", short_of_full),
    (256, 65536, "staircase", staircase),
    (256, 65536, "mixed staircase", mixed_staircase),
    (1024, 16384, "mixed staircase", mixed_staircase),
]


def square(rng: Random, scale: float, make: Maker) -> str:
    n = side(4096, scale)
    return f"{n}\n{make(rng, n, n).digits()}"


def factors(rng: Random, scale: float, make_left: Maker) -> str:
    n = side(4096, scale)
    return f"{n} {n} {n}\n{make_left(rng, n, n).digits()}{dense(rng, n, n).digits()}"


def thin(rng: Random, scale: float, width: int, spare: int) -> str:
    """2^24 entries. Each row ends in `spare` copies of its first digit, to lower the rank."""
    height = int(2**24 * scale) // width
    heads = [f"{rng.getrandbits(width - spare):0{width - spare}b}" for _ in range(4096)]
    rows = [f"{head}{head[0] * spare}\n" for head in heads]
    return f"{height} {width}\n{''.join(rng.choices(rows, k=height))}"


SQUARES: dict[str, Scaled] = {
    "random": partial(square, make=lambda rng, n, _: invertible(rng, n)),
    "staircase": partial(square, make=staircase),
    "half rank": partial(square, make=SQUARE_SHAPES["half rank"]),
}
THIN = [(1, 0), (2, 0), (2, 1), (8, 0), (8, 1), (16, 1), (32, 0), (32, 1), (64, 0), (64, 1)]

PROBLEMS: dict[str, dict[str, Scaled]] = {
    "f2-product": {
        "random": partial(factors, make_left=dense),
        "3 ones a row": partial(factors, make_left=SQUARE_SHAPES["3 ones a row"]),
    },
    "f2-inverse": SQUARES,
    "f2-det": SQUARES,
    "f2-rank": {
        f"rows of {width}, rank {width - spare}": partial(thin, width=width, spare=spare)
        for width, spare in THIN
    },
}

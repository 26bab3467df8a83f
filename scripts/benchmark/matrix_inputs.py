"""Matrices of many shapes. A row is an integer whose bit `i` is column `i`."""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random


@dataclass(frozen=True)
class Matrix:
    rows: list[int]
    width: int

    def packed(self) -> bytes:
        """The form that `examples/time-matrix.rs` and `cpp/m4ri.cpp` read."""
        rows = (row.to_bytes((self.width + 7) // 8, "little") for row in self.rows)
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


SHAPES: dict[str, Callable[[Random], Matrix]] = {
    "4096², a permutation": lambda rng: permutation(rng, 4096),
    "4096², sparse and invertible": lambda rng: mixed(rng, permutation(rng, 4096), 1),
    "4096², 3 ones a row": lambda rng: sparse(rng, 4096, 3),
    "4096², 40 ones a row": lambda rng: sparse(rng, 4096, 40),
    "4096², rank 64": lambda rng: of_rank(rng, 4096, 4096, 64),
    "4096², rank 2048": lambda rng: of_rank(rng, 4096, 4096, 2048),
    "4096², staircase": lambda rng: staircase(rng, 4096, 4096),
    "65536 × 256, random": lambda rng: dense(rng, 65536, 256),
    "65536 × 256, rank 255": lambda rng: of_rank(rng, 65536, 256, 255),
    "131072 × 128, rank 127": lambda rng: of_rank(rng, 131072, 128, 127),
    "262144 × 64, rank 63": lambda rng: of_rank(rng, 262144, 64, 63),
    "256 × 65536, random": lambda rng: dense(rng, 256, 65536),
    "256 × 65536, rank 255": lambda rng: of_rank(rng, 256, 65536, 255),
    "256 × 65536, staircase": lambda rng: staircase(rng, 256, 65536),
    "256 × 65536, mixed staircase": lambda rng: mixed(rng, staircase(rng, 256, 65536), 16),
    "1024 × 16384, mixed staircase": lambda rng: mixed(rng, staircase(rng, 1024, 16384), 16),
}


def with_sizes(matrix: Matrix) -> str:
    return f"{len(matrix.rows)} {matrix.width}\n{matrix.digits()}"


def with_size(matrix: Matrix) -> str:
    return f"{matrix.width}\n{matrix.digits()}"


def thin(rng: Random, width: int) -> str:
    """2^24 entries in rows that all end in 0, so that no row can be skipped."""
    height = 2**24 // width
    rows = [f"{2 * rng.getrandbits(width - 1):0{width}b}\n" for _ in range(4096)]
    return f"{height} {width}\n{''.join(rng.choices(rows, k=height))}"


def factors(left: Matrix, right: Matrix) -> str:
    return f"{len(left.rows)} {left.width} {right.width}\n{left.digits()}{right.digits()}"


SQUARES: dict[str, Callable[[Random], str]] = {
    "random": lambda rng: with_size(invertible(rng, 4096)),
    "staircase": lambda rng: with_size(staircase(rng, 4096, 4096)),
    "rank 2048": lambda rng: with_size(of_rank(rng, 4096, 4096, 2048)),
}

PROBLEMS: dict[str, dict[str, Callable[[Random], str]]] = {
    "f2-product": {
        "random": lambda rng: factors(dense(rng, 4096, 4096), dense(rng, 4096, 4096)),
        "3 ones a row": lambda rng: factors(sparse(rng, 4096, 3), dense(rng, 4096, 4096)),
    },
    "f2-inverse": SQUARES,
    "f2-det": SQUARES,
}

RANK_SHAPES: dict[str, Callable[[Random], str]] = {
    "2^24 × 0": lambda _: f"{2**24} 0\n",
    "2^24 × 1": lambda rng: thin(rng, 1),
    "2^23 × 2": lambda rng: thin(rng, 2),
    "2^21 × 8": lambda rng: thin(rng, 8),
    "258111 × 65": lambda rng: thin(rng, 65),
    "4096², random": lambda rng: with_sizes(dense(rng, 4096, 4096)),
    "4096², staircase": lambda rng: with_sizes(staircase(rng, 4096, 4096)),
    "1024 × 16384, staircase": lambda rng: with_sizes(mixed(rng, staircase(rng, 1024, 16384), 16)),
    "256 × 65536, staircase": lambda rng: with_sizes(mixed(rng, staircase(rng, 256, 65536), 16)),
    "64 × 2^18, staircase": lambda rng: with_sizes(mixed(rng, staircase(rng, 64, 2**18), 16)),
    "2 × 2^23, rank 1": lambda rng: with_sizes(Matrix(2 * dense(rng, 1, 2**23).rows, 2**23)),
    "1 × 2^24": lambda rng: with_sizes(Matrix([1 << 2**24 - 1], 2**24)),
}

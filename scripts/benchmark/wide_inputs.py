"""Inputs of the problems on wide vectors and on listing a span.

Scale 1 is the judge's largest size. The judges' vectors are few, so only a listing heeds the scale.
"""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import count
from random import Random

from .harness import Scaled
from .inputs import lines, sized, spaced, spanned, tree

WIDTH = 1000
Vectors = Callable[[Random], Iterator[int]]


def listing(rng: Random, scale: float, bits: int, rank: int, ordered: bool = False) -> str:
    """The positions lie in the lower half of the span, so a rank one short does no harm."""
    n = sized(200_000, scale)
    values = spanned(rng, n, bits, rank)
    first = rng.randint(1, 2 ** (min(rank, bits) - 2))
    last = min(first + n, 2 ** (min(rank, bits) - 1))
    return f"{n} {first} {last}\n{spaced(sorted(values) if ordered else values)}"


def product(a: int, b: int) -> int:
    """Of two polynomials over GF(2)."""
    total = 0
    for shift in range(b.bit_length()):
        total ^= (a << shift) * (b >> shift & 1)
    return total


def polynomials(rng: Random, _: float, shared_degree: int) -> str:
    def of_degree(degree: int) -> int:
        return 1 << degree | rng.getrandbits(degree)

    factor = of_degree(shared_degree)
    values = [product(factor, of_degree(3999 - shared_degree)) for _ in range(6)]
    return f"6 {of_degree(3999):b}\n" + "".join(f"{value:b}\n" for value in values)


def dense(rng: Random) -> Iterator[int]:
    return (rng.getrandbits(WIDTH) for _ in count())


def sparse(rng: Random) -> Iterator[int]:
    return (sum(1 << place for place in rng.sample(range(WIDTH), 5)) for _ in count())


def staircase(rng: Random) -> Iterator[int]:
    """Each vector is one digit longer than the last, until they start again."""
    return (1 << at % WIDTH | rng.getrandbits(at % WIDTH) for at in count())


def low_rank(rng: Random) -> Iterator[int]:
    yield from spanned(rng, 2000, WIDTH, 100)


def full_rank_last(rng: Random) -> Iterator[int]:
    """1999 vectors with an even number of ones, and then one with an odd number."""
    for at, value in enumerate(dense(rng), start=1):
        yield value ^ (value.bit_count() % 2) ^ (at == 2000)


def equations(rng: Random, _: float, vectors: Vectors) -> str:
    secret, rows = rng.getrandbits(WIDTH), vectors(rng)
    picks = (next(rows) for _ in range(2000))
    return f"{WIDTH} 2000\n" + lines(
        (f"{p:0{WIDTH}b}", (p & secret).bit_count() % 2) for p in picks
    )


def railways(rng: Random, _: float, n: int, vectors: Vectors, add_share: float) -> str:
    """The changes that are no `Add` are twice as often `Change` as `Cancel`."""
    weights = (f"{value:b}" for value in vectors(rng))
    ends = tree(rng, n, "random")
    ends += [(rng.randint(1, n), rng.randint(1, n)) for _ in range(501 - n)]
    rows: list[tuple[object, ...]] = [(*pair, next(weights)) for pair in ends]
    alive, names = list[int](), count(1)
    for _ in range(1000):
        if not alive or rng.random() < add_share:
            alive.append(next(names))
            rows.append(("Add", rng.randint(1, n), rng.randint(1, n), next(weights)))
        elif rng.random() < 2 / 3:
            rows.append(("Change", rng.choice(alive), next(weights)))
        else:
            rows.append(("Cancel", alive.pop(rng.randrange(len(alive)))))
    return f"{n} 500 1000\n{lines(rows)}"


SHAPES: dict[str, dict[str, Scaled]] = {
    "abc283-g": {
        "full rank": partial(listing, bits=60, rank=72),
        "rank 40": partial(listing, bits=60, rank=40),
        "rank 40, sorted": partial(listing, bits=60, rank=40, ordered=True),
        "small values": partial(listing, bits=20, rank=32),
    },
    "arc084-f": {
        f"gcd of degree {degree}": partial(polynomials, shared_degree=degree)
        for degree in (0, 2000, 3900)
    },
    "luogu-2447": {
        "random": partial(equations, vectors=dense),
        "full rank last": partial(equations, vectors=full_rank_last),
        "low rank": partial(equations, vectors=low_rank),
        "sparse": partial(equations, vectors=sparse),
        "staircase": partial(equations, vectors=staircase),
    },
    "luogu-3733": {
        "mixed changes": partial(railways, n=500, vectors=dense, add_share=0.5),
        "only additions": partial(railways, n=500, vectors=dense, add_share=1),
        "many fixed cycles": partial(railways, n=10, vectors=dense, add_share=0.5),
        "low rank": partial(railways, n=250, vectors=low_rank, add_share=0.5),
        "sparse": partial(railways, n=10, vectors=sparse, add_share=0.7),
    },
}

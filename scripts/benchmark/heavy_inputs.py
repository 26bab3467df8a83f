"""Inputs for the range, path and trie problems. Scale 1 is the judge's largest size."""

from collections.abc import Callable, Sequence
from functools import partial
from random import Random
from string import ascii_lowercase

from .harness import Scaled
from .inputs import counted, sized, spaced, spanned

Values = Callable[[Random, int, int], list[int]]


def full_rank(rng: Random, count: int, bits: int) -> list[int]:
    return [rng.getrandbits(bits) for _ in range(count)]


def low_rank(rng: Random, count: int, bits: int) -> list[int]:
    return spanned(rng, count, bits, bits * 5 // 6)


def repeated(rng: Random, count: int, bits: int) -> list[int]:
    """Runs of about 1,000 equal values."""
    distinct = full_rank(rng, -(-count // 1000), bits)
    return [distinct[at // 1000] for at in range(count)]


def ascending(rng: Random, count: int, bits: int) -> list[int]:
    return sorted(full_rank(rng, count, bits))


def equal(_: Random, count: int, bits: int) -> list[int]:
    return [2**bits - 1] * count


def consecutive(_: Random, count: int, bits: int) -> list[int]:
    return [at % 2**bits for at in range(count)]


def ranges(rng: Random, count: int, length: int, longest: int | None) -> list[str]:
    """Pairs `l r`, with both ends anywhere or at most `longest` apart."""
    firsts = rng.choices(range(1, length + 1), k=count)
    if longest is None:
        pairs = zip(firsts, rng.choices(range(1, length + 1), k=count), strict=True)
        return [f"{a} {b}" if a < b else f"{b} {a}" for a, b in pairs]
    pairs = zip(firsts, rng.choices(range(longest), k=count), strict=True)
    return [f"{first} {min(first + more, length)}" for first, more in pairs]


def with_targets(rng: Random, queries: Sequence[str], values: Sequence[int]) -> str:
    """Each target is the XOR of two values: in the span of all, but not of every part."""
    left, right = (rng.choices(values, k=len(queries)) for _ in range(2))
    return "".join(f"{query} {a ^ b}\n" for query, a, b in zip(queries, left, right, strict=True))


def range_maxima(values: Values, longest: int | None, rng: Random, scale: float) -> str:
    n = sized(500_000, scale)
    return f"{counted(values(rng, n, 20))}{n}\n" + "\n".join(ranges(rng, n, n, longest)) + "\n"


def range_targets(values: Values, longest: int | None, rng: Random, scale: float) -> str:
    n, count = sized(400_000, scale), sized(200_000, scale)
    array = values(rng, n, 60)
    queries = with_targets(rng, ranges(rng, count, n, longest), array)
    return f"{n} {count}\n{spaced(array)}{queries}"


PARENTS: dict[str, Callable[[Random, int], int]] = {
    "random": lambda rng, child: rng.randrange(child),
    "binary": lambda _, child: (child - 1) // 2,
    "star": lambda _, __: 0,
    "deep": lambda rng, child: max(child - rng.randint(1, 10), 0),
    "path": lambda _, child: child - 1,
}


def tree_paths(form: str, values: Values, longest: int | None, rng: Random, scale: float) -> str:
    """Labels and edges are shuffled. Values and short paths follow the order of growth."""
    n = sized(200_000, scale)
    names, array = rng.sample(range(1, n + 1), n), values(rng, n, 20)
    edges = [f"{names[PARENTS[form](rng, child)]} {names[child]}\n" for child in range(1, n)]
    rng.shuffle(edges)
    by_name = [0] * n
    for name, value in zip(names, array, strict=True):
        by_name[name - 1] = value
    ends = map(str.split, ranges(rng, n, n, longest))
    paths = [f"{names[int(u) - 1]} {names[int(v) - 1]}" for u, v in ends]
    return f"{counted(by_name)}{''.join(edges)}{n}\n{with_targets(rng, paths, array)}"


def array(values: Values, rng: Random, scale: float) -> str:
    return counted(values(rng, sized(200_000, scale), 30))


def range_updates(values: Values, longest: int | None, rng: Random, scale: float) -> str:
    n, count = sized(200_000, scale), sized(40_000, scale)
    initial = values(rng, n, 29)
    events = (
        f"1 {pair} {rng.choice(initial)}\n" if at % 2 else f"2 {pair}\n"
        for at, pair in enumerate(ranges(rng, count, n, longest))
    )
    return f"{n} {count}\n{spaced(initial)}{''.join(events)}"


def chutneys(letters: int, longest: int | None, rng: Random, scale: float) -> str:
    """With fewer than 26 letters, each replacement changes the span of every node above it."""
    n, count = sized(200_000, scale), sized(25_000, scale)
    alphabet = ascii_lowercase[:letters]
    words = ["".join(rng.choices(alphabet, k=rng.randint(1, 8))) for _ in range(20_000)]
    events = []
    for turn, pair in enumerate(ranges(rng, count, n, longest)):
        anywhere = f"{rng.randint(1, n)} {rng.choice(words)}"
        events.append(f"1 {anywhere if letters == 26 else '1 ' + 'yz'[turn % 2]}\n2 {pair}\n")
    return f"{n} {2 * count}\n{spaced(rng.choices(words, k=n))}{''.join(events)}"


def range_shapes(
    make: Callable[[Values, int | None, Random, float], str], bits: int
) -> dict[str, Scaled]:
    return {
        "random": partial(make, full_rank, None),
        "short ranges": partial(make, full_rank, 2 * bits),
        "low rank": partial(make, low_rank, None),
        "sorted": partial(make, ascending, None),
        "repeated": partial(make, repeated, 20_000),
        "equal": partial(make, equal, None),
    }


ARRAYS: dict[str, Scaled] = {
    "random": partial(array, full_rank),
    "low rank": partial(array, low_rank),
    "sorted": partial(array, ascending),
    "repeated": partial(array, repeated),
    "consecutive": partial(array, consecutive),
}

# The first shape of each problem is also run at ten times the size.
SHAPES: dict[str, dict[str, Scaled]] = {
    "cf-1100f": range_shapes(range_maxima, 20),
    "abc223-h": range_shapes(range_targets, 60),
    "cf-1902f": {
        "deep tree": partial(tree_paths, "deep", full_rank, None),
        "random tree": partial(tree_paths, "random", full_rank, None),
        "binary tree of low rank": partial(tree_paths, "binary", low_rank, None),
        "star": partial(tree_paths, "star", full_rank, None),
        "path": partial(tree_paths, "path", full_rank, None),
        "path and short queries": partial(tree_paths, "path", full_rank, 40),
        "path of repeated values": partial(tree_paths, "path", repeated, 20_000),
        "deep tree of sorted values": partial(tree_paths, "deep", ascending, None),
    },
    "cf-888g": ARRAYS,
    "max-xor-subarray": ARRAYS,
    "cf-587e": range_shapes(range_updates, 30),
    "chef-chutneys": {
        "random": partial(chutneys, 26, None),
        "short ranges": partial(chutneys, 26, 50),
        "changing spans": partial(chutneys, 24, None),
    },
}

"""Inputs of `cf-938g` and `f2-intersection`. Scale 1 is the judge's largest size."""

from functools import partial
from random import Random

from .harness import Scaled
from .inputs import Edge, lines, sized, spaced, spanned, tree

EVENTS = 200_000
CASES = 100_000


def ordered(edge: Edge) -> Edge:
    return min(edge), max(edge)


def random_pair(rng: Random, n: int) -> Edge:
    u = rng.randrange(n)
    return ordered((u + 1, (u + rng.randrange(1, n)) % n + 1))


def timeline(n: int, edges: list[Edge], weights: list[int], events: list[tuple[int, ...]]) -> str:
    weighted = lines((*edge, weights.pop()) for edge in edges)
    changes = lines((*event, weights.pop()) if event[0] == 1 else event for event in events)
    return f"{n} {len(edges)}\n{weighted}{len(events)}\n{changes}"


def changing_chords(rng: Random, scale: float, n: int, rank: int, most: int = EVENTS) -> str:
    """A path, and up to `most` chords that come and go at random between the questions."""
    n, count = sized(n, scale), sized(EVENTS, scale)
    path = [ordered(edge) for edge in tree(rng, n, "path")]
    present, chords, events = set(path), list[Edge](), list[tuple[int, ...]]()
    for _ in range(count):
        pair = random_pair(rng, n)
        if pair in present or rng.random() < 0.4:
            events.append((3, *pair))
        elif len(chords) == most or (chords and rng.random() < 0.3):
            at = rng.randrange(len(chords))
            chords[at], chords[-1] = chords[-1], chords[at]
            present.remove(chords[-1])
            events.append((2, *chords.pop()))
        else:
            present.add(pair)
            chords.append(pair)
            events.append((1, *pair))
    return timeline(n, path, spanned(rng, n + count, 30, rank), events)


def changing_tree(rng: Random, scale: float, n: int) -> str:
    """A tree in which one vertex after another moves to a new parent. No edge is ever spare."""
    n, count = sized(n, scale), sized(EVENTS, scale)
    names = rng.sample(range(1, n + 1), n)
    parents = {child: rng.randrange(child) for child in range(1, n)}
    edges = [ordered((names[child], names[parent])) for child, parent in parents.items()]
    rng.shuffle(edges)
    events: list[tuple[int, ...]] = []
    while len(events) + 3 <= count:
        child = rng.randrange(1, n)
        old, new = parents[child], rng.randrange(child)
        if old != new:
            parents[child] = new
            events.append((1, *ordered((names[child], names[new]))))
            events.append((2, *ordered((names[child], names[old]))))
            events.append((3, *random_pair(rng, n)))
    return timeline(n, edges, spanned(rng, n + count, 30, 30), events)


def independent(rng: Random, count: int) -> list[int]:
    values, rows = list[int](), list[int]()
    while len(values) < count:
        value = rest = rng.getrandbits(30)
        for row in rows:
            rest = min(rest, rest ^ row)
        if rest:
            values.append(value)
            rows.append(rest)
    return values


def span_pairs(rng: Random, scale: float, least: int, most: int) -> str:
    cases = sized(CASES, scale)
    spans = [independent(rng, rng.randint(least, most)) for _ in range(sized(3000, scale))]
    texts = [spaced([len(span), *span]) for span in spans]
    return f"{cases}\n" + "".join(rng.choices(texts, k=2 * cases))


SHAPES: dict[str, dict[str, Scaled]] = {
    "cf-938g": {
        "long path": partial(changing_chords, n=200_000, rank=30),
        "low rank": partial(changing_chords, n=2000, rank=26),
        "few chords": partial(changing_chords, n=200_000, rank=30, most=25),
        "changing tree": partial(changing_tree, n=200_000),
    },
    "f2-intersection": {
        "full dimension": partial(span_pairs, least=30, most=30),
        "near-full dimension": partial(span_pairs, least=27, most=30),
        "middle dimension": partial(span_pairs, least=18, most=24),
        "any dimension": partial(span_pairs, least=0, most=30),
    },
}

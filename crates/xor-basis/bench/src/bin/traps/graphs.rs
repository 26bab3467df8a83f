//! Traps for the structures on graphs, ranges and pairs.

use crate::{mix, Row, Trial};
use std::ops::Range;
use xor_basis::{answer_ranges, answer_walks, count_distinct, range_maxima, ranges_contain};
use xor_basis::{max_pair_xor, min_pair_xor, xor_mst_weight};
use xor_basis::{CycleSpace, PathBasis, RangeBasis, XorTrie};

#[rustfmt::skip]
pub const ROWS: &[Row] = &[
    ("CycleSpace: clear, then one edge to the last vertex", |t| cleared_graphs(t, 1, 200_000)),
    ("CycleSpace: clear, then 20 edges", |t| cleared_graphs(t, 20, 10)),
    ("CycleSpace: clear, then 40 edges among the last vertices", |t| cleared_graphs(t, 40, 750)),
    ("CycleSpace: many graphs of one edge", |t| kept_graphs(t, 1, 200_000)),
    ("CycleSpace: many graphs of 600 edges among the last vertices", |t| kept_graphs(t, 600, 16_000)),
    ("CycleSpace: clones that each get a wide edge", widened_clones),
    ("CycleSpace: a batch of edges, rolled back", undone_batches),
    ("CycleSpace: edges between scattered vertices", scattered_edges),
    ("CycleSpace: a million vertices and edges", large_graph),
    ("answer_walks: one vertex is unused", unused_vertex),
    ("RangeBasis: 300,000 values, a question after each", growing_sequence),
    ("RangeBasis: many short sequences", short_sequences),
    ("answer_ranges: many short arrays", |t| short_ranges(t, 8, ranks, |t, _| t.value(60))),
    ("answer_ranges: runs of equal values", |t| short_ranges(t, 8192, ranks, runs)),
    ("answer_ranges: long ranges", long_ranges),
    ("range_maxima: values of 20 bits", |t| short_ranges(t, 400_000, maxima, |t, _| t.value(20))),
    ("range_maxima: runs of equal values", |t| short_ranges(t, 8192, maxima, runs)),
    ("range_maxima: mostly zeros", |t| short_ranges(t, 8192, maxima, mostly_zero)),
    ("range_maxima: all with one end", ranges_with_one_end),
    ("ranges_contain: single bits", |t| short_ranges(t, 8192, found, |_, i| 2 << (i % 63))),
    ("ranges_contain: runs of equal values", |t| short_ranges(t, 8192, found, runs)),
    ("PathBasis: many small trees", small_trees),
    ("XorTrie: combs", combs),
    ("XorTrie: many of three values", small_tries),
    ("XorTrie: one value in and out of a full bucket", swinging_bucket),
    ("pairs: many sets of 3", |t| pairs(t, 3, |t, _| t.value(30))),
    ("pairs: many sets of 600", |t| pairs(t, 600, |t, _| t.value(30))),
    ("pairs: random values", |t| pairs(t, 200_000, |t, _| t.value(30))),
    ("pairs: four distinct values", |t| pairs(t, 100_000, |t, _| t.value(2) * 0x1234_5678)),
    ("pairs: descending values", |t| pairs(t, 100_000, |_, i| (1 << 30) - 9 * i)),
    ("pairs: the last value is wide", |t| pairs(t, 1000, |_, i| i << (i / 999 * 40))),
    ("count_distinct: many sets of 64", |t| distinct(t, 64, |t, _| t.value(60))),
    ("count_distinct: one value in five repeats", |t| distinct(t, 100_000, |t, _| t.value(18))),
    ("count_distinct: in order, with repeats", |t| distinct(t, 100_000, |_, i| i / 2)),
    ("count_distinct: two distinct values", |t| distinct(t, 100_000, |t, _| t.value(1))),
];

/// The value at an index.
type Shape = fn(&mut Trial, u64) -> u64;
/// A digest of the answers for some ranges of values.
type Ask = fn(&[u64], &[Range<usize>]) -> u64;
type Edge = (usize, usize, u64);

fn below(trial: &mut Trial, bound: usize) -> usize {
    ((trial.value(32) * bound as u64) >> 32) as usize
}

fn values(trial: &mut Trial, len: usize, shape: Shape) -> Vec<u64> {
    (0..len as u64).map(|index| shape(trial, index)).collect()
}

/// An edge between two of the last eight of `n` vertices.
fn late_edge(trial: &mut Trial, n: usize) -> Edge {
    let (u, v) = (n - 1 - below(trial, 8), n - 1 - below(trial, 8));
    (u, v, trial.value(4))
}

fn last_walk(graph: &CycleSpace<u64>) -> u64 {
    let n = graph.vertex_count();
    graph.max_walk(n - 2, n - 1).unwrap_or(u64::MAX)
}

fn cleared_graphs(trial: &mut Trial, edges: usize, n: usize) -> u64 {
    let mut graph = CycleSpace::new(n);
    (0..trial.size(1_000_000 / edges)).fold(0, |digest, _| {
        graph.clear();
        graph.extend((0..edges).map(|_| late_edge(trial, n)));
        mix(digest, last_walk(&graph))
    })
}

fn kept_graphs(trial: &mut Trial, edges: usize, n: usize) -> u64 {
    let mut graphs = vec![CycleSpace::new(n); trial.size(1_000_000 / (edges + 20))];
    for graph in &mut graphs {
        graph.extend((0..edges).map(|_| late_edge(trial, n)));
    }
    graphs.iter().map(last_walk).fold(0, mix)
}

fn widened_clones(trial: &mut Trial) -> u64 {
    let path: CycleSpace<u64> = (2..2000).map(|v| (v - 1, v, trial.value(30))).collect();
    (0..trial.size(20_000)).fold(0, |digest, _| {
        let mut graph = path.clone();
        graph.add_edge(0, 1, trial.value(60));
        mix(digest, graph.max_walk(0, 1999).unwrap_or(0))
    })
}

fn undone_batches(trial: &mut Trial) -> u64 {
    let mut graph = CycleSpace::new(200_000);
    let empty = graph.checkpoint();
    (0..trial.size(40_000)).fold(0, |digest, _| {
        graph.rollback(empty);
        graph.extend((0..40).map(|_| late_edge(trial, 200_000)));
        mix(digest, last_walk(&graph))
    })
}

fn scattered_edges(trial: &mut Trial) -> u64 {
    let mut graph = CycleSpace::new(1 << 30);
    let mut vertex = || (trial.value(16) << 14) as usize;
    let ends: Vec<_> = (0..200_000).map(|_| (vertex(), vertex())).collect();
    let ends = &ends[..trial.size(ends.len())];
    graph.extend(ends.iter().map(|&(u, v)| (u, v, trial.value(60))));
    let walks = ends.iter().flat_map(|&(u, v)| graph.min_walk(u, v));
    walks.fold(0, mix)
}

fn large_graph(trial: &mut Trial) -> u64 {
    let n = trial.size(1_000_000);
    let mut graph = CycleSpace::new(n);
    graph.extend((0..n).map(|_| (below(trial, n), below(trial, n), trial.value(30))));
    let walks = (0..n).step_by(1000).flat_map(|v| graph.max_walk(0, v));
    walks.fold(graph.len() as u64, mix)
}

fn unused_vertex(trial: &mut Trial) -> u64 {
    let n = trial.size(50_000);
    let mut lives = Vec::new();
    for v in 1..n {
        lives.push(((v - 1, v, trial.value(30)), 0..n));
        let chord = (below(trial, n), below(trial, n), trial.value(30) << 1);
        lives.push((chord, v..v + below(trial, n)));
    }
    let questions: Vec<_> = (0..n).map(|v| (v, below(trial, n))).collect();
    let answers = answer_walks(n + 1, &lives, &questions, |least, _| least);
    answers.into_iter().flatten().fold(0, mix)
}

fn growing_sequence(trial: &mut Trial) -> u64 {
    let mut sequence = RangeBasis::new();
    (1..=trial.size(300_000)).fold(0, |digest, len| {
        sequence.push(trial.value(60));
        let end = 1 + below(trial, len);
        mix(digest, sequence.maximize(below(trial, end)..end, 0))
    })
}

fn short_sequences(trial: &mut Trial) -> u64 {
    let count = trial.size(50_000);
    let sequence = |_| (0..3).map(|_| trial.value(60)).collect();
    let sequences: Vec<RangeBasis<u64>> = (0..count).map(sequence).collect();
    sequences.iter().map(|s| s.maximize(1.., 0)).fold(0, mix)
}

fn mostly_zero(trial: &mut Trial, index: u64) -> u64 {
    trial.value(60) * u64::from(index.is_multiple_of(60))
}

fn runs(_: &mut Trial, index: u64) -> u64 {
    mix(mix(1, index / 50), 0) << 1
}

fn ranks(values: &[u64], ranges: &[Range<usize>]) -> u64 {
    let ranks = answer_ranges(values, ranges, |_, basis| basis.rank() as u64);
    ranks.into_iter().fold(0, mix)
}

fn maxima(values: &[u64], ranges: &[Range<usize>]) -> u64 {
    range_maxima(values, ranges).into_iter().fold(0, mix)
}

fn found(values: &[u64], ranges: &[Range<usize>]) -> u64 {
    let found = ranges_contain(values, ranges, &values[..ranges.len()]);
    found.into_iter().map(u64::from).fold(0, mix)
}

/// With as few ranges as the sweep in lanes accepts.
fn short_ranges(trial: &mut Trial, len: usize, ask: Ask, shape: Shape) -> u64 {
    (0..trial.size(800_000 / len)).fold(0, |digest, _| {
        let ends = (0..len / 2).map(|_| below(trial, len + 1));
        let ranges: Vec<_> = ends.map(|end| end.saturating_sub(30)..end).collect();
        mix(digest, ask(&values(trial, len, shape), &ranges))
    })
}

fn long_ranges(trial: &mut Trial) -> u64 {
    let values = values(trial, trial.size(400_000), |t, _| t.value(60));
    let range = |end| below(trial, end)..end;
    ranks(&values, &(1..=values.len()).map(range).collect::<Vec<_>>())
}

/// The plain sweep stops at that end, and every range wants the same lane.
fn ranges_with_one_end(trial: &mut Trial) -> u64 {
    let values = values(trial, 50 + trial.size(400_000), |t, _| t.value(60) << 1);
    let ranges: Vec<_> = (0..values.len() / 2).map(|i| i % 40..40).collect();
    maxima(&values, &ranges)
}

fn small_trees(trial: &mut Trial) -> u64 {
    (0..trial.size(50_000)).fold(0, |digest, _| {
        let edges: Vec<_> = (1..6).map(|v| (below(trial, v), v)).collect();
        let tree = PathBasis::new(&values(trial, 6, |t, _| t.value(60)), &edges);
        let maxima = tree.map(|tree| tree.answer_paths(&[(4, 5)], |_, basis| basis.maximize(0)));
        maxima.into_iter().flatten().fold(digest, mix)
    })
}

/// Each tooth parts from a full bucket alone.
fn combs(trial: &mut Trial) -> u64 {
    let teeth = || (0..63).chain((6..46).rev().map(|place| 1 << place));
    let comb = |group: u64| teeth().map(move |low| group << 46 | low);
    let trie: XorTrie<u64> = (0..trial.size(10_000) as u64).flat_map(comb).collect();
    let nearest = (0..1000).flat_map(|_| trie.nearest(trial.value(60)));
    nearest.fold(0, mix)
}

fn small_tries(trial: &mut Trial) -> u64 {
    let count = trial.size(200_000);
    let trie = |_| (0..3).map(|_| trial.value(60)).collect();
    let tries: Vec<XorTrie<u64>> = (0..count).map(trie).collect();
    tries.iter().flat_map(|trie| trie.maximize(0)).fold(0, mix)
}

fn swinging_bucket(trial: &mut Trial) -> u64 {
    let mut trie: XorTrie<u64> = (0..63).collect();
    (0..trial.size(500_000)).fold(0, |digest, _| {
        let value = trial.value(60);
        trie.extend([value; 2]);
        let farthest = trie.maximize(digest).unwrap_or(0);
        assert!(trie.remove(value) && trie.remove(value));
        mix(digest, farthest)
    })
}

fn pairs(trial: &mut Trial, len: usize, shape: Shape) -> u64 {
    (0..trial.size(1_000_000 / len)).fold(0, |digest, _| {
        let values = values(trial, len, shape);
        let all = || values.iter().copied();
        let weight = Some(xor_mst_weight(all()) as u64);
        let answers = [max_pair_xor(all()), min_pair_xor(all()), weight];
        answers.into_iter().flatten().fold(digest, mix)
    })
}

fn distinct(trial: &mut Trial, len: usize, shape: Shape) -> u64 {
    (0..trial.size(4_000_000 / len)).fold(0, |digest, _| {
        mix(digest, count_distinct(&values(trial, len, shape)) as u64)
    })
}

//! Pieces of generators. Each costs O(the size of its result).

use crate::brute::Edge;
use crate::{Random, lines};
use rand::prelude::*;
use std::ops::Range;

/// A uniform value below `2^bits`. Panics if `bits > 64`.
pub fn word(rng: &mut Random, bits: u32) -> u64 {
    rng.random::<u64>().checked_shr(64 - bits).unwrap_or(0)
}

/// `count` values with zeros, repeats and dependent values among them. From call to call they
/// are a few bits wide, or any width up to 64.
pub fn values(rng: &mut Random, count: usize) -> Vec<u64> {
    let any_width = rng.random_range(1..=64);
    let bits = *[2, 4, any_width, 64].choose(rng).unwrap();
    let mut values = Vec::new();
    for _ in 0..count {
        let fresh = values.is_empty() || rng.random_bool(0.7);
        values.push(if fresh {
            word(rng, bits)
        } else {
            subset_xor(rng, &values)
        });
    }
    values
}

/// `count` values with one bit each, below `2^bits`. Panics unless `1 <= bits <= 64`.
pub fn single_bits(rng: &mut Random, count: usize, bits: u32) -> Vec<u64> {
    (0..count).map(|_| 1 << rng.random_range(0..bits)).collect()
}

/// The XOR of a random subset of `values`.
pub fn subset_xor(rng: &mut Random, values: &[u64]) -> u64 {
    (values.iter().filter(|_| rng.random())).fold(0, |xor, value| xor ^ value)
}

/// A value to ask about: a subset XOR of `values`, sometimes with one bit flipped.
pub fn target(rng: &mut Random, values: &[u64]) -> u64 {
    subset_xor(rng, values) ^ u64::from(rng.random_bool(0.25)) << rng.random_range(0..3)
}

/// A non-empty part of `0..len`. Half of them are at most 50 long. Panics if `len` is 0.
pub fn range(rng: &mut Random, len: usize) -> Range<usize> {
    let (a, b) = (rng.random_range(0..len), rng.random_range(0..len));
    let longest = if rng.random() { len } else { 50 };
    a.min(b)..a.min(b) + a.abs_diff(b) % longest + 1
}

/// `range` as judges write it: 1-based and inclusive.
pub fn range_text(range: &Range<usize>) -> String {
    format!("{} {}", range.start + 1, range.end)
}

/// The edges of a tree on `0..vertex_count`, in random order: a path, a star or between.
pub fn tree(rng: &mut Random, vertex_count: usize) -> Vec<(usize, usize)> {
    let mut names: Vec<usize> = (0..vertex_count).collect();
    names.shuffle(rng);
    let shape = rng.random_range(0..4);
    let mut edges = Vec::new();
    for child in 1..vertex_count {
        let parent = match shape {
            0 => child - 1,
            1 => 0,
            _ => rng.random_range(0..child),
        };
        let (u, v) = (names[parent], names[child]);
        edges.push(if rng.random() { (u, v) } else { (v, u) });
    }
    edges.shuffle(rng);
    edges
}

/// A [`tree`] plus `extra` random edges, loops and parallel edges included, weighted by
/// [`values`]. Panics if there are extra edges but no vertices.
pub fn connected_graph(rng: &mut Random, vertex_count: usize, extra: usize) -> Vec<Edge> {
    let mut ends = tree(rng, vertex_count);
    let mut vertex = || rng.random_range(0..vertex_count);
    ends.extend((0..extra).map(|_| (vertex(), vertex())));
    ends.shuffle(rng);
    let weights = values(rng, ends.len());
    (ends.into_iter().zip(weights))
        .map(|((u, v), weight)| (u, v, weight))
        .collect()
}

/// `n m`, then m lines `u v weight` with 1-based vertices.
pub fn graph_text(vertex_count: usize, edges: &[Edge]) -> String {
    let edge_lines = edges
        .iter()
        .map(|(u, v, weight)| format!("{} {} {weight}", u + 1, v + 1));
    format!("{vertex_count} {}\n{}", edges.len(), lines(edge_lines))
}

/// A span known by construction, for inputs too large for a brute force: the k-th smallest value
/// has k in its top `rank` bits, and a linear function of k below them. Each value costs O(rank).
#[derive(Clone, Debug)]
pub struct PlantedSpan {
    rows: Vec<u64>,
}

impl PlantedSpan {
    /// A random span of `2^rank` values below `2^bits`. Panics unless `rank <= bits <= 64`.
    pub fn new(rng: &mut Random, rank: u32, bits: u32) -> Self {
        let low_bits = bits - rank;
        let rows = (low_bits..bits).map(|top| 1 << top | word(rng, low_bits));
        PlantedSpan {
            rows: rows.collect(),
        }
    }

    /// The `k`-th smallest value, from 0. Bits of `k` from the rank up are ignored.
    pub fn nth(&self, k: u64) -> u64 {
        let chosen = self
            .rows
            .iter()
            .enumerate()
            .filter(|(bit, _)| k >> bit & 1 == 1);
        chosen.fold(0, |xor, (_, row)| xor ^ row)
    }

    /// `count` values of the span. The first `i` span exactly its `2^i` smallest values, for each
    /// `i` up to the rank, and the rest are uniform.
    pub fn values(&self, rng: &mut Random, count: usize) -> Vec<u64> {
        let value = |index: usize| match self.rows.get(index) {
            Some(row) => row ^ self.nth(word(rng, index as u32)),
            None => self.nth(rng.random()),
        };
        (0..count).map(value).collect()
    }
}

//! Pieces of brute forces. They follow the definitions and use no basis.

use crate::Tokens;
use std::collections::BTreeSet;

/// An undirected edge `(u, v, weight)` between 0-based vertices.
pub type Edge = (usize, usize, u64);

/// The XOR of every subset: entry `s` takes the values whose bits are set in `s`. O(2^n).
///
/// ```
/// assert_eq!(judge_check::brute::subset_xors(&[3, 5]), [0, 3, 5, 6]);
/// ```
pub fn subset_xors(values: &[u64]) -> Vec<u64> {
    let mut xors = vec![0];
    for value in values {
        xors.extend(xors.clone().iter().map(|xor| xor ^ value));
    }
    xors
}

/// The distinct subset XORs, 0 among them. O(n + their number), times a logarithm.
pub fn reachable(values: &[u64]) -> BTreeSet<u64> {
    let mut xors = BTreeSet::from([0]);
    for value in values {
        if !xors.contains(value) {
            xors.extend(xors.clone().iter().map(|xor| xor ^ value));
        }
    }
    xors
}

/// For each vertex, the XORs of all walks to it from `start`, by a search over
/// (vertex, XOR) states. O(edges · states).
pub fn walk_xors(vertex_count: usize, edges: &[Edge], start: usize) -> Vec<BTreeSet<u64>> {
    let mut seen = vec![BTreeSet::new(); vertex_count];
    let mut open = vec![(start, 0)];
    while let Some((vertex, xor)) = open.pop() {
        if seen[vertex].insert(xor) {
            let touching = edges
                .iter()
                .filter(|&&(u, v, _)| u == vertex || v == vertex);
            open.extend(touching.map(|&(u, v, weight)| (u + v - vertex, xor ^ weight)));
        }
    }
    seen
}

/// Reads `n m` and m lines `u v weight` with 1-based vertices. Panics on other input. O(m).
pub fn read_graph(input: &mut Tokens) -> (usize, Vec<Edge>) {
    let (vertex_count, edge_count): (usize, usize) = (input.read(), input.read());
    let edge = |_| {
        (
            input.read::<usize>() - 1,
            input.read::<usize>() - 1,
            input.read(),
        )
    };
    (vertex_count, (0..edge_count).map(edge).collect())
}

/// `2^exponent` modulo `modulus`, by doubling. Panics if `modulus` is 0. O(exponent).
pub fn doubled(exponent: usize, modulus: u64) -> u64 {
    (0..exponent).fold(1 % modulus, |power, _| power * 2 % modulus)
}

/// The OR of `values`, which lie below `2^bits`. It stops once every bit is set. When each value
/// is a single bit, the subset XORs are exactly the values within this OR.
pub fn union(values: &[u64], bits: u32) -> u64 {
    let mut union = 0u64;
    for value in values {
        union |= value;
        if union.count_ones() == bits {
            break;
        }
    }
    union
}

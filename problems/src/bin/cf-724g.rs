//! Codeforces 724G: Xor-matic Number of the Graph
//! <https://codeforces.com/problemset/problem/724/G>
//!
//! Over all pairs of vertices, add up the distinct XORs of their walks, modulo 10^9 + 7.
//! Input: `n m`, then m lines `u v t`.
//!
//! A connected pair has 2^rank XORs: one path, combined with the span of the cycles. A bit that
//! some cycle has is set in half of them. Any other bit is set in all or none, as the two
//! vertices' paths to a common root differ there or not. Time O(m (log m + log W)), memory O(n + m).

use judge_io::{input, Count, Edge, Input, Output};
use std::collections::BTreeMap;
use xor_basis::{Basis, CycleSpace};

const MODULUS: u128 = 1_000_000_007;

/// The answer for one component, given the XOR of a path from each vertex to its root.
fn component_sum(paths: &[u64], cycles: &Basis<u64>) -> u128 {
    let (size, xors_per_pair) = (paths.len() as u128, 1u128 << cycles.rank());
    let cycle_bits = cycles.rows().fold(0, |bits, row| bits | row);
    let sum_of_bit = |place: u32| {
        let times_set = if (cycle_bits >> place) & 1 == 1 {
            size * (size - 1) / 2 * (xors_per_pair / 2)
        } else {
            let ones = paths.iter().map(|path| (path >> place) & 1).sum::<u64>() as u128;
            ones * (size - ones) * xors_per_pair
        };
        (times_set % MODULUS) << place
    };
    (0..64).map(sum_of_bit).sum::<u128>() % MODULUS
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, m: Count }
    let (mut graph, mut vertices) = (CycleSpace::new(n), Vec::new());
    graph.extend(
        source
            .stream(m, Edge(n))
            .inspect(|edge| vertices.extend([edge.0, edge.1])),
    );
    // A vertex without edges is in no pair.
    vertices.sort_unstable();
    vertices.dedup();

    let mut components: BTreeMap<usize, Vec<u64>> = BTreeMap::new();
    for vertex in vertices {
        let root = graph.component(vertex);
        components
            .entry(root)
            .or_default()
            .extend(graph.any_walk(vertex, root));
    }
    let sums = components
        .iter()
        .map(|(&root, paths)| component_sum(paths, graph.cycles(root)));
    out.line(sums.sum::<u128>() % MODULUS);
}

fn main() {
    judge_io::run(solve);
}

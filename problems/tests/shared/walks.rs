//! What `cf-845g` and `max-xor-path` share: they pick opposite ends of the same set of XORs.

use judge_check::generate::{connected_graph, graph_text, word};
use judge_check::{brute, seeded, Problem, Random, Tokens};
use rand::prelude::*;
use std::collections::BTreeSet;

pub fn generate(rng: &mut Random, size: usize) -> String {
    let extra = rng.random_range(0..=size.min(6));
    graph_text(size, &connected_graph(rng, size, extra))
}

/// The XORs of the walks from the first vertex to the last.
pub fn xors(input: &mut Tokens) -> BTreeSet<u64> {
    let (n, edges) = brute::read_graph(input);
    brute::walk_xors(n, &edges, 0).swap_remove(n - 1)
}

/// One ring of `n` vertices, with edges repeated up to 100,000: a walk goes one way round or the
/// other, and `pick` chooses.
pub fn check_ring(problem: Problem, n: usize, bits: u32, pick: fn(u64, u64) -> u64) {
    let rng = &mut seeded();
    let ring: Vec<_> = (0..n).map(|u| (u, (u + 1) % n, word(rng, bits))).collect();
    let long_way = ring[..n - 1].iter().fold(0, |xor, edge| xor ^ edge.2);
    let expected = pick(long_way, ring[n - 1].2);
    let mut edges: Vec<_> = ring.into_iter().cycle().take(100_000).collect();
    problem.check(&graph_text(n, &edges), expected);
    edges.shuffle(rng);
    problem.check(&graph_text(n, &edges), expected);
}

pub fn check_refusals(problem: Problem) {
    let bad_index = "line 3: expected an index in 1..=2, found `3`";
    problem.check_rejects("2 2\n1 2 5\n1 3 5\n", bad_index);
    problem.check_rejects("3 1\n1 2 5\n", "no walk leads from vertex 1 to vertex 3");
    problem.check_rejects("0 0\n", "no vertex 1");
}

#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;

use judge_check::brute::{self, Edge};
use judge_check::generate::{graph_text, word};
use judge_check::{seeded, Random, Tokens};
use rand::prelude::*;
use std::collections::BTreeMap;

const MODULUS: u64 = 1_000_000_007;

judge_check::standard_tests!("cf-1218d", generate, brute_force);

/// One ring for each list of weights, each hung from an earlier vertex by an edge of weight
/// `bridge`.
fn rings(rng: &mut Random, weights: &[Vec<u64>], bridge: u64) -> String {
    let (mut n, mut edges) = (1, Vec::<Edge>::new());
    for ring in weights {
        edges.push((rng.random_range(0..n), n, bridge));
        edges.extend((0..ring.len()).map(|at| (n + at, n + (at + 1) % ring.len(), ring[at])));
        n += ring.len();
    }
    edges.shuffle(rng);
    graph_text(n, &edges)
}

fn generate(rng: &mut Random, size: usize) -> String {
    let bits = rng.random_range(1..8);
    let ring = |_| {
        (0..rng.random_range(1..=4))
            .map(|_| word(rng, bits))
            .collect()
    };
    let (weights, bridge) = (Vec::from_iter((0..size / 3).map(ring)), word(rng, bits));
    rings(rng, &weights, bridge)
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, edges) = brute::read_graph(input);
    let mut trees = BTreeMap::new();
    for set in (0..1u32 << edges.len()).filter(|set| set.count_ones() as usize == n - 1) {
        let chosen = (0..edges.len()).filter(|edge| (set >> edge) & 1 == 1);
        let chosen: Vec<Edge> = chosen.map(|edge| edges[edge]).collect();
        if brute::walk_xors(n, &chosen, 0)
            .iter()
            .all(|xors| !xors.is_empty())
        {
            *trees
                .entry(chosen.iter().fold(0, |xor, edge| xor ^ edge.2))
                .or_insert(0) += 1;
        }
    }
    let (xor, count) = trees.into_iter().next().unwrap();
    format!("{} {}", xor, count)
}

#[test]
fn largest_input() {
    // Few distinct weights, so that the choices can be counted ring by ring. The bridges cancel.
    let rng = &mut seeded();
    let ring = |_| {
        (0..2380)
            .map(|_| (rng.random_range(0..24) << 12) + 1)
            .collect()
    };
    let weights: Vec<Vec<u64>> = (0..42).map(ring).collect();
    let total = weights.iter().flatten().fold(0, |xor, weight| xor ^ weight);
    let mut ways = BTreeMap::from([(total, 1)]);
    for ring in &weights {
        for (xor, count) in std::mem::take(&mut ways) {
            for weight in ring {
                let entry = ways.entry(xor ^ weight).or_insert(0);
                *entry = (*entry + count) % MODULUS;
            }
        }
    }
    let (xor, count) = ways.into_iter().next().unwrap();
    problem().check(&rings(rng, &weights, 9), format!("{} {}", xor, count));
}

#[test]
fn a_count_that_is_a_multiple_of_the_modulus_still_exists() {
    // Leaving out equal weights gives XOR 1, in 31622² + 49123 = 10^9 + 7 ways. The others give 3.
    let ring = |fives: usize| [vec![7; 31_622], vec![5; fives]].concat();
    let weights = [ring(1), ring(49_123), vec![1, 1]];
    problem().check(&rings(&mut seeded(), &weights, 0), "1 0");
}

#[test]
fn other_graphs_are_refused() {
    problem().check_rejects("3 2\n1 2 1\n2 1 1\n", "not connected");
    problem().check_rejects("2 3\n1 2 1\n1 2 1\n1 2 1\n", "two cycles share an edge");
    problem().check_rejects("2 1\n1 2 1048576\n", "expected a number in 0..=1048575");
    let loops = format!("1 129\n{}", "1 1 1048575\n".repeat(129));
    problem().check_rejects(&loops, "such weights allow at most 128 cycles");
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_edges() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_cf-1218d"), input);
    assert_eq!(
        run("19999999 2\n1 19999999 5\n19999999 19999999 6\n"),
        "error: line 3: the graph is not connected"
    );
}

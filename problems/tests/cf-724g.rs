#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;

use judge_check::generate::{graph_text, values, word};
use judge_check::{brute, seeded, Random, Tokens};
use rand::prelude::*;

const MODULUS: u128 = 1_000_000_007;

judge_check::standard_tests!("cf-724g", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let edge_count = rng.random_range(0..=size + 2);
    let weights = values(rng, edge_count).into_iter();
    let edges = weights.map(|w| (rng.random_range(0..size), rng.random_range(0..size), w));
    graph_text(size, &Vec::from_iter(edges))
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, edges) = brute::read_graph(input);
    let to_later = (0..n).flat_map(|u| brute::walk_xors(n, &edges, u).split_off(u + 1));
    (to_later.flatten().map(u128::from).sum::<u128>() % MODULUS).to_string()
}

#[test]
fn largest_input() {
    // A path with every edge doubled, by the weights 0 and w: each pair has the XORs 0 and w.
    let (n, weight) = (100_000, word(&mut seeded(), 59));
    let edges: Vec<_> = (1..n)
        .flat_map(|v| [(v - 1, v, 0), (v, v - 1, weight)])
        .collect();
    let pairs = (n * (n - 1) / 2) as u128;
    problem().check(&graph_text(n, &edges), pairs * weight as u128 % MODULUS);
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_edges() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_cf-724g"), input);
    // The one connected pair has the XORs 5 and 5 ^ 6.
    assert_eq!(run("19999999 2\n1 19999999 5\n19999999 19999999 6\n"), "8");
}

#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;

use judge_check::generate::{range, single_bits, target, tree, values, word};
use judge_check::{brute, counted, lines, seeded, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("cf-1902f", generate, brute_force);

fn text(values: &[u64], edges: &[(usize, usize)], queries: &[(usize, usize, u64)]) -> String {
    let edges = lines(edges.iter().map(|(u, v)| format!("{} {}", u + 1, v + 1)));
    let query_lines = lines(
        queries
            .iter()
            .map(|(u, v, k)| format!("{} {} {}", u + 1, v + 1, k)),
    );
    format!(
        "{}{}{}\n{}",
        counted(values),
        edges,
        queries.len(),
        query_lines
    )
}

fn generate(rng: &mut Random, size: usize) -> String {
    let (values, edges) = (values(rng, size), tree(rng, size));
    let query = |_| {
        (
            rng.random_range(0..size),
            rng.random_range(0..size),
            target(rng, &values),
        )
    };
    text(&values, &edges, &Vec::from_iter((0..size).map(query)))
}

/// Extends `walk` to `goal` without turning back, if that can be done.
fn path(edges: &[(usize, usize)], walk: Vec<usize>, goal: usize) -> Option<Vec<usize>> {
    let at = walk[walk.len() - 1];
    if at == goal {
        return Some(walk);
    }
    let touching = edges.iter().filter(|edge| edge.0 == at || edge.1 == at);
    let mut onward = touching
        .map(|(u, v)| u + v - at)
        .filter(|next| !walk.contains(next));
    onward.find_map(|next| path(edges, [&walk[..], &[next]].concat(), goal))
}

fn brute_force(input: &mut Tokens) -> String {
    let values: Vec<u64> = input.counted();
    let edges: Vec<_> = (1..values.len())
        .map(|_| (input.read(), input.read()))
        .collect();
    lines((0..input.read()).map(|_: usize| {
        let path = path(&edges, vec![input.read()], input.read()).unwrap();
        let on_path: Vec<u64> = path.iter().map(|vertex| values[vertex - 1]).collect();
        ["NO", "YES"][brute::subset_xors(&on_path).contains(&input.read()) as usize]
    }))
}

#[test]
fn largest_input() {
    // The tree is one long path, so its paths are ranges.
    let (n, rng) = (200_000, &mut seeded());
    let values = single_bits(rng, n, 20);
    let edges: Vec<_> = (1..n).map(|v| (v - 1, v)).collect();
    let (mut queries, mut expected) = (Vec::new(), Vec::new());
    for _ in 0..n {
        let (range, k) = (range(rng, n), word(rng, 20));
        queries.push((range.end - 1, range.start, k));
        expected.push(["NO", "YES"][(k & !brute::union(&values[range], 20) == 0) as usize]);
    }
    problem().check(&text(&values, &edges, &queries), lines(expected));
}

#[test]
fn the_edges_must_form_a_tree() {
    problem().check_rejects(
        "4\n1 2 3 4\n1 2\n2 3\n3 1\n0\n",
        "line 5: the edges form no tree",
    );
    problem().check_rejects("2\n1 2\n2 2\n0\n", "the edges form no tree");
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_input() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_cf-1902f"), input);
    assert!(run("19999999\n1 2").contains("the input ends"));
    assert!(run("2\n1 2\n1 2\n19999999\n1 2 3").contains("the input ends"));
}

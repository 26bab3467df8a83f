#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;

use judge_check::brute::{self, Edge};
use judge_check::generate::{graph_text, range, tree, values, word};
use judge_check::{lines, seeded, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("cf-938g", generate, brute_force);

fn joins(edge: &Edge, u: usize, v: usize) -> bool {
    (edge.0, edge.1) == (u, v) || (edge.0, edge.1) == (v, u)
}

fn generate(rng: &mut Random, size: usize) -> String {
    let (n, mut weights) = (2 + size / 3, values(rng, 6 * size));
    let weighted = tree(rng, n)
        .into_iter()
        .map(|(u, v)| (u, v, weights.pop().unwrap()));
    let mut edges: Vec<Edge> = weighted.collect();
    let graph = graph_text(n, &edges);
    let events = lines(weights[..4 * size].iter().map(|&weight| {
        let (u, v) = (rng.random_range(0..n), rng.random_range(0..n));
        let others: Vec<Edge> = edges
            .iter()
            .filter(|edge| !joins(edge, u, v))
            .copied()
            .collect();
        let is_bridge = brute::walk_xors(n, &others, u)[v].is_empty();
        if u == v || rng.random_bool(0.3) || is_bridge {
            format!("3 {} {}", u + 1, v + 1)
        } else if others.len() < edges.len() {
            edges = others;
            format!("2 {} {}", u + 1, v + 1)
        } else {
            edges.push((u, v, weight));
            format!("1 {} {} {}", u + 1, v + 1, weight)
        }
    }));
    format!("{}{}\n{}", graph, 4 * size, events)
}

fn brute_force(input: &mut Tokens) -> String {
    let ((n, mut edges), mut answers) = (brute::read_graph(input), Vec::new());
    for _ in 0..input.read::<usize>() {
        let (kind, u, v): (u8, usize, usize) = (input.read(), input.read(), input.read());
        match kind {
            1 => edges.push((u - 1, v - 1, input.read())),
            2 => edges.retain(|edge| !joins(edge, u - 1, v - 1)),
            _ => answers.extend(
                brute::walk_xors(n, &edges, u - 1)[v - 1]
                    .iter()
                    .min()
                    .copied(),
            ),
        }
    }
    lines(answers)
}

#[test]
fn largest_input() {
    // A long path that gets one shortcut at a time: a walk takes the path, or the shortcut.
    let (n, rng) = (200_000, &mut seeded());
    let heights: Vec<u64> = (0..n).map(|_| word(rng, 30)).collect();
    let edges: Vec<Edge> = (1..n)
        .map(|v| (v - 1, v, heights[v - 1] ^ heights[v]))
        .collect();
    let (mut input, mut expected) = (graph_text(n, &edges) + "200000\n", Vec::new());
    for _ in 0..50_000 {
        let (ends, shortcut) = (range(rng, n - 2), word(rng, 30));
        let (u, v) = (ends.start, ends.end + 1);
        input += &format!(
            "1 {0} {1} {2}\n3 {0} {1}\n2 {0} {1}\n3 {0} {1}\n",
            u + 1,
            v + 1,
            shortcut
        );
        expected.extend([
            shortcut.min(heights[u] ^ heights[v]),
            heights[u] ^ heights[v],
        ]);
    }
    problem().check(&input, lines(expected));
}

#[test]
fn events_without_a_meaning_are_refused() {
    let no_edge = "expected one edge between 1 and 2";
    problem().check_rejects("2 0\n1\n2 1 2\n", no_edge);
    problem().check_rejects("2 2\n1 2 5\n1 2 6\n1\n2 1 2\n", no_edge);
    problem().check_rejects("2 1\n1 2 5\n2\n2 1 2\n3 1 2\n", "no walk leads from 1 to 2");
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_edges() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_cf-938g"), input);
    assert_eq!(run("19999999 2\n1 19999999 5\n19999999 19999999 6\n3\n3 1 19999999\n2 19999999 19999999\n3 1 19999999\n"), "3\n5");
}

#[test]
fn a_cycle_serves_only_its_own_component() {
    let events = "6\n3 1 2\n2 2 3\n3 1 2\n3 3 3\n1 1 3 0\n3 1 2\n";
    problem().check(
        &format!("3 3\n1 2 5\n2 3 1\n3 3 4\n{}", events),
        "1\n5\n0\n1",
    );
}

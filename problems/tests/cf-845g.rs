use judge_check::generate::{connected_graph, graph_text, word};
use judge_check::{brute, seeded, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("cf-845g", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let extra = rng.random_range(0..=size.min(6));
    graph_text(size, &connected_graph(rng, size, extra))
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, edges) = brute::read_graph(input);
    brute::walk_xors(n, &edges, 0)[n - 1]
        .iter()
        .min()
        .unwrap()
        .to_string()
}

#[test]
fn largest_input() {
    // One long ring: the walks go one way round or the other.
    let (n, rng) = (100_000, &mut seeded());
    let mut edges: Vec<_> = (0..n).map(|u| (u, (u + 1) % n, word(rng, 26))).collect();
    let long_way = edges[..n - 1].iter().fold(0, |xor, edge| xor ^ edge.2);
    let expected = long_way.min(edges[n - 1].2);
    problem().check(&graph_text(n, &edges), expected);
    edges.shuffle(rng);
    problem().check(&graph_text(n, &edges), expected);
}

#[test]
fn graphs_without_an_answer_are_refused() {
    problem().check_rejects(
        "2 2\n1 2 5\n1 3 5\n",
        "line 3: expected an index in 1..=2, found `3`",
    );
    problem().check_rejects("3 1\n1 2 5\n", "no walk leads from vertex 1 to vertex 3");
    problem().check_rejects("0 0\n", "no vertex 1");
}

use judge_check::generate::{target, values, PlantedSpan};
use judge_check::{brute, lines, seeded, spaced, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("cf-959f", generate, brute_force);

fn text(values: &[u64], queries: &[(usize, u64)]) -> String {
    let query_lines = lines(queries.iter().map(|(len, x)| format!("{} {}", len, x)));
    format!(
        "{} {}\n{}\n{}",
        values.len(),
        queries.len(),
        spaced(values),
        query_lines
    )
}

fn generate(rng: &mut Random, size: usize) -> String {
    let values = values(rng, size);
    let query = |_| (rng.random_range(1..=size), target(rng, &values));
    text(&values, &Vec::from_iter((0..size).map(query)))
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let values = input.list(n);
    lines((0..queries).map(|_| {
        let (len, x): (usize, u64) = (input.read(), input.read());
        brute::subset_xors(&values[..len])
            .iter()
            .filter(|&&xor| xor == x)
            .count()
    }))
}

#[test]
fn largest_input() {
    let (n, rank, rng) = (100_000, 19, &mut seeded());
    let span = PlantedSpan::new(rng, rank as u32, 20);
    let (mut queries, mut expected, mut subsets) = (Vec::new(), Vec::new(), 1u64);
    for len in 1..=n {
        if len > rank {
            subsets = subsets * 2 % 1_000_000_007;
        }
        // The number 1 lies outside the span.
        let outside = rng.random_range(0..2);
        queries.push((
            len,
            span.nth(rng.random_range(0..1 << len.min(rank))) ^ outside,
        ));
        expected.push(subsets * (1 - outside));
    }
    problem().check(&text(&span.values(rng, n), &queries), lines(expected));
}

#[test]
fn a_prefix_must_exist() {
    problem().check_rejects(
        "2 1\n1 2\n3 0\n",
        "line 3: expected an index in 1..=2, found `3`",
    );
}

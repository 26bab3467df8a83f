#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;

use judge_check::generate::{range, range_text, single_bits, target, values, word};
use judge_check::{brute, lines, seeded, spaced, Random, Tokens};
use std::ops::Range;

judge_check::standard_tests!("abc223-h", generate, brute_force);

fn text(values: &[u64], queries: &[(Range<usize>, u64)]) -> String {
    let query_lines = queries
        .iter()
        .map(|(range, x)| format!("{} {}", range_text(range), x));
    format!(
        "{} {}\n{}\n{}",
        values.len(),
        queries.len(),
        spaced(values),
        lines(query_lines)
    )
}

fn generate(rng: &mut Random, size: usize) -> String {
    let values = values(rng, size);
    let queries: Vec<_> = (0..size)
        .map(|_| (range(rng, size), target(rng, &values)))
        .collect();
    text(&values, &queries)
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let values: Vec<u64> = input.list(n);
    lines((0..queries).map(|_| {
        let found = brute::subset_xors(&values[input.range()]).contains(&input.read());
        ["No", "Yes"][found as usize]
    }))
}

#[test]
fn largest_input() {
    let (n, rng) = (400_000, &mut seeded());
    let values = single_bits(rng, n, 60);
    let queries: Vec<_> = (0..200_000)
        .map(|_| (range(rng, n), word(rng, 60)))
        .collect();
    let expected = queries.iter().map(|(range, x)| {
        let found = x & !brute::union(&values[range.clone()], 60) == 0;
        ["No", "Yes"][found as usize]
    });
    problem().check(&text(&values, &queries), lines(expected));
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_input() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_abc223-h"), input);
    assert!(run("19999999 1\n1 2").contains("the input ends"));
    assert!(run("2 19999999\n1 2\n1 2 3").contains("the input ends"));
}

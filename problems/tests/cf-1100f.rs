#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;

use judge_check::generate::{range, range_text, single_bits, values};
use judge_check::{brute, counted, lines, seeded, Random, Tokens};
use std::ops::Range;

judge_check::standard_tests!("cf-1100f", generate, brute_force);

fn text(values: &[u64], ranges: &[Range<usize>]) -> String {
    format!(
        "{}{}\n{}",
        counted(values),
        ranges.len(),
        lines(ranges.iter().map(range_text))
    )
}

fn generate(rng: &mut Random, size: usize) -> String {
    let ranges: Vec<_> = (0..size).map(|_| range(rng, size)).collect();
    text(&values(rng, size), &ranges)
}

fn brute_force(input: &mut Tokens) -> String {
    let values: Vec<u64> = input.counted();
    let best = |range| {
        brute::subset_xors(&values[range])
            .into_iter()
            .max()
            .unwrap()
    };
    lines((0..input.read()).map(|_: usize| best(input.range())))
}

#[test]
fn largest_input() {
    let (n, rng) = (500_000, &mut seeded());
    let values = single_bits(rng, n, 20);
    let ranges: Vec<_> = (0..n).map(|_| range(rng, n)).collect();
    let expected = ranges
        .iter()
        .map(|range| brute::union(&values[range.clone()], 20));
    problem().check(&text(&values, &ranges), lines(expected));
}

#[test]
fn a_range_cannot_be_reversed() {
    problem().check_rejects(
        "3\n1 2 3\n1\n3 2\n",
        "line 4: expected an index in 3..=3, found `2`",
    );
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_input() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_cf-1100f"), input);
    assert!(run("19999999\n1 2").contains("the input ends"));
    assert!(run("2\n1 2\n19999999\n1 2").contains("the input ends"));
}

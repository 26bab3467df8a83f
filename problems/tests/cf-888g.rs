#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;

use judge_check::generate::values;
use judge_check::{counted, seeded, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("cf-888g", generate, prim);

fn generate(rng: &mut Random, size: usize) -> String {
    counted(&values(rng, 3 * size))
}

fn prim(input: &mut Tokens) -> String {
    let mut outside: Vec<u64> = input.counted();
    let (mut inside, mut total) = (Vec::from_iter(outside.pop()), 0);
    while !outside.is_empty() {
        let pairs = inside
            .iter()
            .flat_map(|a| outside.iter().map(move |b| a ^ b).zip(0..));
        let (weight, index) = pairs.min().unwrap();
        total += weight as u128;
        inside.push(outside.swap_remove(index));
    }
    total.to_string()
}

#[test]
fn largest_input() {
    // Among 0..n, the cheapest edge from v to a smaller value drops v's lowest bit.
    let mut values: Vec<u64> = (0..200_000).map(|value| value << 12).collect();
    let expected: u64 = values
        .iter()
        .map(|value| value & value.wrapping_neg())
        .sum();
    values.shuffle(&mut seeded());
    problem().check(&counted(&values), expected);
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_input() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_cf-888g"), input);
    assert!(run("19999999\n1 2").contains("the input ends"));
}

#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;

use judge_check::generate::{values, word};
use judge_check::{counted, seeded, Random, Tokens};

judge_check::standard_tests!("max-xor-subarray", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    counted(&values(rng, 2 * size))
}

fn brute_force(input: &mut Tokens) -> String {
    let values: Vec<u64> = input.counted();
    let runs = (1..=values.len()).flat_map(|len| values.windows(len));
    let xors = runs.map(|run| run.iter().fold(0, |xor, value| xor ^ value));
    xors.max().unwrap().to_string()
}

#[test]
fn largest_input() {
    // One value completes a long run to all ones.
    let rng = &mut seeded();
    let mut values: Vec<u64> = (0..200_000).map(|_| word(rng, 30)).collect();
    let ones = (1 << 30) - 1;
    values[150_000] = values[777..150_000]
        .iter()
        .fold(ones, |xor, value| xor ^ value);
    problem().check(&counted(&values), ones);
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_input() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_max-xor-subarray"), input);
    assert!(run("19999999\n1 2").contains("the input ends"));
}

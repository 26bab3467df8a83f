#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;

use judge_check::generate::{range, range_text, single_bits, values};
use judge_check::{brute, lines, seeded, spaced, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("cf-587e", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let values = values(rng, 3 * size);
    let queries = values[size..].iter().map(|k| match rng.random() {
        true => format!("1 {} {}", range_text(&range(rng, size)), k),
        false => format!("2 {}", range_text(&range(rng, size))),
    });
    format!(
        "{} {}\n{}\n{}",
        size,
        2 * size,
        spaced(&values[..size]),
        lines(queries)
    )
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let (mut values, mut answers): (Vec<u64>, _) = (input.list(n), Vec::new());
    for _ in 0..queries {
        let (kind, range): (u8, _) = (input.read(), input.range());
        if kind == 1 {
            let change: u64 = input.read();
            values[range].iter_mut().for_each(|value| *value ^= change);
        } else {
            answers.push(brute::reachable(&values[range]).len());
        }
    }
    lines(answers)
}

#[test]
fn largest_input() {
    // The values stay single bits: one is changed, and a wide update is taken back.
    let (n, rng) = (200_000, &mut seeded());
    let mut values = single_bits(rng, n, 29);
    let mut input = format!("{} 40000\n{}\n", n, spaced(&values));
    let expected = lines((0..10_000).map(|_| {
        let (wide, asked) = (range_text(&range(rng, n)), range(rng, n));
        let (at, new) = (asked.start, 1 << rng.random_range(0..29));
        let change = std::mem::replace(&mut values[at], new) ^ new;
        input += &format!(
            "1 {0} 12345\n1 {1} {1} {2}\n1 {0} 12345\n",
            wide,
            at + 1,
            change
        );
        input += &format!("2 {}\n", range_text(&asked));
        1 << brute::union(&values[asked], 29).count_ones()
    }));
    problem().check(&input, expected);
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_input() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_cf-587e"), input);
    assert!(run("19999999 19999999\n1 2").contains("the input ends"));
}

#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;

use judge_check::generate::{range, range_text};
use judge_check::{brute, lines, seeded, spaced, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("chef-chutneys", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let word = |rng: &mut Random| -> String {
        let letters = (0..rng.random_range(1..5)).map(|_| *b"abcdz".choose(rng).unwrap() as char);
        letters.collect()
    };
    let words = spaced((0..size).map(|_| word(rng)));
    let queries = lines((0..size).map(|_| match rng.random() {
        true => format!("1 {} {}", rng.random_range(1..=size), word(rng)),
        false => format!("2 {}", range_text(&range(rng, size))),
    }));
    format!("{} {}\n{}\n{}", size, size, words, queries)
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, queries): (usize, usize) = (input.read(), input.read());
    let (mut words, mut answers): (Vec<String>, _) = (input.list(n), Vec::new());
    for _ in 0..queries {
        if input.read::<u8>() == 1 {
            let index: usize = input.read();
            words[index - 1] = input.read();
            continue;
        }
        let mut mixes = vec![String::new()];
        for word in &words[input.range()] {
            mixes.extend(mixes.clone().into_iter().map(|mix| mix + word));
        }
        let odd = |mix: &str| {
            ('a'..='z')
                .filter(|&c| mix.matches(c).count() % 2 == 1)
                .count()
        };
        answers.push(mixes[1..].iter().filter(|mix| odd(mix) <= 1).count());
    }
    lines(answers)
}

#[test]
fn largest_input() {
    // Each word has one odd letter. With r of them in a range, r + 1 good XORs are reachable.
    const MODULUS: u64 = 1_000_000_007;
    let (n, rng) = (200_000, &mut seeded());
    let mut masks = judge_check::generate::single_bits(rng, n, 26);
    let word = |mask: u64| format!("xy{}yx", (b'a' + mask.trailing_zeros() as u8) as char);
    let mut input = format!(
        "{} 50000\n{}",
        n,
        lines(masks.iter().map(|&mask| word(mask)))
    );
    let mut powers = vec![1];
    (0..n).for_each(|exponent| powers.push(powers[exponent] * 2 % MODULUS));
    let expected = lines((0..25_000).map(|_| {
        let range = range(rng, n);
        masks[range.start] = 1 << rng.random_range(0..26);
        let replacement = word(masks[range.start]);
        input += &format!(
            "1 {} {}\n2 {}\n",
            range.start + 1,
            replacement,
            range_text(&range)
        );
        let letters = brute::union(&masks[range.clone()], 26).count_ones() as usize;
        ((letters as u64 + 1) * powers[range.len() - letters] - 1) % MODULUS
    }));
    problem().check(&input, expected);
}

#[test]
fn words_are_lowercase() {
    problem().check_rejects(
        "1 0\nChef\n",
        "line 2: expected a word of the letters a to z",
    );
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_input() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_chef-chutneys"), input);
    assert!(run("19999999 19999999\na b").contains("the input ends"));
}

//! One case of `kth-xor`, which `hdu-3949` repeats.

use judge_check::generate::{values, word, PlantedSpan};
use judge_check::{brute, counted, lines, Random, Tokens};
use rand::prelude::*;
use std::collections::BTreeSet;

pub fn generate(rng: &mut Random, size: usize) -> String {
    let k = |_| rng.random_range(1..=1 << size) >> rng.random_range(0..size);
    let ks: Vec<u64> = (0..size).map(k).map(|k: u64| k.max(1)).collect();
    counted(&values(rng, size)) + &counted(&ks)
}

pub fn brute_force(input: &mut Tokens) -> String {
    let xors = BTreeSet::from_iter(brute::subset_xors(&input.counted()).into_iter().skip(1));
    let answer = |k: usize| xors.iter().nth(k - 1).map_or(-1, |&xor| xor as i128);
    lines(input.counted().into_iter().map(answer))
}

/// An input with `count` values and queries, and its answer.
pub fn planted(rng: &mut Random, count: usize, rank: u32, bits: u32) -> (String, String) {
    let span = PlantedSpan::new(rng, rank, bits);
    let ks: Vec<u64> = (0..count).map(|_| word(rng, rank + 1) + 1).collect();
    let answer = |&k: &u64| {
        if k <= 1 << rank {
            span.nth(k - 1) as i64
        } else {
            -1
        }
    };
    (
        counted(&span.values(rng, count)) + &counted(&ks),
        lines(ks.iter().map(answer)),
    )
}

use judge_check::generate::{values, PlantedSpan};
use judge_check::{brute, seeded, spaced, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("abc236-f", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let n = 1 + size / 3;
    format!("{}\n{}\n", n, spaced(values(rng, (1 << n) - 1)))
}

fn brute_force(input: &mut Tokens) -> String {
    let n: u32 = input.read();
    let costs: Vec<u128> = input.list((1 << n) - 1);
    // No cost is negative, so more than n values are never needed.
    let sets = (0..1u32 << costs.len()).filter(|set| set.count_ones() <= n);
    let totals = sets.filter_map(|set| {
        let bought: Vec<u64> = (1..1 << n)
            .filter(|value| (set >> (value - 1)) & 1 == 1)
            .collect();
        let total = bought
            .iter()
            .map(|&value| costs[value as usize - 1])
            .sum::<u128>();
        (brute::reachable(&bought).len() == 1 << n).then(|| total)
    });
    totals.min().unwrap().to_string()
}

#[test]
fn largest_input() {
    // Sixteen independent values cost 1 to 16, and all others more.
    let rng = &mut seeded();
    let mut costs: Vec<u64> = (1..1 << 16)
        .map(|_| rng.random_range(17..=1_000_000_000))
        .collect();
    for (value, cost) in PlantedSpan::new(rng, 16, 16)
        .values(rng, 16)
        .iter()
        .zip(1..)
    {
        costs[*value as usize - 1] = cost;
    }
    problem().check(&format!("16\n{}\n", spaced(costs)), 136);
}

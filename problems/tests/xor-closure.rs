use judge_check::generate::{values, PlantedSpan};
use judge_check::{brute, counted, seeded, Random, Tokens};
use std::collections::BTreeSet;

judge_check::standard_tests!("xor-closure", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    counted(&values(rng, size))
}

fn brute_force(input: &mut Tokens) -> String {
    let values = input.counted();
    let missing = &brute::reachable(&values) - &BTreeSet::from_iter(values);
    missing.len().to_string()
}

#[test]
fn largest_input() {
    let rng = &mut seeded();
    // The lower rank makes for many repeats.
    for rank in [17, 55] {
        let values = PlantedSpan::new(rng, rank, 59).values(rng, 100_000);
        let distinct = BTreeSet::from_iter(&values).len() as u64;
        problem().check(&counted(&values), (1 << rank) - distinct);
    }
}

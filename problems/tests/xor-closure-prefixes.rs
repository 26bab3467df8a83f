use judge_check::generate::{values, PlantedSpan};
use judge_check::{brute, counted, lines, seeded, Random, Tokens};
use std::collections::BTreeSet;

judge_check::standard_tests!("xor-closure-prefixes", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    counted(&values(rng, size))
}

fn brute_force(input: &mut Tokens) -> String {
    let values: Vec<u64> = input.counted();
    let missing =
        |prefix: &[u64]| brute::reachable(prefix).len() - BTreeSet::from_iter(prefix).len();
    lines((1..=values.len()).map(|len| missing(&values[..len])))
}

#[test]
fn largest_input() {
    let (rng, mut set) = (&mut seeded(), BTreeSet::new());
    let values = PlantedSpan::new(rng, 30, 59).values(rng, 100_000);
    let expected = values.iter().zip(1..).map(|(value, len)| {
        set.insert(value);
        (1 << len.min(30)) - set.len()
    });
    problem().check(&counted(&values), lines(expected));
}

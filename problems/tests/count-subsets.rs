use judge_check::generate::{target, values, PlantedSpan};
use judge_check::{brute, seeded, spaced, Random, Tokens};

judge_check::standard_tests!("count-subsets", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let values = values(rng, size);
    format!("{} {}\n{}\n", size, target(rng, &values), spaced(&values))
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, target): (usize, u64) = (input.read(), input.read());
    let xors = brute::subset_xors(&input.list(n));
    xors.iter()
        .filter(|&&xor| xor == target)
        .count()
        .to_string()
}

#[test]
fn largest_input() {
    let rng = &mut seeded();
    let span = PlantedSpan::new(rng, 30, 31);
    let input = format!(
        "100000 {}\n{}",
        span.nth(12_345),
        spaced(span.values(rng, 100_000))
    );
    problem().check(&input, brute::doubled(100_000 - 30, 1_000_000_007));
}

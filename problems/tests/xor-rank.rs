use judge_check::generate::{subset_xor, values, PlantedSpan};
use judge_check::{brute, counted, seeded, Random, Tokens};

judge_check::standard_tests!("xor-rank", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let values = values(rng, size + 5);
    format!("{}{}\n", counted(&values), subset_xor(rng, &values))
}

fn brute_force(input: &mut Tokens) -> String {
    let (xors, target): (_, u64) = (brute::subset_xors(&input.counted()), input.read());
    ((xors.iter().filter(|&&xor| xor < target).count() + 1) % 10_086).to_string()
}

#[test]
fn largest_input() {
    let (k, rng) = (123_456_789, &mut seeded());
    let span = PlantedSpan::new(rng, 28, 29);
    let input = format!("{}{}\n", counted(&span.values(rng, 100_000)), span.nth(k));
    problem().check(
        &input,
        (k * brute::doubled(100_000 - 28, 10_086) + 1) % 10_086,
    );
}

#[test]
fn the_target_must_be_reachable() {
    problem().check_rejects("2\n3 5\n4\n", "line 3: no subset XORs to 4");
}

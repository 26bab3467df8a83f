#[path = "shared/kth.rs"]
mod kth;

use judge_check::{seeded, Random, Tokens};

judge_check::standard_tests!("hdu-3949", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    format!(
        "2\n{}{}",
        kth::generate(rng, size),
        kth::generate(rng, size)
    )
}

fn brute_force(input: &mut Tokens) -> String {
    let mut output = String::new();
    for case in 1..=input.read::<usize>() {
        output += &format!("Case #{}:\n{}", case, kth::brute_force(input));
    }
    output
}

#[test]
fn largest_input() {
    let (mut input, mut expected, rng) = ("30\n".to_string(), String::new(), &mut seeded());
    for case in 1..=30 {
        let (case_input, answers) = kth::planted(rng, 10_000, 28 + case, 59);
        input += &case_input;
        expected += &format!("Case #{}:\n{}", case, answers);
    }
    problem().check(&input, expected);
}

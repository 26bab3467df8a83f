use judge_check::generate::{values, word, PlantedSpan};
use judge_check::{brute, lines, seeded, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("godzilla", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let (values, mut input) = (values(rng, size), format!("{}\n", 2 * size));
    for (len, value) in values.iter().enumerate() {
        let k = rng.random_range(1..=brute::reachable(&values[..len]).len());
        input += &format!("2 {}\n1 {}\n", k, value);
    }
    input
}

fn brute_force(input: &mut Tokens) -> String {
    let (mut values, mut answers) = (Vec::new(), Vec::new());
    for _ in 0..input.read::<usize>() {
        match input.read() {
            1 => values.push(input.read()),
            _ => answers.extend(
                brute::reachable(&values)
                    .into_iter()
                    .nth(input.read::<usize>() - 1),
            ),
        }
    }
    lines(answers)
}

#[test]
fn largest_input() {
    let (mut input, mut expected, rng) = ("1000000\n".to_string(), Vec::new(), &mut seeded());
    let span = PlantedSpan::new(rng, 25, 29);
    for (value, len) in span.values(rng, 500_000).iter().zip(1..) {
        let index = word(rng, len.min(25));
        input += &format!("1 {}\n2 {}\n", value, index + 1);
        expected.push(span.nth(index));
    }
    problem().check(&input, lines(expected));
}

#[test]
fn k_must_name_a_value() {
    problem().check_rejects("2\n1 5\n2 3\n", "line 3: expected k in 1..=2, found `3`");
    problem().check_rejects("1\n2 0\n", "line 2: expected k in 1..=1, found `0`");
}

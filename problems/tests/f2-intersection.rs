#[allow(dead_code)] // Its `main` is for `cargo judge`.
#[path = "checkers/f2-intersection.rs"]
mod checker;

use checker::check_bases;
use judge_check::generate::{values, PlantedSpan};
use judge_check::{brute, lines, seeded, spaced, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("f2-intersection", generate, brute_force, check_bases);

fn list(values: &[u64]) -> String {
    format!("{} {}\n", values.len(), spaced(values))
}

fn generate(rng: &mut Random, size: usize) -> String {
    let mut case = || {
        let values = values(rng, size + 4);
        let (left, right) = values.split_at(rng.random_range(0..=values.len()));
        list(left) + &list(right)
    };
    format!("2\n{}{}", case(), case())
}

fn brute_force(input: &mut Tokens) -> String {
    let cases = (0..input.read()).map(|_: usize| {
        let shared = &brute::reachable(&input.counted()) & &brute::reachable(&input.counted());
        let mut basis = Vec::new();
        while let Some(&value) = shared.difference(&brute::reachable(&basis)).next() {
            basis.push(value);
        }
        list(&basis)
    });
    cases.collect()
}

#[test]
fn largest_input() {
    // Of 30 independent values each side lacks one, so the other 28 span what they share.
    let (rng, mut cases, mut answers) = (&mut seeded(), Vec::new(), Vec::new());
    for _ in 0..100 {
        let mut rows = PlantedSpan::new(rng, 30, 30).values(rng, 30);
        rows.shuffle(rng);
        let mut right = rows[1..].to_vec();
        (1..29).for_each(|index| right[index] ^= right[index - 1]);
        cases.push(list(&rows[..29]) + &list(&right));
        answers.push(list(&rows[1..29]));
    }
    problem().check(
        &format!("100000\n{}", lines(cases).repeat(1000)),
        answers.concat().repeat(1000),
    );
}

#[test]
fn the_checker_rejects_wrong_bases_of_the_right_size() {
    let verdict = |output| check_bases("1  3 1 2 4  3 1 2 8", output, "2 1 2");
    assert_eq!(verdict("2 3 1"), Ok(()));
    assert_eq!(
        verdict("2 3 3"),
        Err("case 1: the values are dependent".into())
    );
    assert_eq!(
        verdict("2 1 4"),
        Err("case 1: a value lies outside a span".into())
    );
    assert_eq!(
        verdict("2 1 8"),
        Err("case 1: a value lies outside a span".into())
    );
    assert_eq!(
        verdict("1 1"),
        Err("case 1: expected 2 values, found 1".into())
    );
}

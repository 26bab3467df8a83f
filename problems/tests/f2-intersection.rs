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

/// The rank by schoolbook elimination: the checker meets spans too large to enumerate.
fn rank(values: &[u64]) -> usize {
    let (mut rows, mut rank) = (values.to_vec(), 0);
    while let Some(row) = rows.pop() {
        rank += (row != 0) as usize;
        rows.iter_mut()
            .for_each(|other| *other = (*other).min(*other ^ row));
    }
    rank
}

fn check_bases(input: &str, output: &str, expected: &str) -> Result<(), String> {
    let [mut input, mut output, mut expected] = [input, output, expected].map(Tokens::new);
    for case in 1..=input.read::<usize>() {
        let spans: [Vec<u64>; 2] = [input.counted(), input.counted()];
        let (size, due): (usize, _) = (output.try_read()?, expected.counted::<u64>().len());
        if size != due {
            return Err(format!(
                "case {}: expected {} values, found {}",
                case, due, size
            ));
        }
        let basis = (0..size)
            .map(|_| output.try_read())
            .collect::<Result<Vec<u64>, _>>()?;
        if rank(&basis) < size {
            return Err(format!("case {}: the values are dependent", case));
        }
        if spans
            .iter()
            .any(|span| rank(&[&span[..], &basis].concat()) > rank(span))
        {
            return Err(format!("case {}: a value lies outside a span", case));
        }
    }
    output.finish()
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

#[allow(dead_code)] // Its `main` is for `cargo judge`.
#[path = "checkers/f2-solve.rs"]
mod checker;

use checker::{check_solutions, matrix, times};
use judge_check::generate::word;
use judge_check::{lines, seeded, Random, Tokens};

judge_check::standard_tests!("f2-solve", generate, brute_force, check_solutions);

fn generate(rng: &mut Random, size: usize) -> String {
    let (text, height) = matrix::random(rng, size);
    format!(
        "{}{}\n",
        text,
        matrix::digits(word(rng, 64) * word(rng, 1), height)
    )
}

/// Only the first line of an answer, which is all that the checker takes from it.
fn brute_force(input: &mut Tokens) -> String {
    let (rows, width) = matrix::read(input);
    let b = matrix::read_digits(input, rows.len()).unwrap();
    let candidates =
        (0..1 << width).map(|x| Vec::from_iter((0..width).map(|at| (x >> at) & 1 == 1)));
    match candidates.filter(|x| times(&rows, x) == b).count() {
        0 => "-1".to_string(),
        solutions => solutions.trailing_zeros().to_string(),
    }
}

#[test]
fn largest_input() {
    // b is a column of the matrix, so there is a solution.
    let rows = matrix::largest(&mut seeded(), 4093);
    let b: String = rows.iter().map(|row| &row[4095..]).collect();
    problem().check(&format!("4096 4096\n{}{}\n", lines(&rows), b), 3);
}

#[test]
fn the_checker_rejects_wrong_answers_of_the_right_size() {
    let verdict = |output| check_solutions("1 3  110  1", output, "2");
    assert_eq!(verdict("2  011  111  001"), Ok(()));
    assert_eq!(
        verdict("2  001  110  001"),
        Err("the solution does not give b".into())
    );
    assert_eq!(
        verdict("2  100  100  001"),
        Err("a row is not in the null space".into())
    );
    assert_eq!(
        verdict("2  100  110  110"),
        Err("the rows are dependent".into())
    );
    assert_eq!(
        verdict("-1"),
        Err("line 1: expected `2`, found `-1`".into())
    );
}

#[test]
fn an_enormous_answer_is_refused_but_a_short_one_is_given() {
    let equation = |b| format!("1 31623\n{}\n{}\n", "0".repeat(31_623), b);
    for input in ["0 20000000 0\n", &equation(0)] {
        problem().check_rejects(input, "the answer has over 1000000000 digits");
    }
    problem().check(&equation(1), -1);
}

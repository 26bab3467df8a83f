#[path = "shared/matrix.rs"]
mod matrix;

use judge_check::{lines, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("f2-product", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let [n, m, k] = [(); 3].map(|_| rng.random_range(1..=size * size / 2 + 1));
    let (a, b) = (matrix::uniform(rng, n, m), matrix::uniform(rng, m, k));
    format!("{} {} {}\n{}{}", n, m, k, a, b)
}

fn brute_force(input: &mut Tokens) -> String {
    let [n, m, k]: [usize; 3] = [(); 3].map(|_| input.read());
    let a = matrix::read_rows(input, n, m);
    let b = matrix::read_rows(input, m, k);
    let entry = |i: usize, j: usize| (0..m).filter(|&t| a[i][t] && b[t][j]).count() % 2 == 1;
    lines((0..n).map(|i| matrix::spell((0..k).map(|j| entry(i, j)))))
}

#[test]
fn largest_input() {
    // Entry (i, j) of the triangle's square counts the numbers from i to j.
    let (triangle, stripes) = (matrix::triangle(), "10".repeat(2048));
    let square = (0..4096).map(|zeros| "0".repeat(zeros) + &stripes[..4096 - zeros]);
    let input = format!("4096 4096 4096\n{}{}", triangle, triangle);
    problem().check(&input, lines(square));
}

#[test]
fn any_size_may_be_zero() {
    problem().check("0 2 3\n101\n011\n", "");
    problem().check("2 0 1\n", "0\n0\n");
    problem().check("2 1 0\n1\n0\n", "\n\n");
}

#[test]
fn rows_have_the_stated_widths() {
    problem().check_rejects(
        "1 2 3\n10\n101\n01\n",
        "line 4: expected a binary string of length 3, found `01`",
    );
}

#[test]
fn an_enormous_answer_is_refused() {
    for input in ["20000000 0 20000000\n", "1001 0 999001\n"] {
        problem().check_rejects(input, "line 1: the answer has over 1000000000 digits");
    }
}

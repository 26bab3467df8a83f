#[path = "shared/matrix.rs"]
mod matrix;

use judge_check::{brute, lines, seeded, Random, Tokens};

judge_check::standard_tests!("f2-rank", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    matrix::random(rng, size + 2).0
}

fn brute_force(input: &mut Tokens) -> String {
    let number = |row: &Vec<bool>| row.iter().fold(0, |value, &bit| 2 * value + bit as u64);
    let rows: Vec<u64> = matrix::read(input).0.iter().map(number).collect();
    brute::reachable(&rows).len().trailing_zeros().to_string()
}

#[test]
fn largest_input() {
    let rows = matrix::largest(&mut seeded(), 4000);
    problem().check(&format!("4096 4096\n{}", lines(rows)), 4000);
}

#[test]
fn extreme_shapes() {
    let long = 1 << 24;
    problem().check(&format!("0 {}\n", long), 0);
    problem().check(&format!("{} 0\n", long), 0);
    problem().check(&format!("1 {}\n{}1\n", long, "0".repeat(long - 1)), 1);
    problem().check(&format!("{} 1\n{}1\n", long, "0\n".repeat(long - 1)), 1);
}

#[test]
fn rows_have_the_stated_width() {
    problem().check_rejects(
        "2 2\n10\n1\n",
        "line 3: expected a binary string of length 2, found `1`",
    );
}

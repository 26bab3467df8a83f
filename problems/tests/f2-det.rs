#[path = "shared/matrix.rs"]
mod matrix;

use judge_check::{lines, seeded, Tokens};

judge_check::standard_tests!("f2-det", matrix::square, brute_force);

/// Signs do not matter mod 2, so it counts the permutations that meet only ones.
fn brute_force(input: &mut Tokens) -> String {
    fn count(rows: &[Vec<bool>], used: u32) -> u64 {
        rows.split_first().map_or(1, |(row, rest)| {
            let free = (0..row.len()).filter(|&column| row[column] && used >> column & 1 == 0);
            free.map(|column| count(rest, used | 1 << column)).sum()
        })
    }
    let size = input.read();
    (count(&matrix::read_rows(input, size, size), 0) % 2).to_string()
}

#[test]
fn largest_input() {
    let mut rows = matrix::largest(&mut seeded(), 4096);
    problem().check(&format!("4096\n{}", lines(&rows)), 1);
    rows[4095] = rows[0].clone();
    problem().check(&format!("4096\n{}", lines(&rows)), 0);
}

#[test]
fn the_matrix_must_be_square() {
    problem().check_rejects(
        "2\n101\n011\n",
        "line 2: expected a binary string of length 2, found `101`",
    );
}

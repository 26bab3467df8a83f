#[path = "shared/matrix.rs"]
mod matrix;

use judge_check::{lines, Tokens};

judge_check::standard_tests!("f2-inverse", matrix::square, brute_force);

/// Row i of the inverse picks the subset of the rows that adds up to row i of the identity.
fn brute_force(input: &mut Tokens) -> String {
    let size = input.read();
    let rows = matrix::read_rows(input, size, size);
    let picks = |subset: usize| (0..size).map(move |row| subset >> row & 1 == 1);
    let sum_at = |subset: usize, column: usize| {
        let pairs = picks(subset).zip(&rows);
        pairs.fold(false, |sum, (picked, row)| sum ^ (picked & row[column]))
    };
    let inverse_row = |i: usize| {
        let gives_unit = |subset: &usize| (0..size).all(|j| sum_at(*subset, j) == (i == j));
        (0..1 << size)
            .find(gives_unit)
            .map(picks)
            .map(matrix::spell)
    };
    let inverse: Option<Vec<String>> = (0..size).map(inverse_row).collect();
    inverse.map_or("-1".to_string(), lines)
}

#[test]
fn largest_input() {
    // The triangle takes suffix sums, and differences of neighbours undo them.
    let row = |zeros: usize| ("0".repeat(zeros) + "11" + &"0".repeat(4096))[..4096].to_string();
    let input = format!("4096\n{}", matrix::triangle());
    problem().check(&input, lines((0..4096).map(row)));
}

#[test]
fn the_empty_matrix_is_its_own_inverse() {
    problem().check("0\n", "");
}

#[test]
fn only_binary_digits_are_entries() {
    problem().check_rejects(
        "2\n10\n02\n",
        "line 3: expected a binary string of length 2, found `02`",
    );
}

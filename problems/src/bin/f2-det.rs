//! Library Checker: Determinant of Matrix (Mod 2)
//! <https://judge.yosupo.jp/problem/matrix_det_mod_2>
//!
//! Find the determinant of a square matrix over GF(2).
//! Input: `N`, then N strings of N binary digits.
//!
//! The only value besides 0 is 1, so the determinant just says whether the rows are independent.
//! Gaussian elimination tells. Time O(N³ / 384), memory O(N² / 64).

use judge_io::{input, Count, Input, Output};
use xor_basis::BitMatrix;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let mut matrix = BitMatrix::new(n);
    for _ in 0..n {
        matrix.push_digits(source.binary_digits(n));
    }
    out.line(matrix.determinant() as u8);
}

fn main() {
    judge_io::run(solve);
}

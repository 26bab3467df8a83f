//! Library Checker: Inverse Matrix (Mod 2)
//! <https://judge.yosupo.jp/problem/inverse_matrix_mod_2>
//!
//! Invert a square matrix over GF(2), or print -1 if it has no inverse.
//! Input: `N`, then N strings of N binary digits.
//!
//! The row operations that turn the matrix into the identity turn the identity into the inverse.
//! They are done by the method of Four Russians. Time O(N³ / 384), memory O(N² / 64).

use judge_io::{input, Count, Input, Output};
use xor_basis::BitMatrix;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let mut matrix = BitMatrix::new(n);
    for _ in 0..n {
        matrix.push_digits(source.binary_digits(n));
    }
    match matrix.inverse() {
        Some(inverse) => inverse.rows().for_each(|row| writeln!(out, "{}", row)),
        None => out.line("-1"),
    }
}

fn main() {
    judge_io::run(solve);
}

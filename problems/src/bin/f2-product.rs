//! Library Checker: Matrix Product (Mod 2)
//! <https://judge.yosupo.jp/problem/matrix_product_mod_2>
//!
//! Multiply two matrices over GF(2).
//! Input: `N M K`, then A as N strings of M binary digits, then B as M strings of K. N K is at most 10^9.
//!
//! A row of AB is the XOR of the rows of B at which that row of A has ones. The method of Four
//! Russians adds six or more of them with one lookup. Time O(N M K / 384 + N K), memory
//! O((N + K) M / 64).

use judge_io::{input, reject, Count, Input, Output};
use xor_basis::BitMatrix;

/// The product can be far larger than the input, so its size has a limit, and it is made in bands.
const MOST_ENTRIES: usize = 1_000_000_000;
const BAND_ENTRIES: usize = 1 << 24;

fn read_matrix(source: &mut Input, height: usize, width: usize) -> BitMatrix {
    let mut matrix = BitMatrix::new(width);
    for _ in 0..height {
        matrix.push_digits(source.binary_digits(width));
    }
    matrix
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, m: Count, k: Count }
    if n.saturating_mul(k) > MOST_ENTRIES {
        reject(format!("the answer has over {} digits", MOST_ENTRIES));
    }
    let (a, b) = (read_matrix(source, n, m), read_matrix(source, m, k));
    let (mut rows, band_height) = (a.rows(), 1 + BAND_ENTRIES / (k + 1));
    while rows.len() > 0 {
        let band = BitMatrix::from_rows(m, rows.by_ref().take(band_height));
        for row in band.multiply(&b).rows() {
            writeln!(out, "{}", row);
        }
    }
}

fn main() {
    judge_io::run(solve);
}

//! Library Checker: Matrix Rank (Mod 2)
//! <https://judge.yosupo.jp/problem/matrix_rank_mod_2>
//!
//! Find the rank of a matrix over GF(2).
//! Input: `N M`, then N strings of M binary digits.
//!
//! The rank is the number of rows that survive Gaussian elimination, done here by the method of
//! Four Russians. Short rows are words, which go into a basis as they are read.
//! Time O(N M (1 + rank / 384)), memory O(N M / 64).

use judge_io::{input, Count, Input, Output};
use xor_basis::{Basis, BitMatrix};

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, m: Count }
    if m == 0 {
        return out.line(0);
    }
    if m <= 64 {
        let rows = source.stream_by(n, move |source| source.binary_value(m));
        return out.line(rows.collect::<Basis<u64>>().rank());
    }
    let mut matrix = BitMatrix::new(m);
    for _ in 0..n {
        matrix.push_digits(source.binary_digits(m));
    }
    out.line(matrix.rank());
}

fn main() {
    judge_io::run(solve);
}

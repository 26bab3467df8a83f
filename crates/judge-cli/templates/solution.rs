//! NAME: put the judge and the title here, and the link on the next line
//!
//! Find the rank of n values over GF(2).
//! Input: `n`, then n values.
//!
//! The rank is the number of values that a basis keeps. Time O(n log A), memory O(1).

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::Basis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let basis: Basis<u64> = source.stream(n, Unsigned).collect();
    out.line(basis.rank());
}

fn main() {
    judge_io::run(solve);
}

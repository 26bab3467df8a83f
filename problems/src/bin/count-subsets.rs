//! Subsets with a given XOR
//!
//! Count the subsets, the empty one included, whose XOR is s, modulo 10^9 + 7.
//! Input: `n s`, then n values.
//!
//! If s lies in the span, each of the n - rank dependent values may be taken or left, and the
//! others make up the difference in exactly one way. Time O(n log A), memory O(log A).

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::Basis;

const MODULUS: u64 = 1_000_000_007;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, target: Unsigned }
    let basis: Basis<u64> = source.stream(n, Unsigned).collect();
    out.line(basis.count_subsets(target, MODULUS));
}

fn main() {
    judge_io::run(solve);
}

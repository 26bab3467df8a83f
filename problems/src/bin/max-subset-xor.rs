//! SPOJ XMAX: XOR Maximization
//! <https://www.spoj.com/problems/XMAX/>
//!
//! Find the largest XOR of a subset. Also set as Luogu P3812, LibreOJ 113 and SGU 275.
//! Input: `n`, then n values.
//!
//! The subset XORs are the span of the values, and a basis reaches its largest value by
//! setting every pivot bit. Time O(n log A), memory O(log A).

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::Basis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let basis: Basis<u64> = source.stream(n, Unsigned).collect();
    writeln!(out, "{}", basis.maximize(0));
}

fn main() {
    judge_io::run(solve);
}

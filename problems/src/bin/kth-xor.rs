//! LibreOJ 114: k-th XOR
//! <https://loj.ac/p/114>
//!
//! For each k, find the k-th smallest of the distinct XORs of non-empty subsets, or -1.
//! Input: `n`, then n values, then `m`, then m values of k.
//!
//! In ascending order, the values of the span spell 0, 1, 2, … in their pivot bits. The value 0
//! counts only if some input was dependent. Time O((n + m) log A), memory O(log A).

use judge_io::{input, Between, Count, Input, Output, Unsigned};
use xor_basis::Basis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let basis: Basis<u64> = source.stream(n, Unsigned).collect();
    input! { from source, queries: Count }
    for k in source.stream(queries, Between(1, u64::MAX)) {
        match basis.nth_nonempty(k - 1) {
            Some(xor) => out.line(xor),
            None => out.line("-1"),
        }
    }
}

fn main() {
    judge_io::run(solve);
}

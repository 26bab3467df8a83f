//! Codeforces 1101G: (Zero XOR Subset)-less
//! <https://codeforces.com/problemset/problem/1101/G>
//!
//! Cut an array into as many segments as possible, so that no non-empty set of segments XORs
//! to 0. Print their number, or -1 if no cut works.
//! Input: `n`, then n values.
//!
//! The segments must be independent, so there are at most rank of them. They span the same as
//! the prefix XORs at the cuts, and a basis of those can include the whole array's XOR unless
//! that is 0. Time O(n log A), memory O(log A).

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::Basis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let mut total = 0;
    let values = source.stream(n, Unsigned);
    let basis: Basis<u64> = values.inspect(|value| total ^= value).collect();
    // An empty array is cut into no segments, which breaks no rule.
    if total == 0 && n > 0 {
        out.line("-1");
    } else {
        out.line(basis.rank());
    }
}

fn main() {
    judge_io::run(solve);
}

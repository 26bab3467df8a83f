//! Codeforces 959F: Mahmoud and Ehab and yet another xor task
//! <https://codeforces.com/problemset/problem/959/F>
//!
//! For each query, count the subsets of the first l values that XOR to x, modulo 10^9 + 7.
//! Input: `n q`, then n values, then q lines `l x`.
//!
//! If x lies in the span of the prefix, each of its l - rank dependent values may be taken or
//! left, and the others make up the difference. Time O((n + q) log A), memory O(log A + n / 1024).

use judge_io::{input, Count, Index, Input, Output, Unsigned};
use xor_basis::{BasisHistory, PowersOfTwo};

const MODULUS: u64 = 1_000_000_007;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, queries: Count }
    let history: BasisHistory<u64> = source.stream(n, Unsigned).collect();
    let powers = PowersOfTwo::new(n, MODULUS);
    for (last, x) in source.stream(queries, (Index(n), Unsigned)) {
        let len = last + 1;
        let subsets = powers.get(len - history.rank(len));
        out.line(if history.contains(len, x) { subsets } else { 0 });
    }
}

fn main() {
    judge_io::run(solve);
}

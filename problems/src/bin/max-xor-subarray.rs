//! CSES 1655: Maximum Xor Subarray
//! <https://cses.fi/problemset/task/1655>
//!
//! Find the largest XOR of a contiguous run of values.
//! Input: `n`, then n values.
//!
//! A run is the XOR of exactly two prefixes. A basis would mix any number of them, so this takes
//! a trie of the prefixes, which finds the best pair. Time O(n log A), memory O(n).

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::max_pair_xor;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let mut prefix = 0;
    let prefixes = source.stream(n, Unsigned).map(|value| {
        prefix ^= value;
        prefix
    });
    let with_empty = std::iter::once(0).chain(prefixes);
    out.line(max_pair_xor(with_empty).unwrap_or(0));
}

fn main() {
    judge_io::run(solve);
}

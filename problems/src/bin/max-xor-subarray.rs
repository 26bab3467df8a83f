//! CSES 1655: Maximum Xor Subarray
//! <https://cses.fi/problemset/task/1655>
//!
//! Find the largest XOR of a contiguous run of values.
//! Input: `n`, then n values.
//!
//! A run is the XOR of exactly two prefixes. A basis would mix any number of them, so this takes
//! a trie, which finds the best single partner for each prefix. Time O(n log A), memory O(n).

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::XorTrie;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let mut earlier = XorTrie::new();
    let (mut prefix, mut best) = (0, 0);
    for value in source.stream(n, Unsigned) {
        earlier.insert(prefix);
        prefix ^= value;
        let partner = earlier.farthest(prefix).expect("a prefix was inserted");
        best = best.max(prefix ^ partner);
    }
    out.line(best);
}

fn main() {
    judge_io::run(solve);
}

//! Codeforces 888G: Xor-MST
//! <https://codeforces.com/problemset/problem/888/G>
//!
//! Every two values are joined by an edge that weighs their XOR. Find the weight of a minimum
//! spanning tree.
//! Input: `n`, then n values.
//!
//! Split the values at the highest bit where they differ. Any edge across is heavier than every
//! edge within, so the tree has just one: the closest pair, found by walking down both halves of
//! the trie together. Time O(n log² A), memory O(n).

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::xor_mst_weight;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    out.line(xor_mst_weight(source.stream(n, Unsigned)));
}

fn main() {
    judge_io::run(solve);
}

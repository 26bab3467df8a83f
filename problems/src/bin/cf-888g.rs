//! Codeforces 888G: Xor-MST
//! <https://codeforces.com/problemset/problem/888/G>
//!
//! Every two values are joined by an edge that weighs their XOR. Find the weight of a minimum
//! spanning tree.
//! Input: `n`, then n values.
//!
//! Split the values at the highest bit where they differ. Any edge across is heavier than every
//! edge within, so the tree has just one: the closest pair, which a trie finds.
//! Time O(n log n log A), memory O(n).

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::XorTrie;

/// The values must be sorted and distinct. Each call uses up a bit, so at most 64 are open.
fn tree_weight(values: &[u64]) -> u128 {
    let differing = match values {
        [first, .., last] => first ^ last,
        _ => return 0,
    };
    let bit = 1 << (63 - differing.leading_zeros());
    let (low, high) = values.split_at(values.partition_point(|value| value & bit == 0));
    let (few, many) = if low.len() < high.len() {
        (low, high)
    } else {
        (high, low)
    };
    let trie: XorTrie<u64> = few.iter().copied().collect();
    let across = many
        .iter()
        .filter_map(|&value| Some(value ^ trie.nearest(value)?));
    let lightest = across.min().expect("neither half is empty");
    lightest as u128 + tree_weight(low) + tree_weight(high)
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let mut values: Vec<u64> = source.stream(n, Unsigned).collect();
    values.sort_unstable();
    values.dedup();
    out.line(tree_weight(&values));
}

fn main() {
    judge_io::run(solve);
}

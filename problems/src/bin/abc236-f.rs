//! AtCoder ABC236 F: Spices
//! <https://atcoder.jp/contests/abc236/tasks/abc236_f>
//!
//! Buy the cheapest set of values whose subsets XOR to each of 1..2^N.
//! Input: `N`, then the costs of the values 1, 2, …, 2^N - 1.
//!
//! That is a basis of least weight. Independent sets form a matroid, so it is enough to let each
//! value push out the dearest one that it makes needless. Time O(2^N N), memory O(N).

use judge_io::{input, Between, Input, Output, Unsigned};
use std::cmp::Reverse;
use xor_basis::KeyedBasis;

fn solve(source: &mut Input, out: &mut Output) {
    // 2^24 costs are about as many as any count may be.
    input! { from source, n: with Between(0, 24) }
    let mut basis = KeyedBasis::new();
    for (cost, value) in source.stream((1 << n) - 1, Unsigned).zip(1u32..) {
        basis.insert(value, Reverse(cost));
    }
    out.line(basis.keys().map(|Reverse(cost)| cost as u128).sum::<u128>());
}

fn main() {
    judge_io::run(solve);
}

//! AtCoder ABC141 F: Xor Sum 3
//! <https://atcoder.jp/contests/abc141/tasks/abc141_f>
//!
//! Split the values into two non-empty groups, so that the sum of the groups' XORs is largest.
//! Input: `N`, then N values.
//!
//! A bit of the total XOR lands in exactly one group, whatever the split. Any other bit lands in
//! both or neither, so maximise a subset's XOR on those bits alone and count it twice.
//! Time O(N log A), memory O(log A).

use judge_io::{input, reject, Count, Input, Output, Unsigned};
use xor_basis::Basis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    if n < 2 {
        reject("two groups need at least two values");
    }
    let mut total = 0;
    let values = source.stream(n, Unsigned);
    let basis: Basis<u64> = values.inspect(|value| total ^= value).collect();
    // Masking is linear, so the masked rows span the same as the masked values.
    let masked: Basis<u64> = basis.rows().map(|row| row & !total).collect();
    out.line(total as u128 + 2 * masked.maximize(0) as u128);
}

fn main() {
    judge_io::run(solve);
}

//! CS Academy: Xor Closure
//! <https://csacademy.com/contest/archive/task/xor-closure/>
//!
//! Count the values that a set lacks before the XOR of any two members is a member too.
//! Input: `n`, then n values. A repeated value counts once.
//!
//! The smallest closed set around the values is their span, which has 2^rank members,
//! 0 among them. Time O(n log A), memory O(n).

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::{count_distinct, Basis};

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let values: Vec<u64> = source.stream(n, Unsigned).collect();
    let basis: Basis<u64> = values.iter().copied().collect();
    out.line((1u128 << basis.rank()) - count_distinct(&values) as u128);
}

fn main() {
    judge_io::run(solve);
}

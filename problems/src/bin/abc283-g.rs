//! AtCoder ABC283 G: Partial Xor Enumeration
//! <https://atcoder.jp/contests/abc283/tasks/abc283_g>
//!
//! Sort the distinct XORs of all subsets, the empty one too, and list the L-th to the R-th.
//! Input: `N L R`, then N values. At most 20,000,000 XORs are listed.
//!
//! The span comes in ascending order, and can jump to any position in it.
//! Time O(N log A + R − L), memory O(log A).

use judge_io::{input, reject, Between, Count, Input, Output, Unsigned};
use xor_basis::Basis;

const MOST_LISTED: u64 = 20_000_000;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, first: with Between(1, u64::MAX) }
    input! { from source, last: with Between(first, first.saturating_add(MOST_LISTED - 1)) }
    let basis: Basis<u64> = source.stream(n, Unsigned).collect();
    if basis.nth(last - 1).is_none() {
        reject(format!("there are fewer than {} distinct XORs", last));
    }
    out.spaced(basis.span().take(last as usize).skip(first as usize - 1));
}

fn main() {
    judge_io::run(solve);
}

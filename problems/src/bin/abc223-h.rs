//! AtCoder ABC223 H: Xor Query
//! <https://atcoder.jp/contests/abc223/tasks/abc223_h>
//!
//! For each range of an array, say whether some subset of it XORs to X.
//! Input: `N Q`, then N values, then Q lines `L R X`.
//!
//! The sweep of `cf-1100f` gives the basis of each range, and X must lie in its span. X = 0 is
//! met by the empty subset. Time O((N + Q) log A), memory O(N + Q).

use judge_io::{input, Count, Input, Interval, Output, Unsigned};
use xor_basis::ranges_contain;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, queries: Count }
    let values: Vec<u64> = source.stream(n, Unsigned).collect();
    let (ranges, targets): (Vec<_>, Vec<_>) =
        source.stream(queries, (Interval(n), Unsigned)).unzip();
    for found in ranges_contain(&values, &ranges, &targets) {
        out.line(if found { "Yes" } else { "No" });
    }
}

fn main() {
    judge_io::run(solve);
}

//! Codeforces 1100F: Ivan and Burgers
//! <https://codeforces.com/problemset/problem/1100/F>
//!
//! For each range of an array, find the largest XOR of a subset.
//! Input: `n`, then n values, then `q`, then q lines `l r`.
//!
//! Sweep r to the right with a basis that prefers later values. Its rows from index l on are
//! then a basis of the range. Time O((n + q) log A), memory O(n + q).

use judge_io::{input, Count, Input, Interval, Output, Unsigned};
use xor_basis::range_maxima;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let values: Vec<u64> = source.stream(n, Unsigned).collect();
    input! { from source, queries: Count }
    let ranges: Vec<_> = source.stream(queries, Interval(n)).collect();
    for best in range_maxima(&values, &ranges) {
        out.line(best);
    }
}

fn main() {
    judge_io::run(solve);
}

//! Library Checker: Intersection of F2 vector spaces
//! <https://judge.yosupo.jp/problem/intersection_of_f2_vector_spaces>
//!
//! Given two spans, print the size of a basis of their intersection, and that basis.
//! Input: `T`, then for each case two lines, each a count and that many values.
//!
//! Reduce each row of one span by the other span. Rows whose remainders cancel combine into a
//! value of both. Time O(log² A) a case, memory O(log A).

use judge_io::{Count, Input, Output, Unsigned};
use proconio::input;
use xor_basis::Basis;

fn read_span(source: &mut Input) -> Basis<u64> {
    input! { from &mut *source, count: Count }
    source.stream(count, Unsigned).collect()
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from &mut *source, cases: Count }
    for _ in 0..cases {
        let shared = read_span(source).intersection(&read_span(source));
        out.spaced(std::iter::once(shared.rank() as u64).chain(shared.rows()));
    }
}

fn main() {
    judge_io::run(solve);
}

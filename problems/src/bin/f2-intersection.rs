//! Library Checker: Intersection of F2 vector spaces
//! <https://judge.yosupo.jp/problem/intersection_of_f2_vector_spaces>
//!
//! Given two spans, print the size of a basis of their intersection, and that basis.
//! Input: `T`, then for each case two lines, each a count and that many values.
//!
//! Reduce each row of one span by the other span. Rows whose remainders cancel combine into a
//! value of both. Time O(log² A) a case, memory O(log A).

use judge_io::{input, Count, Input, Output, Unsigned};
use std::iter::once;
use xor_basis::Basis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, cases: Count }
    let mut spans = [Basis::new(), Basis::new()];
    for _ in 0..cases {
        for span in &mut spans {
            input! { from source, count: Count }
            span.clear();
            span.extend(source.stream(count, Unsigned));
        }
        let shared = spans[0].intersection(&spans[1]);
        out.spaced(once(shared.rank() as u64).chain(shared.rows()));
    }
}

fn main() {
    judge_io::run(solve);
}

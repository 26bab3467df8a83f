//! Library Checker: Intersection of F2 vector spaces
//! <https://judge.yosupo.jp/problem/intersection_of_f2_vector_spaces>
//!
//! Given two spans, print the size of a basis of their intersection, and that basis.
//! Input: `T`, then for each case two lines, each a count and that many values.
//!
//! Reduce each row of one span by the other span. Rows whose remainders cancel combine into a
//! value of both. Time O(log² A) a case, memory O(log A) beyond its values.

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::{Basis, Word};

fn print_shared<W: Word>(spans: &[Vec<u64>; 2], as_word: impl Fn(u64) -> W, out: &mut Output) {
    let basis = |side: usize| -> Basis<W> { spans[side].iter().map(|&v| as_word(v)).collect() };
    let shared = basis(0).intersection(&basis(1));
    out.spaced(std::iter::once(shared.rank() as u128).chain(shared.rows().map(W::into)));
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, cases: Count }
    let mut spans = [Vec::new(), Vec::new()];
    for _ in 0..cases {
        for values in &mut spans {
            input! { from source, count: Count }
            values.clear();
            values.extend(source.stream(count, Unsigned));
        }
        // The narrowest word that fits is the quickest.
        if spans.iter().flatten().all(|value| value >> 32 == 0) {
            print_shared(&spans, |value| value as u32, out);
        } else {
            print_shared(&spans, |value| value, out);
        }
    }
}

fn main() {
    judge_io::run(solve);
}

//! Codeforces 587E: Duff as a Queen
//! <https://codeforces.com/problemset/problem/587/E>
//!
//! XOR a number into a range of an array, or count the distinct subset XORs of a range.
//! Input: `n q`, then n values, then q lines `1 l r k` or `2 l r`.
//!
//! Store the XOR of each value with the one before. A range update then changes two of these
//! differences, and a range spans the same as its first value and the differences inside it.
//! Time O(n log A + q log n log² A), memory O(n).

use judge_io::{input, Between, Count, Input, Interval, Output, Unsigned};
use xor_basis::SegmentTree;

/// A Fenwick tree of the updates, which says what has been XORed into each value.
struct Updates(Vec<u64>);

impl Updates {
    fn apply_from(&mut self, mut index: usize, change: u64) {
        while index < self.0.len() {
            self.0[index] ^= change;
            index |= index + 1;
        }
    }

    fn at(&self, index: usize) -> u64 {
        let (mut end, mut change) = (index + 1, 0);
        while end > 0 {
            change ^= self.0[end - 1];
            end &= end - 1;
        }
        change
    }
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, queries: Count }
    let initial: Vec<u64> = source.stream(n, Unsigned).collect();
    let before = std::iter::once(&0).chain(&initial);
    let mut differences: SegmentTree<u64> = before.zip(&initial).map(|(a, b)| a ^ b).collect();
    let mut updates = Updates(vec![0; n]);
    for _ in 0..queries {
        input! { from source, kind: with Between(1, 2), range: with Interval(n) }
        if kind == 1 {
            input! { from source, change: Unsigned }
            for &index in [range.start, range.end].iter().filter(|&&index| index < n) {
                differences.set(index, differences.values()[index] ^ change);
                updates.apply_from(index, change);
            }
        } else {
            let mut basis = differences.basis(range.start + 1..range.end);
            basis.insert(initial[range.start] ^ updates.at(range.start));
            out.line(1u128 << basis.rank());
        }
    }
}

fn main() {
    judge_io::run(solve);
}

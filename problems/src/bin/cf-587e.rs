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
use std::mem::replace;
use xor_basis::SegmentTree;

/// The Fenwick tree has one entry for so many differences, so that it stays in the cache.
const BLOCK: usize = 16;

/// An array that is stored as the XOR of each value with the one before.
struct Array {
    differences: SegmentTree<u64>,
    /// A Fenwick tree of the blocks' XORs.
    blocks: Vec<u64>,
}

impl Array {
    fn new(values: impl Iterator<Item = u64>) -> Self {
        let mut before = 0;
        let differences: SegmentTree<u64> = values
            .map(|value| value ^ replace(&mut before, value))
            .collect();
        let mut blocks = vec![0; differences.len() / BLOCK];
        for (block, values) in differences.values().chunks(BLOCK).enumerate() {
            xor_into(&mut blocks, block, xor_of(values));
        }
        Array {
            differences,
            blocks,
        }
    }

    fn xor_from(&mut self, index: usize, change: u64) {
        if let Some(&old) = self.differences.values().get(index) {
            self.differences.set(index, old ^ change);
            xor_into(&mut self.blocks, index / BLOCK, change);
        }
    }

    fn get(&self, index: usize) -> u64 {
        let mut end = index / BLOCK;
        let mut value = xor_of(&self.differences.values()[end * BLOCK..=index]);
        while end > 0 {
            value ^= self.blocks[end - 1];
            end &= end - 1;
        }
        value
    }
}

fn xor_into(fenwick: &mut [u64], mut index: usize, change: u64) {
    while index < fenwick.len() {
        fenwick[index] ^= change;
        index |= index + 1;
    }
}

fn xor_of(values: &[u64]) -> u64 {
    values.iter().fold(0, |xor, value| xor ^ value)
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, queries: Count }
    let mut array = Array::new(source.stream(n, Unsigned));
    for _ in 0..queries {
        input! { from source, kind: with Between(1, 2), range: with Interval(n) }
        if kind == 1 {
            input! { from source, change: Unsigned }
            array.xor_from(range.start, change);
            array.xor_from(range.end, change);
        } else {
            let mut basis = array.differences.basis(range.start + 1..range.end);
            basis.insert(array.get(range.start));
            out.line(1u128 << basis.rank());
        }
    }
}

fn main() {
    judge_io::run(solve);
}

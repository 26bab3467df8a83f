//! Xor Closure, for every prefix
//!
//! After each value, count the values that the set so far lacks to be closed under XOR.
//! Input: `n`, then n values. A repeated value counts once.
//!
//! A basis is ready after every insertion, so the answer of `xor-closure`, 2^rank less the size
//! of the set, can be read off as the values come. Time O(n log A), memory O(n).

use judge_io::{input, Count, Input, Output, Unsigned};
use std::collections::HashSet;
use xor_basis::Basis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let (mut basis, mut set) = (Basis::new(), HashSet::new());
    for value in source.stream(n, Unsigned) {
        basis.insert(value);
        set.insert(value);
        out.line((1u128 << basis.rank()) - set.len() as u128);
    }
}

fn main() {
    judge_io::run(solve);
}

//! Codeforces 1336E: Chiori and Doll Picking
//! <https://codeforces.com/contest/1336/problem/E2>
//!
//! For each i in 0..=m, count the subsets whose XOR has i set bits, modulo 998,244,353.
//! This is the hard version, and solves the easy one too.
//! Input: `n m`, then n values below 2^m.
//!
//! Every value of the span has 2^(n - rank) subsets. A small span is walked. A large one has a
//! small orthogonal complement, whose counts give its own. Time O(n m + 2^(m/2)), memory O(m).

use judge_io::{input, Between, Count, Input, Output};
use xor_basis::{power_of_two, Basis};

const MODULUS: u64 = 998_244_353;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, m: with Between(0, 64) }
    let largest = ((1u128 << m) - 1) as u64;
    let basis: Basis<u64> = source.stream(n, Between(0, largest)).collect();
    let subsets_each = power_of_two(basis.nullity(), MODULUS) as u128;
    let counts = &basis.count_by_popcount()[..=m as usize];
    out.spaced(
        counts
            .iter()
            .map(|count| count * subsets_each % MODULUS as u128),
    );
}

fn main() {
    judge_io::run(solve);
}

//! CodeChef XORCMPNT: Xor Components
//! <https://www.codechef.com/problems/XORCMPNT>
//!
//! Each given x joins every vertex u of 0..2^K to u ^ x. Count the connected components.
//! Input: `T`, then for each case `K M` and M values below 2^K.
//!
//! A vertex reaches exactly the vertices that differ from it by a value of the span, so every
//! component has 2^rank of the 2^K vertices. Time O(M K) a case, memory O(K).

use judge_io::{input, Between, Count, Input, Output};
use xor_basis::Basis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, cases: Count }
    let mut basis = Basis::new();
    for _ in 0..cases {
        input! { from source, k: with Between(0, 127), m: Count }
        let largest = ((1u128 << k.min(64)) - 1) as u64;
        basis.clear();
        basis.extend(source.stream(m, Between(0, largest)));
        out.line(1u128 << (k as usize - basis.rank()));
    }
}

fn main() {
    judge_io::run(solve);
}

//! Codeforces group contest: Godzilla and Pretty XOR
//! <https://codeforces.com/group/qcIqFPYhVr/contest/203881/problem/S>
//!
//! Values arrive one by one. Between them, find the k-th smallest distinct subset XOR so far,
//! where the empty subset makes 0 the first.
//! Input: `n`, then n lines `1 k` (insert k) or `2 k` (ask).
//!
//! The k-th value of the span is the one whose pivot bits spell k - 1, and a basis can find it
//! after any insertion. Time O(n log A), memory O(log A).

use judge_io::{input, reject, Between, Count, Input, Output, Unsigned};
use xor_basis::Basis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let mut basis = Basis::new();
    for (kind, k) in source.stream(n, (Between(1, 2), Unsigned)) {
        if kind == 1 {
            basis.insert(k);
        } else if let Some(xor) = k.checked_sub(1).and_then(|index| basis.nth(index)) {
            out.line(xor);
        } else {
            let size = 1u128 << basis.rank();
            reject(format!("expected k in 1..={}, found `{}`", size, k));
        }
    }
}

fn main() {
    judge_io::run(solve);
}

//! Luogu P4869: The place of a subset XOR
//! <https://www.luogu.com.cn/problem/P4869>
//!
//! Sort the XORs of all 2^n subsets, and find the first place of Q, from 1, modulo 10086.
//! Input: `n`, then n values, then `Q`.
//!
//! Every value of the span appears equally often, so multiply that by the number of values
//! below Q. Time O(n log A), memory O(log A).

use judge_io::{input, reject, Count, Input, Output, Unsigned};
use xor_basis::Basis;

const MODULUS: u64 = 10_086;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let basis: Basis<u64> = source.stream(n, Unsigned).collect();
    input! { from source, target: Unsigned }
    if !basis.contains(target) {
        reject(format!("no subset XORs to {}", target));
    }
    let copies = basis.count_subsets(target, MODULUS);
    out.line((basis.count_below(target) % MODULUS * copies + 1) % MODULUS);
}

fn main() {
    judge_io::run(solve);
}

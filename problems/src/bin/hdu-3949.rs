//! HDU 3949: XOR
//! <http://acm.hdu.edu.cn/showproblem.php?pid=3949>
//!
//! For each k, find the k-th smallest of the distinct XORs of non-empty subsets, or -1.
//! Input: `T`, then for each case `n`, n values, `m` and m values of k.
//!
//! This is `kth-xor` with several cases. Time O((n + m) log A) a case, memory O(log A).

use judge_io::{input, Between, Count, Input, Output, Unsigned};
use xor_basis::Basis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, cases: Count }
    for case in 1..=cases {
        writeln!(out, "Case #{}:", case);
        input! { from source, n: Count }
        let basis: Basis<u64> = source.stream(n, Unsigned).collect();
        input! { from source, queries: Count }
        for k in source.stream(queries, Between(1, u64::MAX)) {
            out.line(basis.nth_nonempty(k - 1).map_or(-1, i128::from));
        }
    }
}

fn main() {
    judge_io::run(solve);
}

//! Codeforces 1902F: Trees and XOR Queries Again
//! <https://codeforces.com/contest/1902/problem/F>
//!
//! For each path in a tree, say whether some subset of its vertices' values XORs to k.
//! Input: `n`, then n values, then n - 1 lines `u v`, then `q`, then q lines `x y k`.
//!
//! A basis of a vertex's way to the root can prefer deeper values. A path is two
//! such ways, cut off at the depth where they meet.
//! Time O(n log A + q log² A), memory O(n log A).

use judge_io::{input, reject, Count, Index, Input, Output, Unsigned};
use xor_basis::PathBasis;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let values: Vec<u64> = source.stream(n, Unsigned).collect();
    let edges: Vec<_> = source
        .stream(n.saturating_sub(1), (Index(n), Index(n)))
        .collect();
    let tree = PathBasis::new(&values, &edges).unwrap_or_else(|| reject("the edges form no tree"));

    input! { from source, queries: Count }
    let (paths, targets): (Vec<_>, Vec<_>) = source
        .stream(queries, ((Index(n), Index(n)), Unsigned))
        .unzip();
    for found in tree.answer_paths(&paths, |i, basis| basis.contains(targets[i])) {
        out.line(if found { "YES" } else { "NO" });
    }
}

fn main() {
    judge_io::run(solve);
}

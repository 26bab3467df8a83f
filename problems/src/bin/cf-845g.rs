//! Codeforces 845G: Shortest Path Problem?
//! <https://codeforces.com/problemset/problem/845/G>
//!
//! Find the smallest XOR of edge weights over the walks from vertex 1 to vertex n.
//! Input: `n m`, then m lines `x y w`.
//!
//! Every walk is one fixed path plus some cycles, so minimise that path over the
//! span of the cycles. Time O(n + m (log n + log W)), memory O(n).

use judge_io::{input, reject, Count, Edge, Input, Output};
use xor_basis::CycleSpace;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, m: Count }
    if n == 0 {
        reject("the graph has no vertex 1");
    }
    let mut graph = CycleSpace::new(n);
    graph.extend(source.stream(m, Edge(n)));
    match graph.min_walk(0, n - 1) {
        Some(xor) => writeln!(out, "{}", xor),
        None => reject(format!("no walk leads from vertex 1 to vertex {}", n)),
    }
}

fn main() {
    judge_io::run(solve);
}

//! Codeforces 1218D: Xor Spanning Tree
//! <https://codeforces.com/problemset/problem/1218/D>
//!
//! In a connected graph whose cycles share no edge, find the smallest XOR of a spanning tree's
//! weights, and how many trees have it, modulo 10^9 + 7.
//! Input: `N M`, then M lines `U V W`. The method keeps a table by weight, so W is below 2^20.
//!
//! A spanning tree leaves out exactly one edge of each cycle. Counting those choices by their XOR
//! is one XOR convolution per cycle. Time O(N + M + cycles W log W), memory O(N + M + W).

use judge_io::{input, reject, Between, Count, Index, Input, Output};
use xor_basis::xor_convolution;

const MODULUS: u64 = 1_000_000_007;
const WEIGHT: Between = Between(0, (1 << 20) - 1);
/// Each cycle costs a pass over the table of weights. The statement needs 42 · 2^17 entries in all.
const MOST_ENTRIES: usize = 1 << 27;

/// The edges of each cycle, by index.
fn cycles(n: usize, edges: &[(usize, usize, u64)]) -> Vec<Vec<usize>> {
    let far_end = |edge: usize, near: usize| edges[edge].0 ^ edges[edge].1 ^ near;
    let mut touching = vec![Vec::new(); n];
    for (edge, &(u, v, _)) in edges.iter().enumerate() {
        touching[u].push(edge);
        touching[v].push(edge);
    }
    // A search from vertex 0 gives a spanning tree.
    let (mut depth, mut edge_up, mut in_tree) =
        (vec![None; n], vec![None; n], vec![false; edges.len()]);
    let mut open = vec![0];
    depth[0] = Some(0);
    while let Some(u) = open.pop() {
        for &edge in &touching[u] {
            let v = far_end(edge, u);
            if depth[v].is_none() {
                depth[v] = depth[u].map(|depth: usize| depth + 1);
                edge_up[v] = Some(edge);
                in_tree[edge] = true;
                open.push(v);
            }
        }
    }
    if depth.contains(&None) {
        reject("the graph is not connected");
    }
    // Every other edge closes a cycle, which uses up the tree edges between its ends.
    let close = |edge: usize| {
        let (mut cycle, (mut u, mut v, _)) = (vec![edge], edges[edge]);
        while u != v {
            let lower = if depth[u] > depth[v] { &mut u } else { &mut v };
            let up = edge_up[*lower]
                .take()
                .unwrap_or_else(|| reject("two cycles share an edge"));
            cycle.push(up);
            *lower = far_end(up, *lower);
        }
        cycle
    };
    (0..edges.len())
        .filter(|&edge| !in_tree[edge])
        .map(close)
        .collect()
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, m: Count }
    let mut edges = Vec::new();
    for _ in 0..m {
        input! { from source, u: with Index(n), v: with Index(n), w: with WEIGHT }
        edges.push((u, v, w));
    }
    if n == 0 || n > m + 1 {
        reject("the graph is not connected");
    }
    let cycles = cycles(n, &edges);
    let heaviest = cycles.iter().flatten().map(|&edge| edges[edge].2).max();
    let most_cycles = MOST_ENTRIES / (heaviest.unwrap_or(0) as usize + 1).next_power_of_two();
    if cycles.len() > most_cycles {
        reject(format!("such weights allow at most {} cycles", most_cycles));
    }
    // The ways to leave out each XOR. Counts stay in 1..=MODULUS, so that 0 means "no way".
    let mut ways = vec![1];
    for cycle in cycles {
        let mut by_weight = Vec::new();
        for weight in cycle.iter().map(|&edge| edges[edge].2 as usize) {
            by_weight.resize(by_weight.len().max(weight + 1), 0);
            by_weight[weight] += 1;
        }
        ways = xor_convolution(&ways, &by_weight);
        for count in ways.iter_mut().filter(|count| **count > MODULUS) {
            *count = (*count - 1) % MODULUS + 1;
        }
    }
    let total = edges.iter().fold(0, |xor, edge| xor ^ edge.2);
    let trees = ways.iter().zip(0..).filter(|&(&count, _)| count > 0);
    let best = trees
        .map(|(count, left_out)| [total ^ left_out, count % MODULUS])
        .min();
    out.spaced(best.expect("a connected graph has a spanning tree"));
}

fn main() {
    judge_io::run(solve);
}

//! Luogu P3733: Closed walks in a changing graph
//! <https://www.luogu.com.cn/problem/P3733>
//!
//! Extra edges come, change weight and go in a connected graph. At first and after each change,
//! find the largest XOR of a closed walk from vertex 1. Weights and answers are in binary.
//! Input: `n m Q`, m lines `u v w`, then Q lines `Add x y w`, `Change k w` or `Cancel k`, where k
//! counts the `Add`s from 1. For a longest weight of L digits, (m + Q + 1) L is at most 10^9.
//!
//! Each edge outside a spanning tree closes one cycle. Keyed by the time when the edge goes, that
//! cycle never has to be deleted: a query ignores the rows whose time is up.
//! Time O((m + Q) L (L + log n) / 64), memory O((m + Q) L / 64).

use judge_io::{input, reject, Count, Index, Input, Output};
use xor_basis::{BitVector, WideForest, WideKeyedBasis};

const DISCONNECTED: &str = "the fixed edges do not connect the graph";
/// One long weight makes every weight and every answer as long.
const MOST_DIGITS: usize = 1_000_000_000;

/// Its two ends and its weight.
type Edge = (usize, usize, BitVector);
/// An extra edge, and the last moment at which it is there.
type Life = (Edge, usize);

fn read_weight(source: &mut Input, u: usize, v: usize) -> Edge {
    (u, v, BitVector::from_digits(source.binary_number()))
}

fn read_edge(source: &mut Input, n: usize) -> Edge {
    input! { from source, u: with Index(n), v: with Index(n) }
    read_weight(source, u, v)
}

/// What begins at each moment from 0 to `count`. A `Change` ends one life and begins another.
fn read_lives(source: &mut Input, n: usize, count: usize) -> Vec<Option<Life>> {
    let mut lives: Vec<Option<Life>> = vec![None];
    // For each `Add`, the moment of its latest change.
    let mut latest = Vec::new();
    for now in 1..=count {
        let kind = source.one_of(&["Add", "Change", "Cancel"]);
        let edge = if kind == "Add" {
            latest.push(now);
            Some(read_edge(source, n))
        } else {
            input! { from source, k: with Index(latest.len()) }
            let ((u, v, _), until) = match &mut lives[latest[k]] {
                Some(life) => life,
                None => reject(format!("edge {} has been cancelled", k + 1)),
            };
            *until = now - 1;
            latest[k] = now;
            (kind == "Change").then(|| read_weight(source, *u, *v))
        };
        lives.push(edge.map(|edge| (edge, count)));
    }
    lives
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, m: Count, changes: Count }
    if m + 1 < n {
        reject(DISCONNECTED);
    }
    let mut fixed = Vec::new();
    for _ in 0..m {
        fixed.push(read_edge(source, n));
    }
    let lives = read_lives(source, n, changes);
    let extra_edges = lives.iter().flatten().map(|(edge, _)| edge);
    let widths = fixed.iter().chain(extra_edges).map(|edge| edge.2.width());
    let width = widths.max().unwrap_or(0);
    if (m + changes + 1).saturating_mul(width) > MOST_DIGITS {
        reject(format!("the cycles take over {} digits", MOST_DIGITS));
    }

    let (mut tree, mut cycles) = (WideForest::new(n, width), WideKeyedBasis::new(width));
    for (u, v, weight) in fixed {
        if let Some(cycle) = tree.insert(u, v, &weight.resized(width)) {
            cycles.insert(&cycle, changes);
        }
    }
    if tree.len() + 1 != n {
        reject(DISCONNECTED);
    }
    for (now, life) in lives.into_iter().enumerate() {
        if let Some(((u, v, weight), until)) = life {
            let cycle = tree.insert(u, v, &weight.resized(width));
            cycles.insert(&cycle.expect("the tree is whole"), until);
        }
        writeln!(out, "{:b}", cycles.maximize(now, &BitVector::new(width)));
    }
}

fn main() {
    judge_io::run(solve);
}

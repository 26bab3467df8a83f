//! Codeforces 938G: Shortest Path Queries
//! <https://codeforces.com/problemset/problem/938/G>
//!
//! Edges come and go. Between the changes, find the smallest XOR of a walk from x to y.
//! Input: `n m`, m lines `x y d`, `q`, then q lines `1 x y d` (add), `2 x y` (remove) or `3 x y`.
//!
//! Each edge lives through a run of questions. Halve the questions again and again: add the edges
//! that live through a whole part, answer it, and roll them back. Nothing is ever deleted.
//! Time O((m + q) log q (log n + log W)), memory O(n + m + q).

use judge_io::{input, reject, Between, Count, Edge, Index, Input, Output};
use std::collections::HashMap;
use std::ops::Range;
use xor_basis::CycleSpace;

/// An edge, and the questions that it is there for.
type Life = ((usize, usize, u64), Range<usize>);
type Ends = (usize, usize);

/// Answers `questions[part]`, adding those of `lives` that the callers have not.
fn answer(
    graph: &mut CycleSpace<u64>,
    lives: &[&Life],
    questions: &[Ends],
    part: Range<usize>,
    out: &mut Output,
) {
    let before = graph.checkpoint();
    let mut partial = Vec::new();
    for &life in lives {
        let ((u, v, weight), alive) = life;
        if alive.start <= part.start && part.end <= alive.end {
            graph.add_edge(*u, *v, *weight);
        } else if alive.start.max(part.start) < alive.end.min(part.end) {
            partial.push(life);
        }
    }
    if partial.is_empty() {
        for &(u, v) in &questions[part] {
            let no_walk = || reject(format!("no walk leads from {} to {}", u + 1, v + 1));
            out.line(graph.min_walk(u, v).unwrap_or_else(no_walk));
        }
    } else {
        let middle = (part.start + part.end) / 2;
        answer(graph, &partial, questions, part.start..middle, out);
        answer(graph, &partial, questions, middle..part.end, out);
    }
    graph.rollback(before);
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, m: Count }
    let (mut lives, mut questions): (Vec<Life>, Vec<Ends>) = (Vec::new(), Vec::new());
    // The edge between two vertices, or `None` once parallel edges make a removal ambiguous.
    let mut between: HashMap<Ends, Option<usize>> = HashMap::new();
    let mut read_event = |source: &mut Input, kind: u64| {
        if kind == 1 {
            input! { from source, (u, v, weight): with Edge(n) }
            let entry = between.entry((u.min(v), u.max(v)));
            entry
                .and_modify(|edge| *edge = None)
                .or_insert(Some(lives.len()));
            return lives.push(((u, v, weight), questions.len()..usize::MAX));
        }
        input! { from source, u: with Index(n), v: with Index(n) }
        if kind == 3 {
            questions.push((u, v));
        } else if let Some(Some(edge)) = between.remove(&(u.min(v), u.max(v))) {
            lives[edge].1.end = questions.len();
        } else {
            reject(format!("expected one edge between {} and {}", u + 1, v + 1));
        }
    };
    (0..m).for_each(|_| read_event(source, 1));
    input! { from source, queries: Count }
    for _ in 0..queries {
        input! { from source, kind: with Between(1, 3) }
        read_event(source, kind);
    }
    let lives: Vec<&Life> = lives.iter().collect();
    answer(
        &mut CycleSpace::new(n),
        &lives,
        &questions,
        0..questions.len(),
        out,
    );
}

fn main() {
    judge_io::run(solve);
}

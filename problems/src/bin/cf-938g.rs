//! Codeforces 938G: Shortest Path Queries
//! <https://codeforces.com/problemset/problem/938/G>
//!
//! Edges come and go. Between the changes, find the smallest XOR of a walk from x to y.
//! Input: `n m`, m lines `x y d`, `q`, then q lines `1 x y d` (add), `2 x y` (remove) or `3 x y`.
//!
//! Read everything first, so that each edge is known to live through a run of questions. Then no
//! edge has to be deleted: of two that make a cycle, keep the one that lasts longer.
//! Time O((m + q) (log n + log W)) while the graph is connected, memory O(m + q).

use judge_io::{input, reject, Between, Count, Edge, Index, Input, Output, Unsigned};
use std::collections::HashMap;
use std::ops::Range;
use xor_basis::answer_walks;

#[derive(Default)]
struct Timeline {
    questions: Vec<(usize, usize)>,
    /// Each edge, and the questions that it is there for.
    lives: Vec<((usize, usize, u64), Range<usize>)>,
    /// The edge between two vertices, or `None` once parallel edges make a removal ambiguous.
    between: HashMap<u64, Option<u32>>,
}

/// One number for two vertices, in either order.
fn pair(u: usize, v: usize) -> u64 {
    (u.min(v) as u64) << 32 | u.max(v) as u64
}

impl Timeline {
    fn add(&mut self, edge: (usize, usize, u64)) {
        self.lives.push((edge, self.questions.len()..usize::MAX));
        self.register(self.lives.len() - 1);
    }

    fn register(&mut self, index: usize) {
        let (u, v, _) = self.lives[index].0;
        let entry = self.between.entry(pair(u, v));
        entry
            .and_modify(|index| *index = None)
            .or_insert(Some(index as u32));
    }

    fn remove(&mut self, u: usize, v: usize) {
        match self.between.remove(&pair(u, v)).flatten() {
            Some(index) => self.lives[index as usize].1.end = self.questions.len(),
            None => reject(format!("expected one edge between {} and {}", u + 1, v + 1)),
        }
    }
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count, m: Count }
    let mut timeline = Timeline::default();
    timeline
        .lives
        .extend(source.stream(m, Edge(n)).map(|edge| (edge, 0..usize::MAX)));
    timeline.between.reserve(2 * m);
    (0..m).for_each(|index| timeline.register(index));

    input! { from source, events: Count }
    for _ in 0..events {
        input! { from source, kind: with Between(1, 3), u: with Index(n), v: with Index(n) }
        match kind {
            1 => {
                input! { from source, weight: Unsigned }
                timeline.add((u, v, weight));
            }
            2 => timeline.remove(u, v),
            _ => timeline.questions.push((u, v)),
        }
    }

    let answers = answer_walks(n, &timeline.lives, &timeline.questions, |least, _| least);
    for (answer, (u, v)) in answers.into_iter().zip(timeline.questions) {
        match answer {
            Some(xor) => out.line(xor),
            None => reject(format!("no walk leads from {} to {}", u + 1, v + 1)),
        }
    }
}

fn main() {
    judge_io::run(solve);
}

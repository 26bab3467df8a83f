//! Edges that come and go, when all the changes are known in advance.
//!
//! One [sweep](super::sweep) answers the questions for as long as the graph is connected. Halve the
//! others again and again: add the edges that live through a whole part, answer the part, and
//! roll them back. Nothing is ever deleted.

use super::sweep::{sweep_while_connected, Life};
use super::{check_vertex, CycleSpace, Edge};
use crate::{AnyWord, Basis};
use std::ops::Range;

/// Answers questions about the walks between two vertices, in a graph whose edges come and go.
///
/// Each of the `edges` is `((u, v, weight), range)`, and is there for the `questions` whose indices
/// lie in its range, which may run past their end. A question whose vertices are not connected
/// gets `None`. The others get `answer(least, cycles)`, in order: the smallest XOR of a walk, and
/// the basis of the cycles by which the other walks differ from it. Its nullity is 0.
///
/// O((m + q) (log n + W)) expected time while all the vertices that an edge or a question names
/// are connected, if there are at most 2m vertices. From the first question at which they are not,
/// each edge is added up to 2 log q times at the cost of [`CycleSpace::insert`]. O(m + q) memory,
/// and a [`Basis`] for each component with a cycle.
///
/// # Panics
/// If an edge or a question names no vertex, or `vertex_count` exceeds `u32::MAX`.
///
/// ```
/// let edges = [((0, 1, 6u32), 0..2), ((0, 1, 1), 1..3)];
/// let largest = xor_basis::answer_walks(2, &edges, &[(0, 1); 4], |least, cycles| {
///     cycles.maximize(least)
/// });
/// assert_eq!(largest, [Some(6), Some(6), Some(1), None]);
/// ```
#[track_caller]
pub fn answer_walks<W: AnyWord, T>(
    vertex_count: usize,
    edges: &[(Edge<W>, Range<usize>)],
    questions: &[(usize, usize)],
    mut answer: impl FnMut(W, &Basis<W>) -> T,
) -> Vec<Option<T>> {
    let mut graph = CycleSpace::new(vertex_count);
    let ends = edges.iter().map(|&((u, v, _), _)| (u, v));
    for (u, v) in ends.chain(questions.iter().copied()) {
        check_vertex(u.max(v), vertex_count);
    }
    let mut answers = Vec::with_capacity(questions.len());
    sweep_while_connected(vertex_count, edges, questions, |path, cycles| {
        answers.push(Some(answer(cycles.minimize(path), cycles)));
    });
    let rest = answers.len()..questions.len();
    if !rest.is_empty() {
        let edges: Vec<&Life<W>> = edges.iter().collect();
        visit_part(&mut graph, &edges, rest, &mut |index, graph| {
            let (u, v) = questions[index];
            answers.push(graph.min_walk(u, v).map(|least| {
                let mut cycles = graph.cycles(u).clone();
                cycles.rewind((cycles.rank(), 0));
                answer(least, &cycles)
            }));
        });
    }
    answers
}

/// Shows `visit` the graph of each question in `part`, given the `lives` that it lacks so far.
fn visit_part<W: AnyWord>(
    graph: &mut CycleSpace<W>,
    lives: &[&Life<W>],
    part: Range<usize>,
    visit: &mut impl FnMut(usize, &CycleSpace<W>),
) {
    let (before, mut partial) = (graph.checkpoint(), Vec::new());
    for &life in lives {
        let ((u, v, weight), alive) = life;
        if alive.start <= part.start && part.end <= alive.end {
            graph.add_edge(*u, *v, *weight);
        } else if alive.start.max(part.start) < alive.end.min(part.end) {
            partial.push(life);
        }
    }
    if partial.is_empty() {
        part.for_each(|index| visit(index, graph));
    } else {
        let middle = (part.start + part.end) / 2;
        visit_part(graph, &partial, part.start..middle, visit);
        visit_part(graph, &partial, middle..part.end, visit);
    }
    graph.rollback(before);
}

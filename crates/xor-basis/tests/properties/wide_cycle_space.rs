//! `WideCycleSpace` and `WideForest`, against a search over (vertex, XOR) states.

use crate::bit_vector::assert_refused;
use crate::support::*;
use crate::wide_support::*;
use std::collections::BTreeSet;
use xor_basis::{BitVector, WideCycleSpace, WideForest};

type Edge = (usize, usize, Row);

fn walks(edges: &[Edge], start: usize, end: usize, width: usize) -> BTreeSet<Row> {
    let (mut seen, mut open) = (BTreeSet::new(), vec![(start, vec![false; width])]);
    while let Some((vertex, xor)) = open.pop() {
        if seen.insert((vertex, xor.clone())) {
            let touching = edges
                .iter()
                .filter(|(u, v, _)| *u == vertex || *v == vertex);
            open.extend(touching.map(|(u, v, weight)| (u + v - vertex, sum(&xor, weight))));
        }
    }
    let arrived = seen.into_iter().filter(|state| state.0 == end);
    arrived.map(|state| state.1).collect()
}

#[test]
fn walks_match_a_search_as_edges_come_and_go() {
    each_case(120, |case| {
        let (width, last) = (any_width(case).min(130), case.up_to(7));
        let pool = any_rows(case, width, 5);
        let (mut graph, mut edges) = (WideCycleSpace::new(last + 1, width), Vec::new());
        let mut marks = Vec::new();
        for _ in 0..40 {
            let [u, v, from, to] = [(); 4].map(|_| case.up_to(last));
            match case.up_to(7) {
                0 | 1 => marks.push((graph.checkpoint(), edges.len())),
                2 if !marks.is_empty() => {
                    marks.truncate(1 + case.up_to(marks.len() - 1));
                    let (checkpoint, len) = case.note(marks[marks.len() - 1]);
                    graph = graph.clone();
                    graph.rollback(checkpoint);
                    edges.truncate(len);
                }
                kind => {
                    // Loops give components cycles of their own before they are joined.
                    let (v, weight) = (if kind < 5 { u } else { v }, some_sum(case, &pool, width));
                    let before = walks(&edges, u, v, width);
                    let is_independent = !before.is_empty() && !before.contains(&weight);
                    assert_eq!(graph.insert(u, v, &vector(&weight)), is_independent);
                    edges.push(case.note((u, v, weight)));
                }
            }
            let all = Vec::from_iter(walks(&edges, from, to, width).iter().map(|row| vector(row)));
            assert_eq!(graph.connected(from, to), !all.is_empty());
            assert_eq!(graph.min_walk(from, to).as_ref(), all.first());
            assert_eq!(graph.max_walk(from, to).as_ref(), all.last());
            let asked = vector(&any_target(case, &pool, width));
            assert_eq!(graph.contains(from, to, &asked), all.contains(&asked));

            let (cycles, closed) = (graph.cycles(from), walks(&edges, from, from, width));
            assert_eq!(1 << graph.rank(from), closed.len());
            assert_eq!(listed(cycles), Vec::from_iter(closed));
            let reached = (0..=last).filter(|&vertex| graph.connected(from, vertex));
            let own_edges = edges.iter().filter(|edge| graph.connected(from, edge.0));
            assert_eq!(cycles.len(), own_edges.count() + 1 - reached.count());
            assert_eq!((graph.vertex_count(), graph.len()), (last + 1, edges.len()));
        }
        graph.clear();
        assert!(graph.is_empty());
        assert_eq!(graph.connected(0, last), last == 0);
    });
}

#[test]
fn stale_checkpoints_are_refused() {
    let stale = "the checkpoint has been rolled back over, or is another graph's";
    for spoiling in 0..3 {
        let mut graph = WideCycleSpace::new(2, 1);
        let first = graph.checkpoint();
        graph.add_edge(0, 1, &BitVector::new(1));
        let second = graph.checkpoint();
        match spoiling {
            0 => graph.rollback(first),
            1 => graph.clear(),
            _ => graph = WideCycleSpace::new(2, 1),
        }
        graph.checkpoint();
        graph.add_edge(0, 0, &BitVector::new(1));
        graph.checkpoint();
        assert_refused(|| graph.rollback(second), stale);
    }
}

#[test]
fn vertices_without_edges_cost_nothing() {
    let (last, weight) = (usize::MAX - 1, BitVector::from_digits("101"));
    let mut graph = WideCycleSpace::new(usize::MAX, 3);
    for vertex in 0..3 {
        graph.clear();
        graph.add_edge(vertex, last, &weight);
        assert_eq!(graph.clone().min_walk(last, vertex), Some(weight.clone()));
        assert!(!graph.connected(last, (vertex + 2) % 3));
    }
}

#[test]
fn collected_edges_set_the_vertices_and_the_width() {
    let edges = [(0, 1, "001"), (4, 1, "010"), (4, 0, "100")];
    let graph = WideCycleSpace::from_iter(edges.map(|(u, v, w)| (u, v, BitVector::from_digits(w))));
    assert_eq!((graph.vertex_count(), graph.len()), (5, 3));
    assert_eq!(graph.width(), 3);
    assert_eq!(graph.max_walk(0, 1), Some(BitVector::from_digits("110")));
    assert!(!graph.connected(0, 3));

    let empty = WideCycleSpace::from_iter(Vec::<(usize, usize, &BitVector)>::new());
    assert_eq!((empty.vertex_count(), empty.len()), (0, 0));
}

#[test]
fn a_forest_keeps_an_edge_or_gives_its_cycle() {
    each_case(120, |case| {
        let (width, last) = (any_width(case), case.up_to(12));
        let (mut forest, mut kept) = (WideForest::new(last + 1, width), Vec::new());
        for _ in 0..20 {
            let (u, v, weight) = (case.up_to(last), case.up_to(last), any_row(case, width));
            let path = walks(&kept, u, v, width).pop_first();
            assert_eq!(forest.path(u, v), path.as_deref().map(vector));
            let cycle = path.map(|path| vector(&sum(&path, &weight)));
            assert_eq!(forest.insert(u, v, &vector(&weight)), cycle);
            kept.extend(cycle.is_none().then(|| case.note((u, v, weight))));
            assert_eq!(forest.len(), kept.len());
        }
        forest.clear();
        assert!(forest.is_empty() && forest.connected(0, last) == (last == 0));
    });
}

#[test]
fn misuse_is_named_and_blamed() {
    let (mut graph, two) = (WideCycleSpace::new(2, 3), BitVector::new(2));
    assert_refused(|| graph.extend([(0, 1, &two)]), TOO_NARROW);
    assert_refused(|| graph.contains(0, 1, &two), TOO_NARROW);
    assert_refused(|| graph.min_walk(0, 2), "no vertex 2");
    assert_refused(|| graph.max_walk(0, 2), "no vertex 2");
    assert_refused(|| graph.rank(2), "no vertex 2");
    assert_refused(|| WideForest::new(1, 2).insert(0, 1, &two), "no vertex 1");
}

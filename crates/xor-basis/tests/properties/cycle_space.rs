use crate::support::*;
use rand::prelude::*;
use std::collections::BTreeSet;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use xor_basis::CycleSpace;

at_every_width!(
    walks_match_a_search: 150,
    rollback_restores_the_walks: 100,
    insert_reports_independent_cycles: 60,
    a_stream_that_unwinds_leaves_its_edges_in: 30,
    batches_meet_components_that_have_cycles: 30,
);

type Edge<W> = (usize, usize, W);

pub fn random_edges<W: Width>(case: &mut Case, n: usize, most: usize) -> Vec<Edge<W>> {
    let weights = case.values::<W>(most, 4);
    let edge = |weight| (case.up_to(n - 1), case.up_to(n - 1), weight);
    let edges = weights.into_iter().map(edge).collect();
    case.note(edges)
}

/// The XORs of the walks from `start` to each vertex, by a search over (vertex, XOR) states.
pub fn search<W: Width>(n: usize, edges: &[Edge<W>], start: usize) -> Vec<BTreeSet<W>> {
    let (mut seen, mut open) = (vec![BTreeSet::new(); n], vec![(start, W::of(0))]);
    while let Some((at, xor)) = open.pop() {
        if seen[at].insert(xor) {
            let touching = edges.iter().filter(|edge| edge.0 == at || edge.1 == at);
            open.extend(touching.map(|&(u, v, weight)| (u + v - at, xor ^ weight)));
        }
    }
    seen
}

/// Compares with a search from one random vertex.
fn assert_walks<W: Width>(case: &mut Case, graph: &CycleSpace<W>, n: usize, edges: &[Edge<W>]) {
    let start = case.up_to(n - 1);
    let seen = search(n, edges, start);
    for (end, xors) in seen.iter().enumerate() {
        assert_eq!(graph.min_walk(start, end), xors.first().copied());
        assert_eq!(graph.max_walk(start, end), xors.last().copied());
        assert_eq!(graph.connected(start, end), !xors.is_empty());
        for &xor in seen[end]
            .iter()
            .take(1)
            .chain(seen[start].last())
            .chain(seen[0].last())
        {
            assert_eq!(graph.contains(start, end, xor), xors.contains(&xor));
        }
        let any = graph.any_walk(start, end);
        assert!(any.map_or(xors.is_empty(), |xor| xors.contains(&xor)));
        assert_eq!(
            graph.component(start) != graph.component(end),
            xors.is_empty()
        );
    }
    assert_eq!((graph.vertex_count(), graph.len()), (n, edges.len()));
    assert_eq!(graph.is_empty(), edges.is_empty());
    assert_eq!(1 << graph.rank(start), seen[start].len());
    let cycles = graph.cycles(start);
    assert!(cycles.span().eq(seen[start].iter().copied()));
    let vertices = seen.iter().filter(|xors| !xors.is_empty()).count();
    let inner_edges = edges.iter().filter(|edge| !seen[edge.0].is_empty()).count();
    assert_eq!(
        cycles.rank() + cycles.nullity() as usize,
        inner_edges + 1 - vertices
    );
}

fn walks_match_a_search<W: Width>(case: &mut Case) {
    let (n, most) = [(1, 3), (8, 12), (40, 60), (60, 600)][case.up_to(3)];
    let edges = random_edges::<W>(case, n, most);
    let (mut added, mut extended) = (CycleSpace::new(n), CycleSpace::new(n));
    for &(u, v, weight) in &edges {
        added.add_edge(u, v, weight);
    }
    extended.extend(edges.iter().copied());
    assert_walks(case, &added, n, &edges);
    assert_walks(case, &extended, n, &edges);
}

fn a_stream_that_unwinds_leaves_its_edges_in<W: Width>(case: &mut Case) {
    let (n, most) = [(3, 3), (40, 60), (300, 1200)][case.up_to(2)];
    let (edges, mut graph) = (random_edges::<W>(case, n, most), CycleSpace::new(n));
    let failure = std::iter::repeat_with(|| resume_unwind(Box::new(())));
    let stream = edges.iter().copied().chain(failure);
    assert!(catch_unwind(AssertUnwindSafe(|| graph.extend(stream))).is_err());
    assert_walks(case, &graph, n, &edges);
}

fn batches_meet_components_that_have_cycles<W: Width>(case: &mut Case) {
    let n = 20 + case.up_to(100);
    let mut edges = random_edges::<W>(case, n, n);
    edges.iter_mut().for_each(|edge| edge.1 = edge.0);
    let mut graph = CycleSpace::new(n);
    graph.extend(edges.iter().copied());
    let kept = random_edges::<W>(case, n, n);
    graph.extend(kept.iter().copied());
    edges.extend(kept);
    let before = graph.checkpoint();
    graph.extend(random_edges::<W>(case, n, 2 * n));
    graph.rollback(before);
    assert_walks(case, &graph, n, &edges);
}

fn rollback_restores_the_walks<W: Width>(case: &mut Case) {
    let n = 1 + case.up_to(9);
    let mut pool = random_edges::<W>(case, n, 80);
    let (mut graph, mut edges, mut marks) = (CycleSpace::new(n), Vec::new(), Vec::new());
    while !pool.is_empty() {
        match case.up_to(5) {
            0 => marks.push((graph.checkpoint(), edges.len())),
            1 if !marks.is_empty() => {
                marks.truncate(1 + case.up_to(marks.len() - 1));
                let (checkpoint, len) = marks[marks.len() - 1];
                graph.rollback(checkpoint);
                edges.truncate(len);
            }
            _ => {
                graph.extend(pool.last().copied());
                edges.extend(pool.pop());
            }
        }
        assert_walks(case, &graph, n, &edges);
    }
}

fn insert_reports_independent_cycles<W: Width>(case: &mut Case) {
    let n = 1 + case.up_to(5);
    let mut graph = CycleSpace::new(n);
    graph.extend(random_edges::<W>(case, n, 10));
    graph.clear();
    let edges = random_edges::<W>(case, n, 12);
    for (index, &(u, v, weight)) in edges.iter().enumerate() {
        let xors = &search(n, &edges[..index], u)[v];
        let is_independent = !xors.is_empty() && !xors.contains(&weight);
        assert_eq!(graph.insert(u, v, weight), is_independent);
    }
    assert_walks(case, &graph, n, &edges);
}

#[test]
fn a_collected_graph_has_the_vertices_that_it_mentions() {
    let graph = CycleSpace::from_iter([(0, 4, 1u32), (4, 2, 2)]);
    assert_eq!((graph.vertex_count(), graph.min_walk(0, 2)), (5, Some(3)));
    assert_eq!(CycleSpace::<u32>::from_iter([]).vertex_count(), 0);
}

#[test]
fn huge_vertex_numbers_change_no_walk() {
    const N: usize = 30;
    // An array over these would take 64 GB.
    let name = |vertex: usize| [vertex, u32::MAX as usize - vertex][vertex % 2];
    each_case(100, |case| {
        let edges = random_edges::<u64>(case, N, 150);
        let mut graph = CycleSpace::new(u32::MAX as usize);
        graph.extend(edges.iter().map(|&(u, v, w)| (name(u), name(v), w)));
        for (end, xors) in search(N, &edges, 1).iter().enumerate() {
            assert_eq!(graph.min_walk(name(1), name(end)), xors.first().copied());
        }
    });
}

#[test]
fn a_large_tree_survives_the_move_to_an_array() {
    const N: usize = 50_000;
    each_case(6, |case| {
        let first = [0, 5 * N][case.up_to(1)];
        let height = |v: usize| (v as u64).pow(3);
        let edge = |v: usize| (first + v - 1, first + v, height(v - 1) ^ height(v));
        let mut edges = Vec::from_iter((1..N).map(edge));
        edges.shuffle(&mut case.rng);
        let graph = CycleSpace::from_iter(edges);
        for v in 0..N {
            assert_eq!(graph.max_walk(first, first + v), Some(height(v)), "{v}");
        }
    });
}

#[test]
#[should_panic(expected = "no vertex 3")]
fn an_edge_needs_two_vertices() {
    CycleSpace::new(3).add_edge(0, 3, 1u32);
}

#[test]
#[should_panic(expected = "rolled back over")]
fn an_undone_checkpoint_is_refused() {
    let mut graph = CycleSpace::new(2);
    let first = graph.checkpoint();
    graph.add_edge(0, 1, 1u32);
    let second = graph.checkpoint();
    graph.rollback(first);
    graph.rollback(second);
}

#[test]
#[should_panic(expected = "rolled back over")]
fn a_stale_checkpoint_is_refused_when_the_graph_has_grown_past_it() {
    let mut graph = CycleSpace::new(2);
    let first = graph.checkpoint();
    graph.add_edge(0, 1, 1u32);
    let stale = graph.checkpoint();
    graph.rollback(first);
    graph.add_edge(0, 1, 2);
    graph.checkpoint();
    graph.rollback(stale);
}

#[test]
#[should_panic(expected = "rolled back over")]
fn clearing_ends_every_checkpoint() {
    let mut graph = CycleSpace::from_iter([(0, 1, 1u32)]);
    let stale = graph.checkpoint();
    graph.clear();
    graph.checkpoint();
    graph.rollback(stale);
}

#[test]
#[should_panic(expected = "another graph")]
fn a_checkpoint_of_a_clone_that_went_its_own_way_is_refused() {
    let mut graph = CycleSpace::new(2);
    graph.checkpoint();
    let mut clone = graph.clone();
    clone.add_edge(0, 1, 1u32);
    clone.checkpoint();
    graph.add_edge(0, 1, 2);
    clone.rollback(graph.checkpoint());
}

#[test]
fn a_clone_shares_the_checkpoints_from_before_it() {
    let mut graph = CycleSpace::new(2);
    let before = graph.checkpoint();
    graph.add_edge(0, 1, 1u32);
    let mut clone = graph.clone();
    clone.rollback(before);
    assert!(graph.connected(0, 1) && !clone.connected(0, 1));
}

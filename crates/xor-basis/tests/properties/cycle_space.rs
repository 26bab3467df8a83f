use crate::support::*;
use std::collections::BTreeSet;
use xor_basis::CycleSpace;

at_every_width!(walks_match_a_search: 150, rollback_restores_the_walks: 100);

type Edge<W> = (usize, usize, W);

fn random_edges<W: Width>(case: &mut Case, n: usize, most: usize) -> Vec<Edge<W>> {
    let weights = case.values::<W>(most, 4);
    let edge = |weight| (case.up_to(n - 1), case.up_to(n - 1), weight);
    let edges = weights.into_iter().map(edge).collect();
    case.note(edges)
}

/// Compares with a search over (vertex, XOR) states from one random vertex.
fn assert_walks<W: Width>(case: &mut Case, graph: &CycleSpace<W>, n: usize, edges: &[Edge<W>]) {
    let start = case.up_to(n - 1);
    let (mut seen, mut open) = (vec![BTreeSet::new(); n], vec![(start, W::of(0))]);
    while let Some((at, xor)) = open.pop() {
        if seen[at].insert(xor) {
            let touching = edges.iter().filter(|edge| edge.0 == at || edge.1 == at);
            open.extend(touching.map(|&(u, v, weight)| (u + v - at, xor ^ weight)));
        }
    }
    for (end, xors) in seen.iter().enumerate() {
        assert_eq!(graph.min_walk(start, end), xors.first().copied());
        assert_eq!(graph.max_walk(start, end), xors.last().copied());
        let any = graph.any_walk(start, end);
        assert!(any.map_or(xors.is_empty(), |xor| xors.contains(&xor)));
        assert_eq!(
            graph.component(start) != graph.component(end),
            xors.is_empty()
        );
    }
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

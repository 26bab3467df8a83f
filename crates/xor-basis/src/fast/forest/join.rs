//! Joining trees by a batch of edges. One edge at a time, nearly every step would be a cache miss
//! or a branch that cannot be predicted.

use crate::fast::cpu::prefetch_line;
use crate::forest::{Edge, Node, HEIGHT_BITS};
use crate::narrow::cast;
use crate::word::AnyWord;

/// The parents of an edge's ends are asked for so many edges ahead, and the ends twice as many.
const LOOKAHEAD: usize = 12;
/// So many nodes stay in the cache unasked.
const CACHED: usize = 1 << 15;

/// [`super::join_trees`], in a forest of any width.
pub(super) fn join_trees<'a, N: AnyWord, W: AnyWord>(
    nodes: &mut [Node<N>],
    edges: &'a mut [Edge<W>],
) -> &'a mut [Edge<W>] {
    let mut left = 0;
    for index in 0..edges.len() {
        if nodes.len() > CACHED && index + 2 * LOOKAHEAD < edges.len() {
            let (soon, later) = (edges[index + LOOKAHEAD], edges[index + 2 * LOOKAHEAD]);
            for (soon, later) in [(soon.0, later.0), (soon.1, later.1)] {
                let parent = nodes.get(soon).map_or(soon, |node| soon ^ node.up as usize);
                nodes.get(parent).map(prefetch_line);
                nodes.get(later).map(prefetch_line);
            }
        }
        let mut edge = edges[index];
        if join(nodes, &mut edge).is_none() {
            edges[left] = edge;
            left += 1;
        }
    }
    &mut edges[..left]
}

/// Moves `edge` to its roots and links them, unless that takes a basis, a vertex past the end of
/// `nodes` or a wider word.
#[inline(always)]
fn join<N: AnyWord, W: AnyWord>(nodes: &mut [Node<N>], edge: &mut Edge<W>) -> Option<()> {
    let ((u, to_u, of_u), (v, to_v, of_v)) = (find(nodes, edge.0)?, find(nodes, edge.1)?);
    *edge = (u, v, edge.2 ^ cast(to_u ^ to_v));
    let (step, lesser) = (cast::<W, N>(edge.2), of_u.min(of_v));
    if u == v || lesser >> HEIGHT_BITS != N::ZERO || cast::<N, W>(step) != edge.2 {
        return None;
    }
    let (of_u, of_v): (u32, u32) = (cast(of_u), cast(of_v));
    let height = |payload: u32| payload % (1 << HEIGHT_BITS);
    let parent = if height(of_u) > height(of_v) { u } else { v };
    let new_height = height(of_u).max(height(of_v)) + (height(of_u) == height(of_v)) as u32;
    let basis = (of_u | of_v) >> HEIGHT_BITS;
    nodes[parent].payload = cast(basis << HEIGHT_BITS | new_height);
    nodes[u ^ v ^ parent] = Node {
        up: (u ^ v) as u32,
        payload: step,
    };
    Some(())
}

/// The root above `start`, the XOR of a walk to it, and its payload. `start` then hangs from it.
#[inline(always)]
fn find<N: AnyWord>(nodes: &mut [Node<N>], start: usize) -> Option<(usize, N, N)> {
    let first = *nodes.get(start)?;
    let (mut vertex, mut walk, mut node) = (start, N::ZERO, first);
    // Two steps at a time, where a root stays put. So the loop seldom goes round.
    loop {
        for _ in 0..2 {
            vertex ^= node.up as usize;
            walk ^= node.payload & unless_root(node);
            node = *nodes.get(vertex)?;
        }
        if node.up == 0 {
            break;
        }
    }
    nodes[start] = Node {
        up: (start ^ vertex) as u32,
        payload: walk | first.payload & !unless_root(first),
    };
    Some((vertex, walk, node.payload))
}

/// All ones, or zero for a root. The compiler would turn a comparison into a branch.
#[inline(always)]
fn unless_root<N: AnyWord>(node: Node<N>) -> N {
    N::truncate((-(node.up as i64) >> u32::BITS) as u128)
}

//! Adding many edges.
//!
//! In a large graph each step towards a root waits for memory. So the edges of a batch take each
//! step together, and their waits overlap.

use super::{check_vertex, CycleSpace, Edge};
use crate::AnyWord;
use std::iter::FromIterator;

/// So few edges would not repay a batch.
const FEW: usize = 32;
const BATCH: usize = 256;

/// Edges that wait. The last are added on drop, so none is lost if their iterator panics.
struct Batch<'a, W: AnyWord> {
    graph: &'a mut CycleSpace<W>,
    edges: Vec<Edge<W>>,
}

impl<W: AnyWord> Batch<'_, W> {
    fn add_all(&mut self) {
        while self.graph.forest.lift(&mut self.edges) {}
        for (u, v, weight) in self.edges.drain(..) {
            self.graph.insert(u, v, weight);
        }
    }
}

impl<W: AnyWord> Drop for Batch<'_, W> {
    fn drop(&mut self) {
        self.add_all();
    }
}

/// Adds the edges `(u, v, weight)`, with the costs and panics of [`CycleSpace::insert`], but more
/// quickly on a large graph. If the iterator panics, the edges that it has given are in.
impl<W: AnyWord> Extend<(usize, usize, W)> for CycleSpace<W> {
    #[track_caller]
    fn extend<I: IntoIterator<Item = (usize, usize, W)>>(&mut self, edges: I) {
        let mut batch = Batch {
            graph: self,
            edges: Vec::new(),
        };
        for (index, (u, v, weight)) in edges.into_iter().enumerate() {
            check_vertex(u.max(v), batch.graph.vertex_count);
            if index < FEW {
                batch.graph.insert(u, v, weight);
                continue;
            }
            batch.edges.push((u, v, weight));
            if batch.edges.len() == BATCH {
                batch.add_all();
            }
        }
    }
}

/// The graph of the edges `(u, v, weight)`, on the vertices up to the largest that they mention,
/// which must be less than `u32::MAX`. The costs are those of [`CycleSpace::insert`].
impl<W: AnyWord> FromIterator<(usize, usize, W)> for CycleSpace<W> {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = (usize, usize, W)>>(edges: I) -> Self {
        let (mut graph, mut largest) = (Self::new(u32::MAX as usize), None);
        let note = |&(u, v, _): &(usize, usize, W)| largest = largest.max(Some(u.max(v)));
        graph.extend(edges.into_iter().inspect(note));
        graph.vertex_count = largest.map_or(0, |vertex| vertex + 1);
        graph
    }
}

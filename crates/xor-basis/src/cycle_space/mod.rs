//! The XORs of the walks in a weighted graph.

mod forest;
mod undo;

use crate::{Basis, Word};
use forest::Forest;
pub use undo::CycleCheckpoint;
use undo::SavedRoot;

/// An undirected graph with weights on its edges, which knows the XORs of its walks.
///
/// A walk may repeat edges, and an edge crossed twice cancels. So the walks between two vertices
/// give the XOR of one fixed path, combined with any value in the span of their component's
/// cycles. Loops, parallel edges and disconnected graphs are all fine.
///
/// Memory is O(n), plus one [`Basis`] for each component that has had a cycle.
///
/// ```
/// let mut graph = xor_basis::CycleSpace::<u32>::new(4);
/// graph.extend([(0, 1, 1), (1, 2, 2), (2, 0, 4)]);
/// assert_eq!(graph.min_walk(0, 1), Some(1));
/// assert_eq!(graph.max_walk(0, 1), Some(6));
/// assert_eq!(graph.min_walk(0, 3), None);
/// ```
#[derive(Clone, Debug)]
pub struct CycleSpace<W: Word> {
    forest: Forest<W>,
    /// The cycle bases that roots refer to. The first stays empty, for components without one.
    bases: Vec<Basis<W>>,
    /// How each edge found the two roots it touched. Kept from the first checkpoint on.
    log: Option<Vec<[SavedRoot; 2]>>,
}

impl<W: Word> CycleSpace<W> {
    /// A graph on the vertices `0..vertex_count`, without edges. O(W): a vertex takes memory only
    /// once an edge mentions it or a later vertex.
    ///
    /// # Panics
    /// If `vertex_count` exceeds `u32::MAX`.
    pub fn new(vertex_count: usize) -> Self {
        CycleSpace {
            forest: Forest::new(vertex_count),
            bases: vec![Basis::new()],
            log: None,
        }
    }

    /// Adds an edge between `u` and `v`. O(log n + W), or O(log n + W²) when it joins two
    /// components that both have cycles.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[inline]
    pub fn add_edge(&mut self, u: usize, v: usize, weight: W) {
        self.forest.make_room(u.max(v));
        let ((u, to_u), (v, to_v)) = (self.forest.root(u), self.forest.root(v));
        let weight = weight ^ to_u ^ to_v;
        if self.log.is_some() {
            self.save_roots([u, v]);
        }
        if u != v {
            let (root, child) = self.forest.link(u, v, weight);
            match (self.forest.label(root), self.forest.label(child)) {
                (_, 0) => {}
                (0, moved) => self.forest.set_label(root, moved),
                (kept, absorbed) => {
                    let absorbed = self.bases[absorbed].clone();
                    self.bases[kept].merge(&absorbed);
                }
            }
        } else {
            if self.forest.label(u) == 0 {
                self.forest.set_label(u, self.bases.len());
                self.bases.push(Basis::new());
            }
            self.bases[self.forest.label(u)].insert(weight);
        }
    }

    /// The smallest XOR of a walk from `u` to `v`, or `None` if there is no walk. O(log n + W).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    pub fn min_walk(&self, u: usize, v: usize) -> Option<W> {
        let path = self.any_walk(u, v)?;
        Some(self.cycles(u).minimize(path))
    }

    /// The largest XOR of a walk from `u` to `v`, or `None` if there is no walk. O(log n + W).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    pub fn max_walk(&self, u: usize, v: usize) -> Option<W> {
        let path = self.any_walk(u, v)?;
        Some(self.cycles(u).maximize(path))
    }

    /// The XOR of some walk from `u` to `v`, or `None` if there is no walk. O(log n).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    pub fn any_walk(&self, u: usize, v: usize) -> Option<W> {
        let ((u, to_u), (v, to_v)) = (self.forest.root(u), self.forest.root(v));
        (u == v).then(|| to_u ^ to_v)
    }

    /// The vertex that stands for `vertex`'s connected component, until the edges change.
    /// O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    pub fn component(&self, vertex: usize) -> usize {
        self.forest.root(vertex).0
    }

    /// The basis of the XORs of the closed walks through `vertex`. O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    pub fn cycles(&self, vertex: usize) -> &Basis<W> {
        &self.bases[self.forest.label(self.component(vertex))]
    }
}

/// Adds the edges `(u, v, weight)`, with the costs and panics of [`CycleSpace::add_edge`], but
/// more quickly on a large graph.
impl<W: Word> Extend<(usize, usize, W)> for CycleSpace<W> {
    fn extend<I: IntoIterator<Item = (usize, usize, W)>>(&mut self, edges: I) {
        let mut edges = edges.into_iter().fuse();
        let mut batch = Vec::new();
        loop {
            batch.extend(edges.by_ref().take(256));
            match batch.iter().map(|edge| edge.0.max(edge.1)).max() {
                Some(last_vertex) => self.forest.make_room(last_vertex),
                None => return,
            }
            // Sliding an edge's ends towards the roots changes no walk. Done for a whole batch
            // without branches, it lets the cache misses overlap.
            for _ in 0..3 {
                for edge in &mut batch {
                    let ((u, to_u), (v, to_v)) = (self.forest.up(edge.0), self.forest.up(edge.1));
                    *edge = (u, v, edge.2 ^ to_u ^ to_v);
                }
            }
            for (u, v, weight) in batch.drain(..) {
                self.add_edge(u, v, weight);
            }
        }
    }
}

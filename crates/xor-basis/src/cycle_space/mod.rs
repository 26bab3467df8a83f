//! The XORs of the walks in a weighted graph.
//!
//! The components are the trees of a union–find forest whose links carry XORs. Trees are linked by
//! height and a query compresses no path, so it needs no `&mut`, and a link can be undone.

mod forest;
mod queries;
mod stream;
mod sweep;
pub(crate) mod timeline;
pub(crate) mod undo;

use crate::{AnyWord, Basis};
use forest::{Forest, Root, MOST_BASES};

/// Two vertices and a weight.
type Edge<W> = (usize, usize, W);

/// An undirected graph with weights on its edges, which knows the XORs of its walks.
///
/// A walk may repeat edges, and an edge crossed twice cancels. So the walks between two vertices
/// give the XOR of one fixed path, combined with any value in the span of their component's
/// cycles. Loops, parallel edges and disconnected graphs are all fine.
///
/// Memory is O(min(n, m)) for m edges, however large the numbers of their vertices. Each component
/// that has had a cycle takes one [`Basis`] more.
///
/// ```
/// let mut graph = xor_basis::CycleSpace::<u32>::new(4);
/// graph.extend([(0, 1, 1), (1, 2, 2), (2, 0, 4)]);
/// assert_eq!(graph.min_walk(0, 1), Some(1));
/// assert_eq!(graph.max_walk(0, 1), Some(6));
/// assert_eq!(graph.min_walk(0, 3), None);
/// ```
#[derive(Clone, Debug)]
pub struct CycleSpace<W: AnyWord> {
    vertex_count: usize,
    edge_count: usize,
    forest: Forest<W>,
    /// The first stays empty, for components without a cycle.
    bases: Vec<Basis<W>>,
    /// The serial number and the edge count of each valid checkpoint, oldest first.
    marks: Vec<(usize, usize)>,
    /// Each root that an edge has changed since the first checkpoint, and its basis, as they were.
    log: Vec<(Root, (usize, u64))>,
}

impl<W: AnyWord> CycleSpace<W> {
    /// A graph on the vertices `0..vertex_count`, without edges. O(W).
    ///
    /// # Panics
    /// If `vertex_count` exceeds `u32::MAX`.
    #[track_caller]
    pub fn new(vertex_count: usize) -> Self {
        assert!(vertex_count <= u32::MAX as usize, "too many vertices");
        CycleSpace {
            vertex_count,
            edge_count: 0,
            forest: Forest::new(),
            bases: vec![Basis::new()],
            marks: Vec::new(),
            log: Vec::new(),
        }
    }

    /// Adds an edge between `u` and `v`, and returns whether it closed an independent cycle: one
    /// whose XOR no closed walk of its component had. An edge that joins two components closes
    /// none. O(log n + W), or O(log n + W²) when it joins two that both have cycles.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex, or once 2^26 components have had a cycle.
    ///
    /// ```
    /// let mut graph = xor_basis::CycleSpace::<u32>::new(2);
    /// assert!(!graph.insert(0, 1, 6) && graph.connected(0, 1));
    /// assert!(graph.insert(0, 1, 5)); // the cycle 6 ^ 5
    /// assert!(!graph.insert(1, 1, 3));
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn insert(&mut self, u: usize, v: usize, weight: W) -> bool {
        let ((mut u, to_u), (v, to_v)) = (self.find(u), self.find(v));
        // The same edge, moved to the roots.
        let step = weight ^ to_u ^ to_v;
        self.edge_count += 1;
        self.record(u);
        if u.vertex != v.vertex {
            self.record(v);
            self.join(u, v, step);
            return false;
        }
        // With its first cycle, a component gets a basis of its own.
        if u.basis == 0 {
            u.basis = self.bases.len();
            assert!(u.basis < MOST_BASES, "too many components");
            self.bases.push(Basis::new());
            self.forest.set_root(u);
        }
        self.bases[u.basis].insert(step)
    }

    /// [`insert`](Self::insert) without its answer, and with its costs and panics.
    #[inline(always)]
    #[track_caller]
    pub fn add_edge(&mut self, u: usize, v: usize, weight: W) {
        self.insert(u, v, weight);
    }

    /// The number of vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The number of edges. O(1).
    pub fn len(&self) -> usize {
        self.edge_count
    }

    /// Whether there are no edges. O(1).
    pub fn is_empty(&self) -> bool {
        self.edge_count == 0
    }

    /// Removes every edge, and keeps the vertices. No checkpoint stays valid. It costs no more
    /// than adding the edges did.
    pub fn clear(&mut self) {
        *self = Self::new(self.vertex_count);
    }

    /// The root above `vertex`, and the XOR of a walk to it.
    #[inline(always)]
    #[track_caller]
    fn find(&self, vertex: usize) -> (Root, W) {
        check_vertex(vertex, self.vertex_count);
        self.forest.find(vertex)
    }

    /// Remembers a root that is about to change, if a rollback may ask for it.
    #[inline]
    fn record(&mut self, root: Root) {
        if !self.marks.is_empty() {
            self.log.push((root, self.bases[root.basis].counts()));
        }
    }

    /// The lower tree goes under the higher, and their bases become one.
    #[inline(always)]
    fn join(&mut self, u: Root, v: Root, step: W) {
        let (child, mut root) = if u.height > v.height { (v, u) } else { (u, v) };
        root.height = root.height.max(child.height + 1);
        root.basis = u.basis.max(v.basis);
        if u.basis.min(v.basis) > 0 {
            root.basis = self.merge_bases(u.basis, v.basis);
        }
        self.forest.link(child.vertex, root.vertex, step);
        self.forest.set_root(root);
    }

    /// Adds the basis of lower rank to the other, and returns the number of that one.
    fn merge_bases(&mut self, mut into: usize, mut from: usize) -> usize {
        let bases = &mut self.bases;
        if bases[into].rank() < bases[from].rank() {
            std::mem::swap(&mut into, &mut from);
        }
        let count = |(rank, nullity)| rank + nullity as usize;
        let total = count(bases[into].counts()) + count(bases[from].counts());
        for index in 0..bases[from].rank() {
            let row = bases[from].stored_rows()[index];
            bases[into].insert(row);
        }
        bases[into].set_count(total);
        into
    }
}

#[inline]
#[track_caller]
fn check_vertex(vertex: usize, vertex_count: usize) {
    assert!(vertex < vertex_count, "no vertex {}", vertex);
}

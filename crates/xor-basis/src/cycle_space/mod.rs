//! The XORs of the walks in a weighted graph.

mod bulk;
mod undo;

use crate::{AnyWord, Basis, Checkpoint};
pub use undo::CycleCheckpoint;

/// A vertex of a union–find forest whose links carry XORs. All zero for a lone root.
///
/// Trees are linked by height and a query compresses no path, so it needs no `&mut`, and a link
/// can be undone.
#[derive(Clone, Copy, Debug)]
struct Node<W> {
    /// The vertex XOR its parent, so 0 for a root.
    up: u32,
    /// For a root, 64 times the index of its component's basis, plus its height.
    tag: u32,
    /// The XOR of a walk to the parent.
    step: W,
}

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
pub struct CycleSpace<W: AnyWord> {
    vertex_count: usize,
    /// Vertices past the end are lone roots.
    nodes: Vec<Node<W>>,
    /// The first stays empty, for components without a cycle.
    bases: Vec<Basis<W>>,
    /// The two roots that each edge reached, with their tags and bases before it. Kept from the
    /// first checkpoint on.
    log: Option<Vec<(usize, u32, Checkpoint)>>,
}

impl<W: AnyWord> CycleSpace<W> {
    /// A graph on the vertices `0..vertex_count`, without edges. O(W): a vertex takes memory only
    /// once an edge mentions it or a later vertex.
    ///
    /// # Panics
    /// If `vertex_count` exceeds `u32::MAX`.
    pub fn new(vertex_count: usize) -> Self {
        assert!(vertex_count <= u32::MAX as usize, "too many vertices");
        CycleSpace {
            vertex_count,
            nodes: Vec::new(),
            bases: vec![Basis::new()],
            log: None,
        }
    }

    /// Adds an edge between `u` and `v`. O(log n + W), or O(log n + W²) when it joins two
    /// components that both have cycles.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex, or once 2^26 components have had a cycle.
    #[inline(always)]
    pub fn add_edge(&mut self, u: usize, v: usize, weight: W) {
        let ((u, to_u), (v, to_v)) = (self.root(u), self.root(v));
        // The same edge, moved to the roots.
        let step = weight ^ to_u ^ to_v;
        if u.max(v) >= self.nodes.len() {
            let (up, tag, step) = (0, 0, W::ZERO);
            self.nodes.resize(u.max(v) + 1, Node { up, tag, step });
        }
        if let Some(log) = &mut self.log {
            for root in [u, v] {
                let tag = self.nodes[root].tag;
                log.push((root, tag, self.bases[tag as usize / 64].checkpoint()));
            }
        }
        let (u_tag, v_tag) = (self.nodes[u].tag, self.nodes[v].tag);
        if u == v {
            // It closes a cycle. With its first one, a component gets a basis of its own.
            if u_tag < 64 {
                assert!(self.bases.len() < 1 << 26, "too many components");
                self.nodes[u].tag += 64 * self.bases.len() as u32;
                self.bases.push(Basis::new());
            }
            self.bases[self.nodes[u].tag as usize / 64].insert(step);
            return;
        }
        // It joins two trees: the lower goes under the higher, and their bases become one.
        let (child, up) = ([u, v][(u_tag % 64 > v_tag % 64) as usize], u ^ v);
        let height = (u_tag % 64).max(v_tag % 64) + (u_tag % 64 == v_tag % 64) as u32;
        let (kept, absorbed) = (u_tag.max(v_tag) / 64, u_tag.min(v_tag) / 64);
        self.nodes[child] = Node {
            up: up as u32,
            tag: 0,
            step,
        };
        self.nodes[child ^ up].tag = 64 * kept + height;
        if absorbed > 0 {
            let (earlier, later) = self.bases.split_at_mut(kept as usize);
            later[0].merge_row_by_row(&earlier[absorbed as usize]);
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
        let ((u, to_u), (v, to_v)) = (self.root(u), self.root(v));
        (u == v).then(|| to_u ^ to_v)
    }

    /// The vertex that stands for `vertex`'s connected component, until the edges change.
    /// O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    pub fn component(&self, vertex: usize) -> usize {
        self.root(vertex).0
    }

    /// The basis of the XORs of the closed walks through `vertex`. O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    pub fn cycles(&self, vertex: usize) -> &Basis<W> {
        let root = self.nodes.get(self.root(vertex).0);
        &self.bases[root.map_or(0, |root| root.tag as usize / 64)]
    }

    /// The root above `vertex`, and the XOR of a walk to it.
    #[inline]
    fn root(&self, mut vertex: usize) -> (usize, W) {
        assert!(vertex < self.vertex_count, "no vertex {}", vertex);
        let mut walk = W::ZERO;
        while let Some(node) = self.nodes.get(vertex).filter(|node| node.up != 0) {
            vertex ^= node.up as usize;
            walk ^= node.step;
        }
        (vertex, walk)
    }
}

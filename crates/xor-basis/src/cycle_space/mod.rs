//! The XORs of the walks in a weighted graph.

mod undo;

use crate::{Basis, Checkpoint, Word};
pub use undo::CycleCheckpoint;

/// A vertex of a union–find forest whose links carry XORs. It links by height and never
/// compresses paths, so queries need no `&mut` and a link can be undone.
#[derive(Clone, Copy, Debug)]
enum Node<W> {
    /// The height of its tree, and the index of its component's basis.
    Root(u8, u32),
    /// The parent, and the XOR of a walk to it.
    Child(u32, W),
}

/// The root above some vertex.
struct Root<W> {
    vertex: usize,
    /// The XOR of a walk up to it.
    walk: W,
    height: u8,
    basis: usize,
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
pub struct CycleSpace<W: Word> {
    vertex_count: usize,
    /// Vertices past the end are lone roots.
    nodes: Vec<Node<W>>,
    /// The first stays empty, for components without a cycle.
    bases: Vec<Basis<W>>,
    /// How each edge found the two roots it touched, and their bases. Kept from the first
    /// checkpoint on.
    log: Option<Vec<(usize, Node<W>, Checkpoint)>>,
}

impl<W: Word> CycleSpace<W> {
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
    /// If `u` or `v` is not a vertex.
    #[inline]
    pub fn add_edge(&mut self, u: usize, v: usize, weight: W) {
        let (mut u, mut v) = (self.root(u), self.root(v));
        let weight = weight ^ u.walk ^ v.walk;
        if u.vertex.max(v.vertex) >= self.nodes.len() {
            self.nodes
                .resize(u.vertex.max(v.vertex) + 1, Node::Root(0, 0));
        }
        if let Some(log) = &mut self.log {
            for root in [&u, &v] {
                log.push((
                    root.vertex,
                    self.nodes[root.vertex],
                    self.bases[root.basis].checkpoint(),
                ));
            }
        }
        if u.vertex == v.vertex {
            if u.basis == 0 {
                u.basis = self.bases.len();
                self.bases.push(Basis::new());
            }
            self.bases[u.basis].insert(weight);
        } else {
            if u.height < v.height {
                std::mem::swap(&mut u, &mut v);
            }
            self.nodes[v.vertex] = Node::Child(u.vertex as u32, weight);
            u.height = u.height.max(v.height + 1);
            if u.basis == 0 {
                u.basis = v.basis;
            } else if v.basis != 0 {
                let absorbed = self.bases[v.basis].clone();
                self.bases[u.basis].merge(&absorbed);
            }
        }
        self.nodes[u.vertex] = Node::Root(u.height, u.basis as u32);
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
        let (u, v) = (self.root(u), self.root(v));
        (u.vertex == v.vertex).then(|| u.walk ^ v.walk)
    }

    /// The vertex that stands for `vertex`'s connected component, until the edges change.
    /// O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    pub fn component(&self, vertex: usize) -> usize {
        self.root(vertex).vertex
    }

    /// The basis of the XORs of the closed walks through `vertex`. O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    pub fn cycles(&self, vertex: usize) -> &Basis<W> {
        &self.bases[self.root(vertex).basis]
    }

    #[inline]
    fn root(&self, mut vertex: usize) -> Root<W> {
        assert!(vertex < self.vertex_count, "no vertex {}", vertex);
        let mut walk = W::ZERO;
        loop {
            match *self.nodes.get(vertex).unwrap_or(&Node::Root(0, 0)) {
                Node::Child(parent, step) => {
                    vertex = parent as usize;
                    walk ^= step;
                }
                Node::Root(height, basis) => {
                    let basis = basis as usize;
                    return Root {
                        vertex,
                        walk,
                        height,
                        basis,
                    };
                }
            }
        }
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
            if batch.is_empty() {
                return;
            }
            // Sliding an edge's ends towards the roots changes no walk. Done for a whole batch,
            // it lets the cache misses overlap.
            for _ in 0..3 {
                for (u, v, weight) in &mut batch {
                    for end in [u, v] {
                        if let Some(&Node::Child(parent, step)) = self.nodes.get(*end) {
                            *end = parent as usize;
                            *weight ^= step;
                        }
                    }
                }
            }
            for (u, v, weight) in batch.drain(..) {
                self.add_edge(u, v, weight);
            }
        }
    }
}

//! The XORs of the walks in a graph with wide weights.

use super::{assert_width, BitVector, WideBasis};
use std::borrow::Borrow;

/// A vertex of a union–find forest whose links carry XORs. Trees are linked by height.
#[derive(Clone, Debug)]
enum Node {
    Root {
        height: u32,
        cycles: WideBasis,
    },
    /// `step` is the XOR of a walk to the parent.
    Child {
        parent: usize,
        step: BitVector,
    },
}

/// What [`CycleSpace`](crate::CycleSpace) is for words, for weights of any one width: an
/// undirected graph that knows the XORs of its walks.
///
/// Below, *P* is O((1 + width / 64) log n), and *R* is the cost of reducing a vector by one
/// component's [`WideBasis`] of cycles.
///
/// ```
/// use xor_basis::{BitVector, WideCycleSpace};
///
/// let mut graph = WideCycleSpace::new(4, 3);
/// for (u, v, weight) in [(0, 1, "001"), (1, 2, "010"), (2, 0, "100")] {
///     graph.add_edge(u, v, &BitVector::from_digits(weight));
/// }
/// assert_eq!(graph.max_walk(0, 1).unwrap().to_string(), "110");
/// assert_eq!(graph.rank(0), 1);
/// assert_eq!(graph.min_walk(0, 3), None);
/// ```
#[derive(Clone, Debug)]
pub struct WideCycleSpace {
    vertex_count: usize,
    edge_count: usize,
    /// Vertices that are `None`, or past the end, have no edge.
    nodes: Vec<Option<Box<Node>>>,
    no_cycles: WideBasis,
}

impl WideCycleSpace {
    /// A graph on the vertices `0..vertex_count`, without edges, for weights of `width` bits.
    /// O(1): a vertex takes a word once an edge mentions a later one, and O(width / 64) once an
    /// edge mentions it.
    pub fn new(vertex_count: usize, width: usize) -> Self {
        let (nodes, no_cycles) = (Vec::new(), WideBasis::new(width));
        WideCycleSpace {
            vertex_count,
            edge_count: 0,
            nodes,
            no_cycles,
        }
    }

    /// The width of the weights. O(1).
    pub fn width(&self) -> usize {
        self.no_cycles.width()
    }

    /// The number of vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The number of edges. O(1).
    pub fn len(&self) -> usize {
        self.edge_count
    }

    /// Whether there is no edge. O(1).
    pub fn is_empty(&self) -> bool {
        self.edge_count == 0
    }

    /// Adds an edge between `u` and `v`, and returns whether it closed a cycle whose XOR is
    /// independent of the earlier ones in its component. Costs *P* + *R*, and *R* more for each
    /// row of the smaller basis when it joins two components.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex, or `weight` has another width.
    #[track_caller]
    pub fn insert(&mut self, u: usize, v: usize, weight: &BitVector) -> bool {
        assert_width(self.width(), weight.width());
        // The same edge, moved to the roots.
        let mut step = weight.clone();
        let (u, v) = (
            self.climb(u, |up| step ^= up),
            self.climb(v, |up| step ^= up),
        );
        self.edge_count += 1;
        let (mut height, mut cycles) = self.take_root(u);
        let (mut root, mut is_independent) = (u, false);
        if u == v {
            is_independent = cycles.insert(&step);
        } else {
            let (other_height, mut other_cycles) = self.take_root(v);
            let (parent, child) = if height < other_height {
                (v, u)
            } else {
                (u, v)
            };
            self.nodes[child] = Some(Box::new(Node::Child { parent, step }));
            root = parent;
            height = height.max(other_height) + (height == other_height) as u32;
            if cycles.rank() < other_cycles.rank() {
                std::mem::swap(&mut cycles, &mut other_cycles);
            }
            cycles.merge(&other_cycles);
        }
        self.nodes[root] = Some(Box::new(Node::Root { height, cycles }));
        is_independent
    }

    /// As [`insert`](Self::insert), without the answer. Same cost and panics.
    #[track_caller]
    pub fn add_edge(&mut self, u: usize, v: usize, weight: &BitVector) {
        self.insert(u, v, weight);
    }

    /// Whether some walk from `u` to `v` has the XOR `value`. Costs *P* + *R*.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex, or `value` has another width.
    #[track_caller]
    pub fn contains(&self, u: usize, v: usize, value: &BitVector) -> bool {
        assert_width(self.width(), value.width());
        let path = self.any_walk(u, v);
        path.map_or(false, |path| self.cycles(u).contains(&(path ^ value)))
    }

    /// The smallest XOR of a walk from `u` to `v`, or `None` if there is no walk. Costs *P* + *R*.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn min_walk(&self, u: usize, v: usize) -> Option<BitVector> {
        Some(self.cycles(u).minimize(&self.any_walk(u, v)?))
    }

    /// The largest XOR of a walk from `u` to `v`, or `None` if there is no walk. Costs *P* + *R*.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn max_walk(&self, u: usize, v: usize) -> Option<BitVector> {
        Some(self.cycles(u).maximize(&self.any_walk(u, v)?))
    }

    /// The XOR of some walk from `u` to `v`, or `None` if there is no walk. With the weight of a
    /// further edge between them, it makes the cycle that the edge would close. Costs *P*.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn any_walk(&self, u: usize, v: usize) -> Option<BitVector> {
        let mut walk = BitVector::new(self.width());
        let (u, v) = (
            self.climb(u, |up| walk ^= up),
            self.climb(v, |up| walk ^= up),
        );
        (u == v).then(|| walk)
    }

    /// Whether a walk leads from `u` to `v`. O(log n).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn connected(&self, u: usize, v: usize) -> bool {
        self.component(u) == self.component(v)
    }

    /// The vertex that stands for `vertex`'s connected component, until the edges change.
    /// O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    #[track_caller]
    pub fn component(&self, vertex: usize) -> usize {
        self.climb(vertex, |_| {})
    }

    /// The basis of the XORs of the closed walks through `vertex`. O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    #[track_caller]
    pub fn cycles(&self, vertex: usize) -> &WideBasis {
        match self.node(self.component(vertex)) {
            Some(Node::Root { cycles, .. }) => cycles,
            _ => &self.no_cycles,
        }
    }

    /// The rank of [`cycles`](Self::cycles). Same cost and panics.
    #[track_caller]
    pub fn rank(&self, vertex: usize) -> usize {
        self.cycles(vertex).rank()
    }

    /// Removes every edge, and keeps the vertices. O(n + the ranks).
    pub fn clear(&mut self) {
        self.nodes.clear();
        self.edge_count = 0;
    }

    fn node(&self, vertex: usize) -> Option<&Node> {
        self.nodes.get(vertex)?.as_deref()
    }

    /// The root above `vertex`. Shows `visit` each step on the way.
    #[track_caller]
    fn climb(&self, mut vertex: usize, mut visit: impl FnMut(&BitVector)) -> usize {
        assert!(vertex < self.vertex_count, "no vertex {}", vertex);
        while let Some(Node::Child { parent, step }) = self.node(vertex) {
            visit(step);
            vertex = *parent;
        }
        vertex
    }

    /// Takes the height and the cycles out of `root`, and leaves its slot empty.
    fn take_root(&mut self, root: usize) -> (u32, WideBasis) {
        if root >= self.nodes.len() {
            self.nodes.resize(root + 1, None);
        }
        match self.nodes[root].take().map(|node| *node) {
            Some(Node::Root { height, cycles }) => (height, cycles),
            _ => (0, WideBasis::new(self.width())),
        }
    }
}

/// Adds edges `(u, v, weight)`, at the cost and with the panics of `insert`.
impl<V: Borrow<BitVector>> Extend<(usize, usize, V)> for WideCycleSpace {
    fn extend<I: IntoIterator<Item = (usize, usize, V)>>(&mut self, edges: I) {
        for (u, v, weight) in edges {
            self.add_edge(u, v, weight.borrow());
        }
    }
}

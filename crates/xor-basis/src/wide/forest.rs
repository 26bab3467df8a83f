//! A spanning forest of a graph with wide weights: a union–find whose links carry XORs.

use super::vector::{assert_width, BitVector};
use std::collections::HashMap;

/// The height of a tree, and the vertex at its top.
pub(super) type Root = (u32, usize);

#[derive(Clone, Debug)]
enum Node {
    /// With the height of its tree. The lower tree goes under the higher.
    Root(u32),
    /// With its parent, and the XOR of a walk there.
    Child(usize, BitVector),
}

/// Keeps the edges that join two components, and turns every other edge into the XOR of the cycle
/// that it closes. Those cycles span all the graph's cycles.
///
/// Use it to put the cycles into a basis of your choice, such as a
/// [`WideKeyedBasis`](crate::WideKeyedBasis). [`WideCycleSpace`](crate::WideCycleSpace) keeps them
/// itself. Below, *P* is O((1 + width / 64) log n), with a hash lookup counted as O(1). Each edge
/// that is kept takes O(1 + width / 64) memory, and a vertex without edges takes none.
///
/// ```
/// use xor_basis::{BitVector, WideForest};
///
/// let [a, b, c] = ["001", "010", "110"].map(BitVector::from_digits);
/// let mut forest = WideForest::new(3, 3);
/// assert_eq!((forest.insert(0, 1, &a), forest.insert(1, 2, &b)), (None, None));
/// assert_eq!(forest.insert(2, 0, &c), Some(a ^ b ^ c));
/// assert_eq!(forest.len(), 2);
/// ```
#[derive(Clone, Debug)]
pub struct WideForest {
    /// A vertex that is missing is a tree of height 0.
    nodes: HashMap<usize, Node>,
    vertex_count: usize,
    width: usize,
    len: usize,
}

impl WideForest {
    /// The vertices `0..vertex_count`, without edges, for weights of `width` bits. O(1).
    pub fn new(vertex_count: usize, width: usize) -> Self {
        WideForest {
            nodes: HashMap::new(),
            vertex_count,
            width,
            len: 0,
        }
    }

    /// The number of vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    /// The width of the weights. O(1).
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of edges kept: the vertices less the components. O(1).
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether no edge is kept. O(1).
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Removes every edge, and keeps the vertices. O(1) for each edge that was added.
    pub fn clear(&mut self) {
        *self = Self::new(self.vertex_count(), self.width);
    }

    /// If `u` and `v` are connected, returns the XOR of the cycle that this edge closes, and
    /// changes nothing. Otherwise keeps the edge. Costs *P*.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex, or `weight` has another width.
    #[track_caller]
    pub fn insert(&mut self, u: usize, v: usize, weight: &BitVector) -> Option<BitVector> {
        assert_width(self.width, weight.width());
        // The same edge, moved to the roots.
        let mut step = weight.clone();
        let u = self.climb(u, |up| step ^= up);
        let v = self.climb(v, |up| step ^= up);
        if u == v {
            return Some(step);
        }
        let ((low_height, low), (high_height, high)) = (u.min(v), u.max(v));
        self.nodes.insert(low, Node::Child(high, step));
        if low_height == high_height {
            self.nodes.insert(high, Node::Root(high_height + 1));
        }
        self.len += 1;
        None
    }

    /// The XOR of the path from `u` to `v`, or `None` if there is none. Costs *P*.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn path(&self, u: usize, v: usize) -> Option<BitVector> {
        let mut xor = BitVector::new(self.width);
        let u = self.climb(u, |up| xor ^= up);
        let v = self.climb(v, |up| xor ^= up);
        (u == v).then(|| xor)
    }

    /// Whether a path leads from `u` to `v`. O(log n).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn connected(&self, u: usize, v: usize) -> bool {
        self.component(u) == self.component(v)
    }

    /// The vertex that stands for `vertex`'s tree, until the edges change. O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    #[track_caller]
    pub fn component(&self, vertex: usize) -> usize {
        self.climb(vertex, |_| {}).1
    }

    /// Takes back the last edge that was kept, which joined the trees with these `roots`.
    pub(super) fn split(&mut self, roots: [Root; 2]) {
        for &(height, vertex) in &roots {
            self.nodes.insert(vertex, Node::Root(height));
        }
        self.len -= 1;
    }

    /// The root of `vertex`'s tree. Shows `visit` each step on the way up.
    #[track_caller]
    pub(super) fn climb(&self, mut vertex: usize, mut visit: impl FnMut(&BitVector)) -> Root {
        assert!(vertex < self.vertex_count, "no vertex {}", vertex);
        loop {
            match self.nodes.get(&vertex).unwrap_or(&Node::Root(0)) {
                Node::Root(height) => return (*height, vertex),
                Node::Child(parent, step) => {
                    visit(step);
                    vertex = *parent;
                }
            }
        }
    }
}

//! The XORs of the walks in a graph with wide weights.

use super::{assert_width, BitVector, WideBasis, WideForest};
use std::borrow::Borrow;
use std::collections::BTreeMap;
use std::iter::FromIterator;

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
    forest: WideForest,
    edge_count: usize,
    /// For the components that have had a cycle.
    cycles: BTreeMap<usize, WideBasis>,
    no_cycles: WideBasis,
}

impl WideCycleSpace {
    /// A graph on the vertices `0..vertex_count`, without edges, for weights of `width` bits. O(n).
    pub fn new(vertex_count: usize, width: usize) -> Self {
        WideCycleSpace {
            forest: WideForest::new(vertex_count, width),
            edge_count: 0,
            cycles: BTreeMap::new(),
            no_cycles: WideBasis::new(width),
        }
    }

    /// The width of the weights. O(1).
    pub fn width(&self) -> usize {
        self.forest.width()
    }

    /// The number of vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.forest.vertex_count()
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
        let (u_root, v_root) = (self.component(u), self.component(v));
        let cycle = self.forest.insert(u, v, weight);
        self.edge_count += 1;
        if let Some(cycle) = cycle {
            return self.cycles.entry(u_root).or_default().insert(&cycle);
        }
        let bases = [self.cycles.remove(&u_root), self.cycles.remove(&v_root)];
        let merged = IntoIterator::into_iter(bases).flatten().reduce(|a, b| {
            let (mut larger, smaller) = if a.rank() < b.rank() { (b, a) } else { (a, b) };
            larger.merge(&smaller);
            larger
        });
        if let Some(merged) = merged {
            self.cycles.insert(self.component(u), merged);
        }
        false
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

    /// The XOR of some walk from `u` to `v`, or `None` if there is no walk. Costs *P*.
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn any_walk(&self, u: usize, v: usize) -> Option<BitVector> {
        self.forest.path(u, v)
    }

    /// Whether a walk leads from `u` to `v`. O(log n).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn connected(&self, u: usize, v: usize) -> bool {
        self.forest.connected(u, v)
    }

    /// The vertex that stands for `vertex`'s connected component, until the edges change.
    /// O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    #[track_caller]
    pub fn component(&self, vertex: usize) -> usize {
        self.forest.component(vertex)
    }

    /// The basis of the XORs of the closed walks through `vertex`. O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    #[track_caller]
    pub fn cycles(&self, vertex: usize) -> &WideBasis {
        let cycles = self.cycles.get(&self.component(vertex));
        cycles.unwrap_or(&self.no_cycles)
    }

    /// The rank of [`cycles`](Self::cycles). Same cost and panics.
    #[track_caller]
    pub fn rank(&self, vertex: usize) -> usize {
        self.cycles(vertex).rank()
    }

    /// Removes every edge, and keeps the vertices. O(n + the ranks).
    pub fn clear(&mut self) {
        *self = Self::new(self.vertex_count(), self.width());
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

/// The graph of the edges `(u, v, weight)`, on the vertices up to the largest that they mention and
/// with the width of their weights. Costs O(n), and what `insert` costs for each edge. Panics if
/// the widths differ.
impl<V: Borrow<BitVector>> FromIterator<(usize, usize, V)> for WideCycleSpace {
    fn from_iter<I: IntoIterator<Item = (usize, usize, V)>>(edges: I) -> Self {
        let edges = Vec::from_iter(edges);
        let vertex_count = edges.iter().map(|&(u, v, _)| u.max(v) + 1).max();
        let width = edges.first().map(|(_, _, weight)| weight.borrow().width());
        let mut graph = Self::new(vertex_count.unwrap_or(0), width.unwrap_or(0));
        graph.extend(edges);
        graph
    }
}

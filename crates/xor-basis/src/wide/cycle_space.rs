//! The XORs of the walks in a graph with wide weights.

use super::basis::{undo::WideCheckpoint, Stamp, WideBasis};
use super::forest::{Root, WideForest};
use super::vector::{assert_width, BitVector};
use std::borrow::Borrow;
use std::collections::BTreeMap;
use std::iter::FromIterator;

/// What [`CycleSpace`](crate::CycleSpace) is for words, for weights of any one width: an
/// undirected graph that knows the XORs of its walks.
///
/// Below, *P* is O((1 + width / 64) log n), and *R* is the cost of reducing a vector by one
/// component's [`WideBasis`] of cycles. The memory is O(1 + width / 64) an edge at most, and a
/// vertex without edges takes none.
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
    /// The valid checkpoints, oldest first, each with the number of edges that it marks.
    marks: Vec<(Stamp, usize)>,
    /// One for each edge since the first checkpoint.
    log: Vec<Change>,
}

/// What an edge found at its two ends.
#[derive(Clone, Debug)]
struct Change {
    /// First the root whose basis grew. They are the same if the edge closed a cycle.
    roots: [Root; 2],
    grown: Option<WideCheckpoint>,
    absorbed: Option<WideBasis>,
}

/// A moment in the life of a [`WideCycleSpace`], to [roll back](WideCycleSpace::rollback) to.
#[derive(Clone, Copy, Debug)]
pub struct WideCycleCheckpoint {
    stamp: Stamp,
    /// How many valid checkpoints came before it.
    depth: usize,
}

impl WideCycleSpace {
    /// A graph on the vertices `0..vertex_count`, without edges, for weights of `width` bits. O(1).
    pub fn new(vertex_count: usize, width: usize) -> Self {
        WideCycleSpace {
            forest: WideForest::new(vertex_count, width),
            edge_count: 0,
            cycles: BTreeMap::new(),
            no_cycles: WideBasis::new(width),
            marks: Vec::new(),
            log: Vec::new(),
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
        let mut roots = [self.forest.climb(u, |_| {}), self.forest.climb(v, |_| {})];
        let cycle = self.forest.insert(u, v, weight);
        self.edge_count += 1;
        let cycles_at = |root: Root| self.cycles.get(&root.1);
        if cycles_at(roots[0]).map(WideBasis::rank) < cycles_at(roots[1]).map(WideBasis::rank) {
            roots.swap(0, 1);
        }
        let grown = cycles_at(roots[0]).map(WideBasis::checkpoint);
        let (mut is_independent, mut absorbed) = (false, None);
        if let Some(cycle) = cycle {
            is_independent = self.cycles.entry(roots[0].1).or_default().insert(&cycle);
        } else if let Some(mut larger) = self.cycles.remove(&roots[0].1) {
            absorbed = self.cycles.remove(&roots[1].1);
            larger.merge(absorbed.as_ref().unwrap_or(&self.no_cycles));
            self.cycles.insert(self.component(u), larger);
        }
        if !self.marks.is_empty() {
            self.log.push(Change {
                roots,
                grown,
                absorbed,
            });
        }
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

    /// Marks the present state. Checkpoints nest, and need not be used. O(1), amortised.
    ///
    /// From the first checkpoint on, each edge takes O(1) memory until it is rolled back, and one
    /// that joins two components keeps the smaller of their bases.
    pub fn checkpoint(&mut self) -> WideCycleCheckpoint {
        if self.marks.last().map(|mark| mark.1) != Some(self.edge_count) {
            self.marks.push((Stamp::default(), self.edge_count));
        }
        let depth = self.marks.len() - 1;
        let stamp = self.marks[depth].0;
        WideCycleCheckpoint { stamp, depth }
    }

    /// Removes every edge added since this graph gave out `checkpoint`. That checkpoint stays
    /// valid, and those taken after it do not. It costs no more than adding the edges did.
    ///
    /// # Panics
    /// If `checkpoint` was rolled back over or cleared, or comes from another graph. A clone
    /// shares the checkpoints that were valid when it was made.
    #[track_caller]
    pub fn rollback(&mut self, checkpoint: WideCycleCheckpoint) {
        let edge_count = match self.marks.get(checkpoint.depth) {
            Some(&(stamp, edge_count)) if stamp == checkpoint.stamp => edge_count,
            _ => panic!("the checkpoint has been rolled back over, or is another graph's"),
        };
        self.marks.truncate(checkpoint.depth + 1);
        for change in self.log.drain(edge_count - self.marks[0].1..).rev() {
            let [(_, first), (_, second)] = change.roots;
            let cycles = self.cycles.remove(&self.forest.component(first));
            if first != second {
                self.forest.split(change.roots);
            }
            if let (Some(mut cycles), Some(before)) = (cycles, change.grown) {
                cycles.rollback(before);
                self.cycles.insert(first, cycles);
            }
            self.cycles
                .extend(change.absorbed.map(|cycles| (second, cycles)));
        }
        self.edge_count = edge_count;
    }

    /// Removes every edge, and keeps the vertices. It costs no more than adding the edges did.
    pub fn clear(&mut self) {
        *self = Self::new(self.vertex_count(), self.width());
    }
}

/// Adds edges `(u, v, weight)`, at the cost and with the panics of `insert`.
impl<V: Borrow<BitVector>> Extend<(usize, usize, V)> for WideCycleSpace {
    #[track_caller]
    fn extend<I: IntoIterator<Item = (usize, usize, V)>>(&mut self, edges: I) {
        for (u, v, weight) in edges {
            self.add_edge(u, v, weight.borrow());
        }
    }
}

/// The graph of the edges `(u, v, weight)`, on the vertices up to the largest that they mention and
/// with the width of their weights. Costs what `insert` does for each edge. Panics if the widths
/// differ.
impl<V: Borrow<BitVector>> FromIterator<(usize, usize, V)> for WideCycleSpace {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = (usize, usize, V)>>(edges: I) -> Self {
        let edges = Vec::from_iter(edges);
        let vertex_count = edges
            .iter()
            .map(|&(u, v, _)| u.max(v).saturating_add(1))
            .max();
        let width = edges.first().map(|(_, _, weight)| weight.borrow().width());
        let mut graph = Self::new(vertex_count.unwrap_or(0), width.unwrap_or(0));
        graph.extend(edges);
        graph
    }
}

//! The basis of any path in a tree.

use crate::rooted_tree::RootedTree;
use crate::{AnyWord, Basis, KeyedBasis};

/// A tree with a value on each vertex, which gives the basis of the values on any path.
///
/// Each vertex keeps a [`KeyedBasis`] of the values up to the root, keyed by depth. A path is two
/// such climbs, cut off where they meet. Memory is O(n log A) for values below A.
///
/// ```
/// let values: [u32; 4] = [1, 2, 4, 8];
/// let tree = xor_basis::PathBasis::new(&values, &[(0, 1), (1, 2), (1, 3)]).unwrap();
/// assert_eq!(tree.basis(2, 3).maximize(0), 4 ^ 2 ^ 8);
/// ```
#[derive(Clone, Debug)]
pub struct PathBasis<W> {
    tree: RootedTree,
    to_root: Vec<KeyedBasis<W, usize>>,
}

impl<W: AnyWord> PathBasis<W> {
    /// The tree in which vertex `i` holds `values[i]`, or `None` if `edges` form no tree on
    /// those vertices. O(n W).
    pub fn new(values: &[W], edges: &[(usize, usize)]) -> Option<Self> {
        let tree = RootedTree::new(values.len(), edges)?;
        let mut to_root = vec![KeyedBasis::new(); values.len()];
        for &vertex in &tree.order {
            to_root[vertex] = to_root[tree.parents[vertex]].clone();
            to_root[vertex].insert(values[vertex], tree.depths[vertex]);
        }
        Some(PathBasis { tree, to_root })
    }

    /// The basis of the values on the path from `u` to `v`, both included. O(log n + W²).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    pub fn basis(&self, u: usize, v: usize) -> Basis<W> {
        assert!(u.max(v) < self.to_root.len(), "no vertex {}", u.max(v));
        let top = self.tree.meeting_depth(u, v);
        let mut basis = self.to_root[u].basis(top);
        basis.merge(&self.to_root[v].basis(top + 1));
        basis.of_count(self.tree.depths[u] + self.tree.depths[v] + 1 - 2 * top)
    }
}

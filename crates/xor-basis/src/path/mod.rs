//! The basis of any path in a tree.

mod landmarks;
mod rooted_tree;

use crate::{AnyWord, Basis};
use landmarks::{Landmarks, SPACING};
use rooted_tree::RootedTree;

/// A climb of so few vertices is read value by value. Any longer one meets a landmark as soon.
const SHORT_CLIMB: usize = 2 * SPACING;

/// A tree with a value on each vertex, which gives the basis of the values on any path.
///
/// A path is two climbs that end where they meet. A climb takes a few values one by one, and the
/// rest from a [`KeyedBasis`](crate::KeyedBasis) of the way to the root, keyed by depth. One vertex
/// in twelve keeps such a basis, at most. Memory is O(n log A) for values below A.
///
/// ```
/// let values: [u32; 4] = [1, 2, 4, 8];
/// let tree = xor_basis::PathBasis::new(&values, &[(0, 1), (1, 2), (1, 3)]).unwrap();
/// assert_eq!(tree.basis(2, 3).maximize(0), 4 ^ 2 ^ 8);
/// assert!(!tree.contains(2, 3, 1));
/// ```
#[derive(Clone, Debug)]
pub struct PathBasis<W> {
    tree: RootedTree,
    /// By position.
    values: Vec<W>,
    landmarks: Landmarks<W>,
}

impl<W: AnyWord> PathBasis<W> {
    /// The tree in which vertex `i` holds `values[i]`, or `None` if `edges` form no tree on
    /// those vertices. O(n W).
    ///
    /// # Panics
    /// If there are 2³¹ vertices or more.
    pub fn new(values: &[W], edges: &[(usize, usize)]) -> Option<Self> {
        let (mut placed, mut is_large) = (values.to_vec(), vec![false; values.len()]);
        let tree = RootedTree::new(values.len(), edges, |vertex, position, size| {
            placed[position] = values[vertex];
            is_large[position] = size as usize >= SPACING;
        })?;
        Some(PathBasis {
            landmarks: Landmarks::new(&tree.nodes, &placed, &is_large),
            values: placed,
            tree,
        })
    }

    /// The number of vertices. O(1).
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Whether there are no vertices, which is never so: a tree has at least one. O(1).
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// The basis of the values on the path from `u` to `v`, both included. O(log n + W²).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex. So do the four queries below.
    #[inline]
    pub fn basis(&self, u: usize, v: usize) -> Basis<W> {
        assert!(u.max(v) < self.len(), "no vertex {}", u.max(v));
        let (u, v) = (self.tree.positions[u], self.tree.positions[v]);
        let top = self.tree.meeting_depth(u, v);
        // The deeper end's climb takes in the vertex where the two meet.
        let drop_to = |end: u32| (self.tree.nodes[end as usize].depth - top) as usize;
        let (deep, shallow) = if drop_to(u) >= drop_to(v) {
            (u, v)
        } else {
            (v, u)
        };
        let (long, short) = (drop_to(deep) + 1, drop_to(shallow));

        let mut basis = if long >= self.landmarks.reach {
            self.landmarks.whole()
        } else {
            let mut loose = Loose::new();
            let first = self.climb(deep, long, &mut loose);
            let second = self.climb(shallow, short, &mut loose);
            let mut basis = first.map_or_else(Basis::new, |at| self.landmarks.basis(at, top));
            if let Some(at) = second {
                basis.merge(&self.landmarks.basis(at, top));
            }
            basis.extend(loose.values[..loose.len].iter().copied());
            basis
        };
        basis.set_count(long + short);
        basis
    }

    /// The rank of the values on the path from `u` to `v`. O(log n + W²).
    pub fn rank(&self, u: usize, v: usize) -> usize {
        self.basis(u, v).rank()
    }

    /// Whether some subset of the values on the path from `u` to `v`, perhaps the empty one, XORs
    /// to `value`. O(log n + W²).
    pub fn contains(&self, u: usize, v: usize, value: W) -> bool {
        self.basis(u, v).contains(value)
    }

    /// The least `start ^ x` over the span of the path from `u` to `v`. O(log n + W²).
    pub fn minimize(&self, u: usize, v: usize, start: W) -> W {
        self.basis(u, v).minimize(start)
    }

    /// The greatest `start ^ x` over the span of the path from `u` to `v`. O(log n + W²).
    pub fn maximize(&self, u: usize, v: usize, start: W) -> W {
        self.basis(u, v).maximize(start)
    }

    /// Gathers `len` values from `position` up, or stops at a landmark and returns it.
    #[inline]
    fn climb(&self, mut position: u32, len: usize, loose: &mut Loose<W>) -> Option<u32> {
        for _ in 0..len {
            let node = &self.tree.nodes[position as usize];
            if len > SHORT_CLIMB {
                if let Some(landmark) = self.landmarks.at(position, node) {
                    return Some(landmark);
                }
            }
            loose.values[loose.len] = self.values[position as usize];
            loose.len += 1;
            position = node.parent;
        }
        None
    }
}

/// The values of a path that no landmark covers.
struct Loose<W> {
    values: [W; 2 * SHORT_CLIMB],
    len: usize,
}

impl<W: AnyWord> Loose<W> {
    #[inline]
    fn new() -> Self {
        let values = [W::ZERO; 2 * SHORT_CLIMB];
        Loose { values, len: 0 }
    }
}

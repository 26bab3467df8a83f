//! What a graph knows of its walks.

use super::CycleSpace;
use crate::{AnyWord, Basis};

impl<W: AnyWord> CycleSpace<W> {
    /// Whether some walk leads from `u` to `v`. O(log n).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn connected(&self, u: usize, v: usize) -> bool {
        self.walks(u, v).is_some()
    }

    /// Whether some walk from `u` to `v` has the XOR `value`, so that an edge of that weight would
    /// change nothing. O(log n + W).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn contains(&self, u: usize, v: usize, value: W) -> bool {
        matches!(self.walks(u, v), Some((path, cycles)) if cycles.contains(path ^ value))
    }

    /// The smallest XOR of a walk from `u` to `v`, or `None` if there is no walk. O(log n + W).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn min_walk(&self, u: usize, v: usize) -> Option<W> {
        let (path, cycles) = self.walks(u, v)?;
        Some(cycles.minimize(path))
    }

    /// The largest XOR of a walk from `u` to `v`, or `None` if there is no walk. O(log n + W).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn max_walk(&self, u: usize, v: usize) -> Option<W> {
        let (path, cycles) = self.walks(u, v)?;
        Some(cycles.maximize(path))
    }

    /// The XOR of some walk from `u` to `v`, or `None` if there is no walk. O(log n).
    ///
    /// # Panics
    /// If `u` or `v` is not a vertex.
    #[track_caller]
    pub fn any_walk(&self, u: usize, v: usize) -> Option<W> {
        Some(self.walks(u, v)?.0)
    }

    /// The vertex that stands for `vertex`'s connected component, until the edges change.
    /// O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    #[track_caller]
    pub fn component(&self, vertex: usize) -> usize {
        self.find(vertex).0.vertex
    }

    /// The basis of the XORs of the closed walks through `vertex`. O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    #[track_caller]
    pub fn cycles(&self, vertex: usize) -> &Basis<W> {
        &self.bases[self.find(vertex).0.basis]
    }

    /// The rank of [`cycles`](Self::cycles): the walks from `vertex` to any one vertex of its
    /// component have `2^rank` different XORs. O(log n).
    ///
    /// # Panics
    /// If `vertex` is not a vertex.
    #[track_caller]
    pub fn rank(&self, vertex: usize) -> usize {
        self.cycles(vertex).rank()
    }

    /// One walk from `u` to `v`, and the cycles by which the others differ from it.
    #[inline]
    #[track_caller]
    fn walks(&self, u: usize, v: usize) -> Option<(W, &Basis<W>)> {
        let ((u, to_u), (v, to_v)) = (self.find(u), self.find(v));
        (u.vertex == v.vertex).then(|| (to_u ^ to_v, &self.bases[u.basis]))
    }
}

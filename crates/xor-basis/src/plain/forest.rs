//! The forest as it is, which takes edges one by one.

use crate::forest::Edge;
pub(crate) use crate::forest::Forest;

/// Passes edges on to a function in order, each at once.
pub(crate) struct Batches<F>(F);

impl<F> Batches<F> {
    pub(crate) fn new(add: F) -> Self {
        Batches(add)
    }

    #[inline]
    pub(crate) fn push<W>(&mut self, edge: Edge<W>)
    where
        F: FnMut(&mut [Edge<W>]),
    {
        (self.0)(&mut [edge]);
    }
}

/// Leaves every edge to the caller.
pub(crate) fn join_trees<'a, W>(_: &mut Forest<W>, edges: &'a mut [Edge<W>]) -> &'a mut [Edge<W>] {
    edges
}

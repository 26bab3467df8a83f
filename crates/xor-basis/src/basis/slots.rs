//! What other structures need of a basis: to fill it with rows that they have already eliminated,
//! and to keep its count.

use super::Basis;
use crate::AnyWord;

impl<W: AnyWord> Basis<W> {
    /// The basis of `rows`, whose highest bits must strictly descend. Zeros are skipped.
    #[inline]
    pub(crate) fn from_echelon(rows: impl Iterator<Item = W>) -> Self {
        let mut basis = Self::new();
        rows.for_each(|row| basis.push_unless_zero(row));
        basis
    }

    /// [`refill`](Self::refill) for a new basis.
    #[inline]
    pub(crate) fn from_slots(pivots: W, row_at: impl Fn(usize) -> W) -> Self {
        let mut basis = Self::new();
        basis.refill(pivots, row_at);
        basis
    }

    /// Becomes the basis of `row_at(i)` for each bit `i` of `pivots`, which must be that row's pivot.
    #[inline]
    pub(crate) fn refill(&mut self, pivots: W, row_at: impl Fn(usize) -> W) {
        self.clear();
        self.rank = pivots.as_u128().count_ones() as usize;
        self.pivots = pivots;
        let mut remaining = pivots;
        for row in self.rows.as_mut()[..self.rank].iter_mut().rev() {
            *row = row_at(remaining.low_bit());
            remaining = remaining & (remaining - W::ONE);
        }
    }

    /// Becomes a basis of `other`'s span. Unlike a clone, it copies only the rows that are in use.
    #[inline]
    pub(crate) fn copy_span(&mut self, other: &Self) {
        self.clear();
        self.rows.as_mut()[..other.rank].copy_from_slice(other.stored_rows());
        self.rank = other.rank;
        self.pivots = other.pivots;
    }

    /// The rank and the nullity, which are all that undoing needs.
    #[inline]
    pub(crate) fn counts(&self) -> (usize, u64) {
        (self.rank, self.nullity)
    }

    /// Records that the span came from `count` values, so that subsets are counted right.
    #[inline]
    pub(crate) fn set_count(&mut self, count: usize) {
        self.nullity = (count - self.rank) as u64;
    }

    /// The same basis after [`set_count`](Self::set_count).
    #[inline]
    pub(crate) fn of_count(mut self, count: usize) -> Self {
        self.set_count(count);
        self
    }
}

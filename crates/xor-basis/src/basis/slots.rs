//! Filling a basis with rows that another structure has already eliminated.

use super::Basis;
use crate::AnyWord;

/// The word whose bit `i` is item `i`.
#[inline]
pub(crate) fn word_of<W: AnyWord>(bits: impl DoubleEndedIterator<Item = bool>) -> W {
    let append = |word: W, bit: bool| word << 1 | W::truncate(bit as u128);
    bits.rev().fold(W::ZERO, append)
}

impl<W: AnyWord> Basis<W> {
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
        self.rank = pivots.as_u128().count_ones() as usize;
        self.nullity = 0;
        let mut remaining = pivots;
        for row in self.rows.as_mut()[..self.rank].iter_mut().rev() {
            *row = row_at(remaining.low_bit());
            remaining = remaining & (remaining - W::ONE);
        }
        #[cfg(not(feature = "small"))]
        self.cache.restart(pivots);
    }

    /// Becomes a basis of `other`'s span. Unlike a clone, it copies only the rows that are in use.
    #[inline]
    pub(crate) fn copy_span(&mut self, other: &Self) {
        self.rows.as_mut()[..other.rank].copy_from_slice(other.stored_rows());
        self.rank = other.rank;
        self.nullity = 0;
        #[cfg(not(feature = "small"))]
        self.cache.restart(other.pivots());
    }

    /// Records that the span came from `count` values, so that subsets are counted right.
    #[inline]
    pub(crate) fn set_count(&mut self, count: usize) {
        self.nullity = (count - self.rank) as u64;
    }
}

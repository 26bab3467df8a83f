//! Making a basis from rows that are filed by pivot, as keyed bases keep them.

use super::Basis;
use crate::AnyWord;

impl<W: AnyWord> Basis<W> {
    /// [`refill`](Self::refill) for a new basis.
    #[inline]
    pub(crate) fn from_slots(slots: impl DoubleEndedIterator<Item = (W, bool)>) -> Self {
        let mut basis = Self::new();
        basis.refill(slots);
        basis
    }

    /// Becomes the basis of the wanted rows. Item `i` of `slots` is a row and whether it is wanted,
    /// and a wanted row must have the pivot `i`.
    #[inline]
    pub(crate) fn refill(&mut self, slots: impl DoubleEndedIterator<Item = (W, bool)>) {
        let (mut rank, mut pivots) = (0, W::ZERO);
        // No branch could predict which rows are wanted, so each is written, and some overwritten.
        for (row, is_wanted) in slots.rev() {
            self.rows.as_mut()[rank % W::WIDTH] = row;
            rank += is_wanted as usize;
            pivots = pivots << 1 | W::truncate(is_wanted as u128);
        }
        self.rank = rank;
        self.nullity = 0;
        #[cfg(not(feature = "small"))]
        self.cache.restart(pivots);
        debug_assert!(self.pivots() == pivots);
    }

    /// Records that the span came from `count` values, so that subsets are counted right.
    #[inline]
    pub(crate) fn set_count(&mut self, count: usize) {
        self.nullity = (count - self.rank) as u64;
    }
}

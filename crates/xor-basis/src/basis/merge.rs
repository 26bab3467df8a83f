//! The sum of two spans.

use super::Basis;
use crate::AnyWord;

/// So many values are inserted between two looks at the rank. The vector kernel takes no more.
const BATCH: usize = 32;

impl<W: AnyWord> Basis<W> {
    /// Adds all of `other`'s values, so that the span becomes the sum of the two spans.
    /// O(W · `other.rank()`).
    ///
    /// ```
    /// use xor_basis::Basis;
    ///
    /// let mut basis: Basis<u32> = [2].into_iter().collect();
    /// basis.merge(&[5, 7].into_iter().collect());
    /// assert_eq!((basis.rank(), basis.nullity()), (2, 1));
    /// ```
    pub fn merge(&mut self, other: &Self) {
        self.insert_up_to(other.stored_rows(), W::WIDTH);
        self.nullity = self.nullity.saturating_add(other.nullity);
    }

    /// Inserts `values`, which are known not to raise the rank past `most_rank`.
    pub(crate) fn insert_up_to(&mut self, values: &[W], most_rank: usize) {
        let old_rank = self.rank;
        for batch in values.chunks(BATCH) {
            if self.rank >= most_rank {
                break;
            }
            #[cfg(all(target_arch = "x86_64", not(feature = "small")))]
            if (self.rank == 0 || !self.is_full()) && super::lanes::suit(self, batch) {
                super::lanes::append(self, batch);
                continue;
            }
            for &value in batch {
                self.push_unless_zero(self.minimize(value));
            }
        }
        let dependent = values.len() - (self.rank - old_rank);
        self.nullity = self.nullity.saturating_add(dependent as u64);
    }
}

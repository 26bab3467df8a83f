//! Many values at once. Each call gives what a loop over `insert` or `minimize` would.

use super::Basis;
use crate::fast::basis::{append_rows, minimize_many, BATCH};
use crate::AnyWord;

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
            match append_rows(self.rows.as_mut(), self.rank, self.pivots, batch) {
                Some((rank, pivots)) => {
                    self.rank = rank;
                    self.pivots = pivots;
                }
                None => {
                    for &value in batch {
                        self.push_unless_zero(self.minimize(value));
                    }
                }
            }
        }
        let dependent = values.len() - (self.rank - old_rank);
        self.nullity = self.nullity.saturating_add(dependent as u64);
    }

    /// Replaces each of `values` by its [`minimize`](Self::minimize).
    pub(super) fn minimize_all(&self, values: &mut [W]) {
        if minimize_many(self.stored_rows(), self.pivots, values).is_none() {
            for value in values {
                *value = self.minimize(*value);
            }
        }
    }
}

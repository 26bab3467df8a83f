//! The sum of two spans.

use super::Basis;
use crate::AnyWord;

/// Merges can double the nullity again and again, so they stop counting here.
pub(super) const UNCOUNTABLE: u64 = 1 << 62;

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
        self.extend(other.stored_rows().iter().copied());
        self.nullity = (self.nullity + other.nullity).min(UNCOUNTABLE);
    }
}

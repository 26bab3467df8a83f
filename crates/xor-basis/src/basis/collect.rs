//! Inserting many values.

use super::counting::UNCOUNTABLE;
use super::Basis;
use crate::AnyWord;
use std::iter::FromIterator;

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

/// Inserts every value, more quickly than a loop would. O(rank) per value.
impl<W: AnyWord> Extend<W> for Basis<W> {
    #[inline]
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        #[cfg(not(feature = "small"))]
        self.insert_in_batches(values.into_iter());
        #[cfg(feature = "small")]
        for value in values {
            self.insert(value);
        }
    }
}

/// The basis of the values. O(rank) per value.
impl<W: AnyWord> FromIterator<W> for Basis<W> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let mut basis = Self::new();
        basis.extend(values);
        basis
    }
}

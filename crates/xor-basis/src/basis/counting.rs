//! Counting values and subsets.

use super::Basis;
use crate::{power_of_two, AnyWord};
use std::convert::TryFrom;

impl<W: AnyWord> Basis<W> {
    /// The number of values in the span, `2^rank`. `None` only at rank 128, where it does not
    /// fit. O(1).
    pub fn span_size(&self) -> Option<u128> {
        1u128.checked_shl(self.rank as u32)
    }

    /// How many values were inserted, dependent ones included. The number of rows is
    /// [`rank`](Self::rank). O(1).
    ///
    /// # Panics
    /// If repeated merges have made them too many to count.
    ///
    /// ```
    /// let basis: xor_basis::Basis<u32> = [3, 5, 6].into_iter().collect();
    /// assert_eq!((basis.len(), basis.rank(), basis.nullity()), (3, 2, 1));
    /// ```
    #[track_caller]
    pub fn len(&self) -> usize {
        usize::try_from(self.rank as u64 + self.nullity()).expect("too many values to count")
    }

    /// Whether no value was inserted, not even 0. O(1).
    pub fn is_empty(&self) -> bool {
        self.rank == 0 && self.nullity == 0
    }

    /// How many subsets of the inserted values, the empty one included, XOR to `target`, modulo
    /// `modulus`. O(rank + log nullity).
    ///
    /// Any choice among the dependent values is completed by exactly one choice among the
    /// others, so a value of the span has `2^nullity` subsets.
    ///
    /// # Panics
    /// If `modulus` is 0, or where [`nullity`](Self::nullity) does.
    ///
    /// ```
    /// let basis: xor_basis::Basis<u32> = [7, 5, 3, 6].into_iter().collect();
    /// assert_eq!(basis.count_subsets(4, 1_000_000_007), 2);
    /// assert_eq!(basis.count_subsets(8, 1_000_000_007), 0);
    /// ```
    #[track_caller]
    pub fn count_subsets(&self, target: W, modulus: u64) -> u64 {
        power_of_two(self.nullity(), modulus) * self.contains(target) as u64
    }

    /// As [`count_subsets`](Self::count_subsets), without the empty subset. Same cost and panics.
    #[track_caller]
    pub fn count_nonempty_subsets(&self, target: W, modulus: u64) -> u64 {
        match self.count_subsets(target, modulus) {
            count if target != W::ZERO => count,
            0 => modulus - 1,
            count => count - 1,
        }
    }
}

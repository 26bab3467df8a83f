//! The basis of every prefix of a sequence.

use crate::basis::minimize_by;
use crate::{AnyWord, Basis};
use std::iter::FromIterator;

/// Answers questions about the first `len` values of a sequence, without storing the sequence.
///
/// A basis only ever appends rows, so each prefix's basis is a prefix of the final rows. It is
/// enough to remember where the rank grew: O(W) memory, however long the sequence.
///
/// ```
/// let history: xor_basis::BasisHistory<u32> = [1, 1, 2].into_iter().collect();
/// assert_eq!((history.rank(2), history.contains(2, 3)), (1, false));
/// assert_eq!((history.rank(3), history.contains(3, 3)), (2, true));
/// ```
#[derive(Clone, Debug)]
pub struct BasisHistory<W: AnyWord> {
    basis: Basis<W>,
    /// The index of each value that raised the rank.
    growth: Vec<usize>,
}

impl<W: AnyWord> BasisHistory<W> {
    /// The history of the empty sequence. O(W).
    pub fn new() -> Self {
        BasisHistory {
            basis: Basis::new(),
            growth: Vec::new(),
        }
    }

    /// Appends `value` to the sequence. O(rank), amortised.
    #[inline]
    pub fn push(&mut self, value: W) {
        if self.basis.insert(value) {
            self.growth.push(self.len() - 1);
        }
    }

    /// The length of the sequence. O(1).
    #[inline]
    pub fn len(&self) -> usize {
        let (rank, nullity) = self.basis.counts();
        rank + nullity as usize
    }

    /// Whether the sequence is empty. O(1).
    pub fn is_empty(&self) -> bool {
        self.basis.is_empty()
    }

    /// Empties the sequence. O(W).
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    /// The rank of the first `len` values. O(log W).
    ///
    /// # Panics
    /// If the sequence is shorter than `len`.
    #[inline]
    #[track_caller]
    pub fn rank(&self, len: usize) -> usize {
        assert!(len <= self.len(), "the prefix is longer than the sequence");
        match self.growth.last() {
            Some(&last) if last >= len => self.growth.partition_point(|&index| index < len),
            _ => self.growth.len(),
        }
    }

    /// Whether some subset of the first `len` values XORs to `value`. O(rank).
    ///
    /// # Panics
    /// If the sequence is shorter than `len`.
    #[inline]
    #[track_caller]
    pub fn contains(&self, len: usize, value: W) -> bool {
        self.minimize(len, value) == W::ZERO
    }

    /// The least `start ^ v` over the span of the first `len` values. O(rank).
    ///
    /// # Panics
    /// If the sequence is shorter than `len`.
    #[inline]
    #[track_caller]
    pub fn minimize(&self, len: usize, start: W) -> W {
        match self.rank(len) {
            rank if rank == self.growth.len() => self.basis.minimize(start),
            rank => minimize_by(&self.basis.stored_rows()[..rank], start),
        }
    }

    /// The greatest `start ^ v` over the span of the first `len` values. O(rank).
    ///
    /// # Panics
    /// If the sequence is shorter than `len`.
    #[inline]
    #[track_caller]
    pub fn maximize(&self, len: usize, start: W) -> W {
        !self.minimize(len, !start)
    }

    /// The plain basis of the first `len` values, for every other query. O(W).
    ///
    /// # Panics
    /// If the sequence is shorter than `len`.
    ///
    /// ```
    /// let history: xor_basis::BasisHistory<u32> = [1, 1, 2, 4].into_iter().collect();
    /// assert_eq!(history.basis(3).count_subsets(3, 1_000_000_007), 2);
    /// ```
    #[track_caller]
    pub fn basis(&self, len: usize) -> Basis<W> {
        let (mut basis, rank) = (self.basis.clone(), self.rank(len));
        basis.rewind((rank, (len - rank) as u64));
        basis
    }
}

impl<W: AnyWord> Default for BasisHistory<W> {
    fn default() -> Self {
        Self::new()
    }
}

/// Appends the values. O(rank) per value.
impl<W: AnyWord> Extend<W> for BasisHistory<W> {
    #[inline]
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        for value in values {
            self.push(value);
        }
    }
}

/// The history of the values. O(rank) per value.
impl<W: AnyWord> FromIterator<W> for BasisHistory<W> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let mut history = Self::new();
        history.extend(values);
        history
    }
}

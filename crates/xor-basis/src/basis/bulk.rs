//! Inserting many values at once. The steps of one insertion wait for each other, but the same
//! step on a batch of values runs in vector instructions.

use super::counting::UNCOUNTABLE;
use super::Basis;
use crate::eliminate::{eliminate, BATCH};
use crate::Word;
use std::iter::FromIterator;

/// Below this rank single insertions are so short that a batch does not repay its setup.
const RANK_BEFORE_BATCHES: usize = 12;

impl<W: Word> Basis<W> {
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

    /// [`merge`](Self::merge) without batches, which a pasted solution then need not carry.
    /// The nullities must be far from [`UNCOUNTABLE`].
    pub(crate) fn merge_row_by_row(&mut self, other: &Self) {
        for &row in other.stored_rows() {
            self.insert(row);
        }
        self.nullity += other.nullity;
    }

    /// The [`minimize`](Self::minimize) of each of the first `count` values. The rest is noise.
    pub(super) fn minimize_all(&self, mut values: W::Rows, count: usize) -> W::Rows {
        let batches = (count + BATCH - 1) / BATCH;
        eliminate(&mut values.as_mut()[..batches * BATCH], self.stored_rows());
        values
    }

    fn insert_batch(&mut self, values: impl Iterator<Item = W>) {
        let mut batch = [W::ZERO; BATCH];
        let mut misses = 0;
        for (slot, value) in batch.iter_mut().zip(values) {
            *slot = value;
            misses += 1;
        }
        eliminate(&mut batch, self.stored_rows());
        for index in 0..BATCH {
            let row = batch[index];
            if row != W::ZERO {
                self.push_row(row);
                eliminate(&mut batch, &[row]);
                misses -= 1;
            }
        }
        self.note_misses(misses);
    }
}

/// Inserts every value, more quickly than a loop would. O(rank) per value.
impl<W: Word> Extend<W> for Basis<W> {
    #[inline]
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        let mut values = values.into_iter().fuse();
        loop {
            let value = match &self.tables {
                // Nearly all of a long stream passes through this loop, so it does nothing else.
                Some(tables) => {
                    let (mut misses, pivots) = (0, self.pivot_mask);
                    let new = values.find(|&value| {
                        misses += 1;
                        tables.minimize(value, pivots) != W::ZERO
                    });
                    self.nullity += misses - new.is_some() as u64;
                    new
                }
                None => values.next(),
            };
            match value {
                Some(value) => self.insert(value),
                None => return,
            };
            if self.tables.is_none() && self.rank >= RANK_BEFORE_BATCHES {
                self.insert_batch(&mut values);
            }
        }
    }
}

/// The basis of the values. O(rank) per value.
impl<W: Word> FromIterator<W> for Basis<W> {
    #[inline]
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let mut basis = Self::new();
        basis.extend(values);
        basis
    }
}

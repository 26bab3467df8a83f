//! Inserting many values at once. The steps of one insertion wait for each other, but the same
//! step on a batch of values runs in vector instructions.

use super::counting::UNCOUNTABLE;
use super::{minimize_by, Basis};
use crate::eliminate::{eliminate, BATCH};
use crate::AnyWord;
use std::iter::FromIterator;

/// So many values of a batch meet each other one by one, before their rows meet the whole batch.
const GROUP: usize = 8;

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

    /// [`merge`](Self::merge) without batches, which a pasted solution then need not carry.
    /// The nullities must be far from [`UNCOUNTABLE`].
    pub(crate) fn merge_row_by_row(&mut self, other: &Self) {
        for &row in other.stored_rows() {
            self.insert(row);
        }
        self.nullity += other.nullity;
    }

    /// Replaces the first `count` values by their [`minimize`](Self::minimize), and maybe more.
    pub(super) fn minimize_all(&self, values: &mut W::Rows, count: usize) {
        let batches = (count + BATCH - 1) / BATCH;
        eliminate(&mut values.as_mut()[..batches * BATCH], self.stored_rows());
    }

    /// Inserts a batch of `values`, and returns whether there may be more.
    #[inline]
    fn insert_batch(&mut self, values: impl Iterator<Item = W>) -> bool {
        let (mut batch, mut count) = ([W::ZERO; BATCH], 0);
        for (slot, value) in batch.iter_mut().zip(values) {
            *slot = value;
            count += 1;
        }
        let (old_rank, mut applied) = (self.rank, 0);
        for start in (0..count).step_by(GROUP) {
            eliminate(&mut batch, &self.stored_rows()[applied..]);
            applied = self.rank;
            for &value in &batch[start..count.min(start + GROUP)] {
                let rest = minimize_by(&self.stored_rows()[applied..], value);
                if rest != W::ZERO {
                    self.push_row(rest);
                }
            }
        }
        self.note_misses((count + old_rank - self.rank) as u64);
        count == BATCH
    }
}

/// Inserts every value, more quickly than a loop would. O(rank) per value.
impl<W: AnyWord> Extend<W> for Basis<W> {
    #[inline]
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        let mut values = values.into_iter();
        // So little work would not repay the setup of a batch.
        if self.rank < 12 && matches!(values.size_hint().1, Some(0..=12)) {
            return values.for_each(|value| {
                self.insert(value);
            });
        }
        while self.tables.is_none() {
            if !self.insert_batch(&mut values) {
                return;
            }
        }
        while let Some(tables) = &self.tables {
            // Nearly all of a long stream passes through this search, so it does nothing else.
            let (mut misses, pivots) = (0, self.pivot_mask);
            let new = values.find(|&value| {
                misses += 1;
                tables.minimize(value, pivots) != W::ZERO
            });
            self.nullity += misses - new.is_some() as u64;
            match new {
                Some(value) => self.insert(value),
                None => return,
            };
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

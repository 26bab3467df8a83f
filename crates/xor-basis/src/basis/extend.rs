//! Many values at once. Each call gives what a loop over `insert` or `minimize` would.

use super::{minimize_by, Basis};
use crate::fast::basis::{append_rows, minimize_batch, take_batch, BATCH};
use crate::AnyWord;
use std::iter::FromIterator;

/// A span that lacks at most so many rows to be full may well get them from as many values.
const NEARLY: usize = 4;

/// Inserts every value, more quickly than a loop would. If the iterator panics, the values that it
/// has given are in. O(rank) per value.
impl<W: AnyWord> Extend<W> for Basis<W> {
    #[inline]
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        let mut values = values.into_iter();
        while let Some(value) = self.skip_known(&mut values) {
            self.insert(value);
            while !self.is_full() && self.shortcut.wants_batch(self.rank, &values) {
                let has_ended = take_batch(&mut values, |batch| {
                    self.insert_up_to(batch, W::WIDTH);
                    self.note_values(batch.len());
                });
                if has_ended {
                    return;
                }
            }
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

    /// Counts the `values` that are dependent at a glance, and returns the first that is not.
    /// Nearly all of a long stream passes through here.
    #[inline(always)]
    fn skip_known(&mut self, values: &mut impl Iterator<Item = W>) -> Option<W> {
        let (is_full, pivots, shortcut) = (self.is_full(), self.pivots, &self.shortcut);
        // Counting in a copy spares each value the wait for the last one's store.
        let (mut count, nullity) = (self.nullity, &mut self.nullity);
        let mut tally = |is_known: bool| {
            if is_known {
                count = count.saturating_add(1);
                *nullity = count;
            }
            is_known
        };
        if is_full {
            values.find(|&value| !tally(value <= pivots))
        } else {
            values.find(|&value| !tally(shortcut.knows(value)))
        }
    }

    /// Inserts `values`, which are known not to raise the rank past `most_rank`.
    pub(crate) fn insert_up_to(&mut self, values: &[W], most_rank: usize) {
        let old_rank = self.rank;
        let is_nearly_full = old_rank > NEARLY && self.pivots.top_bit() < old_rank + NEARLY;
        let (first, others) = values.split_at(values.len().min(NEARLY * is_nearly_full as usize));
        self.add_each(first);
        for batch in others.chunks(BATCH) {
            if self.rank < most_rank {
                self.add_batch(batch);
            }
        }
        let dependent = values.len() - (self.rank - old_rank);
        self.nullity = self.nullity.saturating_add(dependent as u64);
    }

    #[inline]
    fn add_each(&mut self, values: &[W]) {
        for &value in values {
            self.push_unless_zero(self.minimize(value));
        }
    }

    #[inline]
    fn add_batch(&mut self, batch: &[W]) {
        let old_rank = self.rank;
        if old_rank > NEARLY && self.is_full() {
            self.add_each(batch);
        } else if let Some(grown) = append_rows(self.rows.as_mut(), old_rank, self.pivots, batch) {
            self.rank = grown.0;
            self.pivots = grown.1;
        } else if let Some(rests) = minimize_batch(self.stored_rows(), batch) {
            for &rest in rests[..batch.len()].iter().filter(|&&rest| rest != W::ZERO) {
                self.push_unless_zero(minimize_by(&self.stored_rows()[old_rank..], rest));
            }
        } else {
            self.add_each(batch);
        }
    }

    /// Replaces each of `values` by its [`minimize`](Self::minimize).
    pub(super) fn minimize_all(&self, values: &mut [W]) {
        for batch in values.chunks_mut(BATCH) {
            match (!self.is_full()).then(|| minimize_batch(self.stored_rows(), batch)) {
                Some(Some(rests)) => batch.copy_from_slice(&rests[..batch.len()]),
                _ => batch
                    .iter_mut()
                    .for_each(|value| *value = self.minimize(*value)),
            }
        }
    }
}

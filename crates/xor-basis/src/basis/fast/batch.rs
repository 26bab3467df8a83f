//! Inserting many values at once. The steps of one insertion wait for each other, but the same
//! step on a batch of values runs in vector instructions.

use super::eliminate::{eliminate, BATCH};
use crate::basis::minimize_by;
use crate::fast::cpu::vectorised;
use crate::narrow::is_narrow;
use crate::{AnyWord, Basis};

/// So few values, against so few rows, would not repay the setup of a batch.
const FEW: usize = 12;
/// So many values of a wide batch meet each other one by one, before their rows meet all of it.
const GROUP: usize = 8;

impl<W: AnyWord> Basis<W> {
    /// Replaces the first `count` values by their [`minimize`](Self::minimize), and maybe more.
    pub(in crate::basis) fn minimize_all(&self, values: &mut W::Rows, count: usize) {
        let batches = (count + BATCH - 1) / BATCH;
        eliminate(&mut values.as_mut()[..batches * BATCH], self.stored_rows());
    }

    #[inline]
    pub(in crate::basis) fn insert_in_batches(&mut self, mut values: impl Iterator<Item = W>) {
        if self.rank < FEW && matches!(values.size_hint().1, Some(0..=FEW)) {
            for value in values {
                self.insert(value);
            }
            return;
        }
        while self.cache.tables.is_none() {
            let (mut batch, mut count) = ([W::ZERO; BATCH], 0);
            for (slot, value) in batch.iter_mut().zip(&mut values) {
                *slot = value;
                count += 1;
            }
            self.insert_batch(&mut batch, count);
            if count < BATCH {
                return;
            }
        }
        while let Some(value) = self.skip_dependent(&mut values) {
            self.insert(value);
        }
    }

    /// Counts the `values` that the tables know, and returns the first that they do not.
    /// Nearly all of a long stream passes through this search, so it does nothing else.
    #[inline(always)]
    fn skip_dependent(&mut self, values: &mut impl Iterator<Item = W>) -> Option<W> {
        let (tables, pivots) = (self.cache.tables.as_ref()?, self.pivots());
        let (mut misses, mut new) = (0, None);
        for value in values {
            if tables.minimize(value, pivots) != W::ZERO {
                new = Some(value);
                break;
            }
            misses += 1;
        }
        self.nullity += misses;
        new
    }

    /// Inserts the first `count` values of `batch`, whose others are zero.
    fn insert_batch(&mut self, batch: &mut [W; BATCH], count: usize) {
        let old_rank = self.rank;
        vectorised(
            #[inline(always)]
            || {
                let bits = batch.iter().fold(W::ZERO, |bits, &value| bits | value);
                if is_narrow(bits) && self.is_narrow() {
                    self.insert_narrow_batch(batch, count);
                } else {
                    self.insert_wide_batch(batch, count);
                }
            },
        );
        let misses = (count + old_rank - self.rank) as u64;
        self.nullity += misses;
        self.note_misses(misses);
    }

    fn insert_wide_batch(&mut self, batch: &mut [W; BATCH], count: usize) {
        let mut applied = 0;
        for start in (0..count).step_by(GROUP) {
            eliminate(batch, &self.stored_rows()[applied..]);
            applied = self.rank;
            for &value in &batch[start..count.min(start + GROUP)] {
                let rest = minimize_by(&self.stored_rows()[applied..], value);
                if rest != W::ZERO {
                    self.push_row(rest);
                }
            }
        }
    }
}

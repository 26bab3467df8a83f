//! Many values at once. Each call gives what a loop over `insert` or `minimize` would.

use super::{minimize_by, Basis};
use crate::fast::basis::{append_rows, minimize_many, take_batch, BATCH};
use crate::AnyWord;
use std::iter::FromIterator;

/// So few values are best inserted one by one.
const HANDFUL: usize = 10;

/// Inserts every value, more quickly than a loop would. If the iterator panics, the values that it
/// has given are in. O(rank) per value.
impl<W: AnyWord> Extend<W> for Basis<W> {
    #[inline]
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        let mut values = values.into_iter();
        if matches!(values.size_hint().1, Some(0..=HANDFUL)) {
            for value in values {
                self.insert(value);
            }
            return;
        }
        loop {
            while self.shortcut.wants_batch(self.rank, self.pivots, &values) && !self.is_full() {
                let has_ended = take_batch(&mut values, |batch| {
                    self.insert_up_to(batch, W::WIDTH);
                    self.note_values(batch.len());
                });
                if has_ended {
                    return;
                }
            }
            match self.next_row(&mut values) {
                Some(row) => self.push_row(row),
                None => return,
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

    /// Counts `values` while they are dependent, and returns the minimum of the first that is not.
    /// Nearly all of a long stream passes through here.
    #[inline(always)]
    fn next_row(&mut self, values: &mut impl Iterator<Item = W>) -> Option<W> {
        let (rows, pivots) = (&self.rows.as_ref()[..self.rank], self.pivots);
        if self.is_full() {
            return first_rest(values, |value| value & !pivots, &mut self.nullity);
        }
        let shortcut = &self.shortcut;
        let minimize = |value| {
            let (rows, rest) = shortcut.skip_rows(rows, value);
            minimize_by(rows, rest)
        };
        first_rest(values, minimize, &mut self.nullity)
    }

    /// Counts any number of dependent `values`, and returns what to insert in place of the next.
    #[inline(always)]
    pub(crate) fn skip_dependent(&mut self, values: &mut impl Iterator<Item = W>) -> Option<W> {
        if self.shortcut.is_counting(self.rank) && !self.is_full() {
            values.next()
        } else {
            self.next_row(values)
        }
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
        if self.is_full() || minimize_many(self.stored_rows(), values).is_none() {
            for value in values {
                *value = self.minimize(*value);
            }
        }
    }
}

/// The first of `values` that `minimize` leaves non-zero, minimised. The number before it is added
/// to `total`, even on a panic.
#[inline(always)]
fn first_rest<W: AnyWord>(
    values: &mut impl Iterator<Item = W>,
    minimize: impl Fn(W) -> W,
    total: &mut u64,
) -> Option<W> {
    struct Tally<'a>(u64, &'a mut u64);
    impl Drop for Tally<'_> {
        #[inline(always)]
        fn drop(&mut self) {
            *self.1 = self.1.saturating_add(self.0);
        }
    }
    let mut tally = Tally(0, total);
    for value in values {
        let rest = minimize(value);
        if rest != W::ZERO {
            return Some(rest);
        }
        tally.0 += 1;
    }
    None
}

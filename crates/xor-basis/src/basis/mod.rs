//! The basis itself: insertion, and the one query that all the others are built on.

mod compare;
mod complement;
mod counting;
mod display;
#[cfg(not(feature = "small"))]
mod fast;
mod intersection;
mod merge;
mod order;
#[cfg(feature = "small")]
mod plain;
mod popcounts;
mod slots;
mod span;
mod undo;

use crate::AnyWord;
pub(crate) use slots::word_of;
pub use span::Span;
use std::iter::FromIterator;
pub use undo::Checkpoint;

/// A basis of the *span* of the inserted values: the set of XORs of all their subsets.
///
/// Every query is ready after any insertion. Two bases are equal, and hash alike, when their
/// spans are equal.
///
/// ```
/// let mut basis: xor_basis::Basis<u64> = vec![26, 15, 3].into_iter().collect();
/// assert!(basis.insert(1));
/// assert_eq!(basis.rank(), 4);
/// assert!(basis.contains(20)); // 26 ^ 15 ^ 1
/// assert_eq!(basis.minimize(9), 4);
/// ```
///
/// A new basis allocates nothing. One that is fed a long stream builds lookup tables (4, 16 or
/// 64 KB, by width), after which each O(rank) below becomes one lookup per byte of the word.
/// A clone starts without them, and with the feature `small` there are none.
#[derive(Clone)]
pub struct Basis<W: AnyWord> {
    /// In order of insertion. A row's *pivot* is its highest bit, and no later row has that bit.
    rows: W::Rows,
    rank: usize,
    nullity: u64,
    #[cfg(not(feature = "small"))]
    cache: fast::Cache<W>,
}

impl<W: AnyWord> Basis<W> {
    /// The basis of the span {0}. O(W).
    #[inline]
    pub fn new() -> Self {
        Basis {
            rows: W::NO_ROWS,
            rank: 0,
            nullity: 0,
            #[cfg(not(feature = "small"))]
            cache: fast::Cache::new(),
        }
    }

    /// Adds `value` to the span, and returns whether the rank grew. O(rank), amortised.
    #[inline(always)]
    pub fn insert(&mut self, value: W) -> bool {
        let rest = self.minimize(value);
        if rest == W::ZERO {
            self.nullity += 1;
            #[cfg(not(feature = "small"))]
            self.note_misses(1);
        } else {
            self.push_row(rest);
        }
        rest != W::ZERO
    }

    /// Forgets every value. O(1).
    #[inline]
    pub fn clear(&mut self) {
        self.rank = 0;
        self.nullity = 0;
        #[cfg(not(feature = "small"))]
        self.cache.restart(W::ZERO);
    }

    /// The number of independent values inserted: the dimension of the span. O(1).
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// Whether some subset, perhaps the empty one, XORs to `value`. O(rank).
    #[inline]
    pub fn contains(&self, value: W) -> bool {
        self.minimize(value) == W::ZERO
    }

    /// The least `start ^ v` over the values `v` of the span. O(rank).
    #[inline(always)]
    pub fn minimize(&self, start: W) -> W {
        #[cfg(not(feature = "small"))]
        if let Some(least) = self.cache.minimize(start) {
            return least;
        }
        minimize_by(self.stored_rows(), start)
    }

    /// The greatest `start ^ v` over the values `v` of the span, so `maximize(0)` is the largest
    /// subset XOR. O(rank).
    #[inline]
    pub fn maximize(&self, start: W) -> W {
        // Flipping every bit reverses the order.
        !self.minimize(!start)
    }

    /// The basis of `rows`, whose highest bits must strictly descend. Zeros are skipped.
    #[inline]
    pub(crate) fn from_echelon(rows: impl Iterator<Item = W>) -> Self {
        let mut basis = Self::new();
        for row in rows.filter(|&row| row != W::ZERO) {
            basis.push_row(row);
        }
        basis
    }

    /// The same basis after [`set_count`](Self::set_count).
    #[inline]
    pub(crate) fn of_count(mut self, count: usize) -> Self {
        self.set_count(count);
        self
    }

    /// The rows as stored: independent, in order of insertion, not fully reduced.
    pub(crate) fn stored_rows(&self) -> &[W] {
        &self.rows.as_ref()[..self.rank]
    }

    /// The rank and the nullity, which are all that undoing needs.
    #[inline]
    pub(crate) fn counts(&self) -> (usize, u64) {
        (self.rank, self.nullity)
    }

    /// Appends a non-zero `row` that has no pivot bit set.
    #[inline]
    fn push_row(&mut self, row: W) {
        self.rows.as_mut()[self.rank] = row;
        self.rank += 1;
        #[cfg(not(feature = "small"))]
        self.cache.add_row(row);
    }
}

/// The least `start ^ v` over the span of `rows`, where no row has the pivot of an earlier one.
///
/// A row makes the value smaller exactly when it clears the row's pivot. With all pivots clear
/// the value is least, since any further XOR would set a pivot as the highest bit it changes.
#[inline]
pub(crate) fn minimize_by<W: AnyWord>(rows: &[W], start: W) -> W {
    rows.iter().fold(start, |rest, &row| rest.min(rest ^ row))
}

impl<W: AnyWord> Default for Basis<W> {
    fn default() -> Self {
        Self::new()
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

//! The basis itself: insertion, and the one query that all the others are built on.

mod compare;
mod complement;
mod counting;
mod display;
mod intersection;
#[cfg(all(target_arch = "x86_64", not(feature = "small")))]
mod lanes;
mod merge;
mod order;
mod popcounts;
mod slots;
pub(crate) mod span;
pub(crate) mod undo;

use crate::AnyWord;
use std::iter::FromIterator;

/// A basis of the *span* of the inserted values: the set of XORs of all their subsets.
///
/// Every query is ready after any insertion. Two bases are equal, and hash alike, when their
/// spans are equal.
///
/// ```
/// use xor_basis::Basis;
///
/// let values: Vec<u64> = vec![26, 15, 3];
/// let mut basis = Basis::from_slice(&values);
/// assert!(basis.insert(1));
/// assert_eq!(basis.rank(), 4);
/// assert!(basis.contains(20)); // 26 ^ 15 ^ 1
/// assert_eq!(basis.minimize(9), 4);
///
/// // An iterator of values can be collected too.
/// let doubled: Basis<u64> = values.iter().map(|value| 2 * value).collect();
/// assert_eq!(doubled.maximize(0), 2 * 26);
/// ```
///
/// A basis takes about W words, and holds nothing on the heap.
#[derive(Clone)]
pub struct Basis<W: AnyWord> {
    /// In order of insertion. A row's *pivot* is its highest bit, and no later row has that bit.
    rows: W::Rows,
    rank: usize,
    /// The pivots, as a set of bits.
    pivots: W,
    /// How many values were dependent. It saturates, since each merge can double it.
    nullity: u64,
}

/// The least `start ^ v` over the span of `rows`, where no row has the pivot of an earlier one.
///
/// A row makes the value smaller exactly when it clears the row's pivot. With all pivots clear
/// the value is least, since any further XOR would set a pivot as the highest bit it changes.
#[inline]
pub(crate) fn minimize_by<W: AnyWord>(rows: &[W], start: W) -> W {
    rows.iter().fold(start, |rest, &row| rest.min(rest ^ row))
}

impl<W: AnyWord> Basis<W> {
    /// Adds `value` to the span, and returns whether the rank grew. O(rank).
    #[inline]
    pub fn insert(&mut self, value: W) -> bool {
        let rest = self.minimize(value);
        if rest == W::ZERO {
            self.nullity = self.nullity.saturating_add(1);
        } else {
            self.push_row(rest);
        }
        rest != W::ZERO
    }

    /// The least `start ^ v` over the values `v` of the span. O(rank).
    #[inline]
    pub fn minimize(&self, start: W) -> W {
        if self.is_full() {
            return start & !self.pivots;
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

    /// Whether some subset, perhaps the empty one, XORs to `value`. O(rank).
    #[inline]
    pub fn contains(&self, value: W) -> bool {
        self.minimize(value) == W::ZERO
    }

    /// The number of independent values inserted: the dimension of the span. O(1).
    pub fn rank(&self) -> usize {
        self.rank
    }

    /// How many of the inserted values were dependent, so that rank + nullity is the number of
    /// values inserted. O(1).
    ///
    /// # Panics
    /// If repeated merges have brought it to 2^62 or more.
    #[track_caller]
    pub fn nullity(&self) -> u64 {
        assert!(self.nullity < 1 << 62, "too many values to count");
        self.nullity
    }

    /// The basis of the span {0}. O(W).
    pub fn new() -> Self {
        Basis {
            rows: W::NO_ROWS,
            rank: 0,
            pivots: W::ZERO,
            nullity: 0,
        }
    }

    /// The basis of `values`. O(rank) per value.
    ///
    /// ```
    /// let values: Vec<u64> = vec![3, 5, 6];
    /// assert_eq!(xor_basis::Basis::from_slice(&values).rank(), 2);
    /// ```
    pub fn from_slice(values: &[W]) -> Self {
        values.iter().copied().collect()
    }

    /// Forgets every value. O(1).
    #[inline]
    pub fn clear(&mut self) {
        self.rank = 0;
        self.pivots = W::ZERO;
        self.nullity = 0;
    }

    /// Whether the pivots are the lowest bits, so that the span holds every value up to them.
    /// Uniform values bring that about within a few more than their number of bits.
    #[inline]
    fn is_full(&self) -> bool {
        self.pivots >> 1 & !self.pivots == W::ZERO
    }

    /// The rows as stored: independent, in order of insertion, not fully reduced.
    #[inline]
    pub(crate) fn stored_rows(&self) -> &[W] {
        &self.rows.as_ref()[..self.rank]
    }

    /// Appends a non-zero `row` that has no pivot bit set.
    #[inline]
    fn push_row(&mut self, row: W) {
        self.rows.as_mut()[self.rank] = row;
        self.rank += 1;
        self.pivots ^= W::ONE << row.top_bit();
    }

    #[inline]
    fn push_unless_zero(&mut self, row: W) {
        if row != W::ZERO {
            self.push_row(row);
        }
    }

    /// Entry `b` of table `i` is `minimize(b << 8 * i)`. That map is linear, so its result for a
    /// value is the XOR of its results for the value's bytes.
    fn byte_tables(&self) -> Vec<[W; 256]> {
        let mut tables = vec![[W::ZERO; 256]; W::WIDTH / 8];
        for place in 0..W::WIDTH {
            let (table, bit) = (&mut tables[place / 8], 1 << (place % 8));
            let rest = self.minimize(W::ONE << place);
            for lower in 0..bit {
                table[bit + lower] = table[lower] ^ rest;
            }
        }
        tables
    }
}

impl<W: AnyWord> Default for Basis<W> {
    fn default() -> Self {
        Self::new()
    }
}

/// Inserts every value, and on a long stream more quickly than a loop would. If the iterator
/// panics, the values that it has given are in. O(rank) per value.
impl<W: AnyWord> Extend<W> for Basis<W> {
    #[inline]
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        // So many values take longer to go through the rows than the tables take to build.
        const TABLE_PRICE: usize = 512;
        let (mut tables, mut misses, bytes) = (Vec::<[W; 256]>::new(), 0, W::WIDTH / 8);
        for value in values {
            // What the tables reduce to 0 is in the span, even if rows were added after them.
            let byte = |i: usize| (value >> (8 * i)).as_u128() as usize % 256;
            let look_up = |rest, i: usize| rest ^ tables[i][byte(i)];
            let is_known = match self.is_full() {
                true => value <= self.pivots,
                false => tables.len() == bytes && (0..bytes).fold(W::ZERO, look_up) == W::ZERO,
            };
            if is_known {
                self.nullity = self.nullity.saturating_add(1);
            } else if !self.insert(value) && self.rank > bytes {
                misses += 1;
                if misses % TABLE_PRICE == 0 {
                    tables = self.byte_tables();
                }
            }
        }
    }
}

/// The basis of the values. O(rank) per value.
impl<W: AnyWord> FromIterator<W> for Basis<W> {
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let mut basis = Self::new();
        basis.extend(values);
        basis
    }
}

//! A basis of wide vectors that prefers those with large keys.

use super::vector::assert_width;
use super::{BitVector, WideBasis};
use std::borrow::Borrow;
use std::fmt::{Debug, Formatter, Result};
use std::iter::FromIterator;
use std::mem::swap;

#[derive(Clone)]
struct Row<K> {
    /// The place of its first one.
    pivot: usize,
    vector: BitVector,
    key: K,
}

impl<K> Row<K> {
    fn add_to(&self, sum: &mut BitVector) {
        // The words before the pivot's are zero.
        let pairs = sum.words.iter_mut().zip(&self.vector.words);
        pairs.skip(self.pivot / 64).for_each(|(a, b)| *a ^= b);
    }
}

/// What [`KeyedBasis`](crate::KeyedBasis) is for words, for vectors of any one width.
///
/// For every bound, the rows with keys from that bound up span exactly the inserted vectors with
/// such keys. With the time of expiry as the key, that is deletion known in advance. With the
/// index, it answers every range that ends at the last vector inserted. Below, *R* is
/// O((1 + rank) · width / 64), as is the memory.
///
/// ```
/// use xor_basis::{BitVector, WideKeyedBasis};
///
/// let values = ["1000", "0011", "0101"].map(BitVector::from_digits);
/// let (mut prefix, zero) = (WideKeyedBasis::new(4), BitVector::new(4));
/// for (index, value) in values.iter().enumerate() {
///     prefix.insert(value, index);
/// }
/// assert_eq!(prefix.maximize(0, &zero).to_string(), "1110"); // of values[0..3]
/// assert_eq!(prefix.maximize(1, &zero).to_string(), "0110"); // of values[1..3]
/// assert!(!prefix.contains(2, &values[1]));
/// ```
///
/// `default` and `collect` take the width from the first vector inserted.
#[derive(Clone)]
pub struct WideKeyedBasis<K> {
    /// `None` until the first vector settles it.
    width: Option<usize>,
    /// By pivot, from the left.
    rows: Vec<Row<K>>,
}

impl<K: Ord + Copy> WideKeyedBasis<K> {
    /// The basis of the span {0}, for vectors of `width` bits. O(1).
    pub fn new(width: usize) -> Self {
        let (width, rows) = (Some(width), Vec::new());
        WideKeyedBasis { width, rows }
    }

    /// The width of the vectors, or 0 while it is not settled. O(1).
    pub fn width(&self) -> usize {
        self.width.unwrap_or(0)
    }

    /// Adds `value` with `key`. Returns `None` if the rank grew, and otherwise the key that was
    /// displaced, which may be `key` itself. Costs *R*.
    ///
    /// # Panics
    /// If `value` has another width.
    #[track_caller]
    pub fn insert(&mut self, value: &BitVector, mut key: K) -> Option<K> {
        assert_width(*self.width.get_or_insert(value.width()), value.width());
        let (mut vector, mut at) = (value.clone(), 0);
        while let Some(pivot) = vector.first_one() {
            let later = self.rows[at..].iter();
            at += later.take_while(|row| row.pivot < pivot).count();
            match self.rows.get_mut(at) {
                Some(row) if row.pivot == pivot => {
                    // The larger key keeps the row. The XOR needs both, so it goes on with the
                    // smaller.
                    if key > row.key {
                        swap(&mut row.vector, &mut vector);
                        swap(&mut row.key, &mut key);
                    }
                    row.add_to(&mut vector);
                }
                _ => {
                    self.rows.insert(at, Row { pivot, vector, key });
                    return None;
                }
            }
            at += 1;
        }
        Some(key)
    }

    /// The number of independent vectors inserted. O(1).
    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// The rank of the vectors whose keys are at least `least_key`. O(rank).
    pub fn rank_from(&self, least_key: K) -> usize {
        self.rows_from(least_key).count()
    }

    /// The keys that have not been displaced, in no particular order. O(rank) for all of them.
    pub fn keys(&self) -> impl Iterator<Item = K> + '_ {
        self.rows.iter().map(|row| row.key)
    }

    /// Forgets every vector, and keeps the width. O(rank).
    pub fn clear(&mut self) {
        self.rows.clear();
    }

    /// Whether some subset of the vectors whose keys are at least `least_key` XORs to `value`.
    /// Costs *R*.
    ///
    /// # Panics
    /// If `value` has another width.
    #[track_caller]
    pub fn contains(&self, least_key: K, value: &BitVector) -> bool {
        self.minimize(least_key, value).is_zero()
    }

    /// The least `start ^ v` over the span of the vectors whose keys are at least `least_key`.
    /// Costs *R*.
    ///
    /// # Panics
    /// If `start` has another width.
    #[track_caller]
    pub fn minimize(&self, least_key: K, start: &BitVector) -> BitVector {
        assert_width(self.width.unwrap_or(start.width()), start.width());
        let mut rest = start.clone();
        for row in self.rows_from(least_key) {
            if rest.get(row.pivot) {
                row.add_to(&mut rest);
            }
        }
        rest
    }

    /// As [`minimize`](Self::minimize), for the greatest. Same cost and panics.
    #[track_caller]
    pub fn maximize(&self, least_key: K, start: &BitVector) -> BitVector {
        // Flipping every bit reverses the order.
        !self.minimize(least_key, &!start)
    }

    /// The basis of the inserted vectors whose keys are at least `least_key`. It is made from
    /// rows, not from those vectors, so its nullity is 0 and its witnesses name rows.
    /// O(rank · width).
    pub fn basis(&self, least_key: K) -> WideBasis {
        // From the left, no row has the pivot of an earlier one, so none needs reducing.
        let mut basis = WideBasis::of_width(self.width);
        basis.extend(self.rows_from(least_key).map(|row| &row.vector));
        basis
    }

    fn rows_from(&self, least_key: K) -> impl Iterator<Item = &Row<K>> {
        self.rows.iter().filter(move |row| row.key >= least_key)
    }
}

impl<K: Ord + Copy> Default for WideKeyedBasis<K> {
    fn default() -> Self {
        let (width, rows) = (None, Vec::new());
        WideKeyedBasis { width, rows }
    }
}

/// Inserts pairs `(value, key)`. Costs *R* for each, and panics as `insert` does.
impl<V: Borrow<BitVector>, K: Ord + Copy> Extend<(V, K)> for WideKeyedBasis<K> {
    #[track_caller]
    fn extend<I: IntoIterator<Item = (V, K)>>(&mut self, items: I) {
        for (value, key) in items {
            self.insert(value.borrow(), key);
        }
    }
}

/// The basis of pairs `(value, key)`. Costs *R* for each. Panics if the widths differ.
impl<V: Borrow<BitVector>, K: Ord + Copy> FromIterator<(V, K)> for WideKeyedBasis<K> {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = (V, K)>>(items: I) -> Self {
        let mut basis = Self::default();
        basis.extend(items);
        basis
    }
}

/// Lists each row with its key. O(rank · width).
impl<K: Ord + Copy + Debug> Debug for WideKeyedBasis<K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let rows = self.rows.iter().map(|row| (&row.vector, row.key));
        f.write_str("WideKeyedBasis ")?;
        f.debug_map().entries(rows).finish()
    }
}

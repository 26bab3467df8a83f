//! A basis of wide vectors that prefers those with large keys.

use super::pivot_rows::PivotRows;
use super::{BitVector, WideBasis};
use std::borrow::Borrow;
use std::fmt::{Debug, Formatter, Result};
use std::iter::FromIterator;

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
    rows: PivotRows,
    /// One for each row.
    keys: Vec<K>,
}

impl<K: Ord + Copy> WideKeyedBasis<K> {
    /// The basis of the span {0}, for vectors of `width` bits. O(1).
    pub fn new(width: usize) -> Self {
        let (rows, keys) = (PivotRows::new(Some(width)), Vec::new());
        WideKeyedBasis { rows, keys }
    }

    /// The span of `basis`, all with the same `key`. Costs *R*.
    pub fn from_basis(basis: &WideBasis, key: K) -> Self {
        let (rows, keys) = (basis.rows.clone(), vec![key; basis.rank()]);
        WideKeyedBasis { rows, keys }
    }

    /// The width of the vectors, or 0 while it is not settled. O(1).
    pub fn width(&self) -> usize {
        self.rows.width.unwrap_or(0)
    }

    /// Adds `value` with `key`. Returns `None` if the rank grew, and otherwise the key that was
    /// displaced, which may be `key` itself. Costs *R*.
    ///
    /// # Panics
    /// If `value` has another width.
    #[track_caller]
    pub fn insert(&mut self, value: &BitVector, mut key: K) -> Option<K> {
        let mut rest = self.rows.start(value);
        self.rows.width = Some(value.width());
        for panel in 0..rest.len() {
            while let Some(pivot) = rest.first_one_in(panel) {
                let row = match self.rows.index_of(pivot) {
                    Some(row) => row,
                    None => {
                        self.rows.push(rest, pivot);
                        self.keys.push(key);
                        return None;
                    }
                };
                // The larger key keeps the row. The XOR needs both, so it goes on with the smaller.
                if key > self.keys[row] {
                    std::mem::swap(&mut key, &mut self.keys[row]);
                    self.rows.swap_row(row, &mut rest);
                }
                self.rows.add_row(row, &mut rest);
            }
        }
        Some(key)
    }

    /// The number of independent vectors inserted. O(1).
    pub fn rank(&self) -> usize {
        self.keys.len()
    }

    /// The rank of the vectors whose keys are at least `least_key`. O(rank).
    pub fn rank_from(&self, least_key: K) -> usize {
        self.keys().filter(|&key| key >= least_key).count()
    }

    /// The keys that have not been displaced, in no particular order. O(1) for each.
    pub fn keys(&self) -> impl Iterator<Item = K> + '_ {
        self.keys.iter().copied()
    }

    /// Forgets every vector, and keeps the width. O(rank).
    pub fn clear(&mut self) {
        self.rows.truncate(0);
        self.keys.clear();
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
        let mut rest = self.rows.start(start);
        for panel in 0..rest.len() {
            let pivots = self
                .rows
                .pivots_where(panel, |row| self.keys[row] >= least_key);
            self.rows.clear_pivots(&mut rest, panel, pivots, |_| {});
        }
        rest.into_vector()
    }

    /// As [`minimize`](Self::minimize), for the greatest. Same cost and panics.
    #[track_caller]
    pub fn maximize(&self, least_key: K, start: &BitVector) -> BitVector {
        !self.minimize(least_key, &!start)
    }

    /// The basis of the inserted vectors whose keys are at least `least_key`. It is made from
    /// rows, not from those vectors, so its nullity is 0 and its witnesses name rows. Costs *R*.
    pub fn basis(&self, least_key: K) -> WideBasis {
        // From the left, no row has the pivot of an earlier one, so none needs reducing.
        let rows = self
            .rows
            .pivots()
            .filter_map(|pivot| self.rows.index_of(pivot));
        let kept = rows.filter(|&row| self.keys[row] >= least_key);
        let mut basis = WideBasis::of_width(self.rows.width);
        basis.extend(kept.map(|row| self.rows.sum([row])));
        basis
    }
}

impl<K: Ord + Copy> Default for WideKeyedBasis<K> {
    fn default() -> Self {
        let (rows, keys) = (PivotRows::new(None), Vec::new());
        WideKeyedBasis { rows, keys }
    }
}

/// Inserts pairs `(value, key)`. Costs *R* for each, and panics as `insert` does.
impl<V: Borrow<BitVector>, K: Ord + Copy> Extend<(V, K)> for WideKeyedBasis<K> {
    fn extend<I: IntoIterator<Item = (V, K)>>(&mut self, items: I) {
        for (value, key) in items {
            self.insert(value.borrow(), key);
        }
    }
}

/// The basis of pairs `(value, key)`. Costs *R* for each. Panics if the widths differ.
impl<V: Borrow<BitVector>, K: Ord + Copy> FromIterator<(V, K)> for WideKeyedBasis<K> {
    fn from_iter<I: IntoIterator<Item = (V, K)>>(items: I) -> Self {
        let mut basis = Self::default();
        basis.extend(items);
        basis
    }
}

/// Lists each row with its key. O(rank · width).
impl<K: Debug> Debug for WideKeyedBasis<K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let rows = (0..self.keys.len()).map(|row| self.rows.sum([row]));
        f.write_str("WideKeyedBasis ")?;
        f.debug_map().entries(rows.zip(&self.keys)).finish()
    }
}

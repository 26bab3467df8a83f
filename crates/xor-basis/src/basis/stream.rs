//! Inserting many values.
//!
//! [`Basis::minimize`] is linear: its result for a value is the XOR of its results for the value's
//! bytes. So with a table for each byte, a few lookups tell whether a value is in the span.

use super::Basis;
use crate::AnyWord;
use std::iter::FromIterator;

/// So many values take longer to go through the rows than the tables take to build.
const TABLE_PRICE: usize = 512;

impl<W: AnyWord> Basis<W> {
    /// The basis of `values`. O(rank) per value.
    ///
    /// ```
    /// let values: Vec<u64> = vec![3, 5, 6];
    /// assert_eq!(xor_basis::Basis::from_slice(&values).rank(), 2);
    /// ```
    pub fn from_slice(values: &[W]) -> Self {
        values.iter().copied().collect()
    }

    /// Entry `b` of table `i` is `minimize(b << 8 * i)`.
    #[cold]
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

/// What is left of `value` after the rows that `tables` were built from.
fn look_up<W: AnyWord>(tables: &[[W; 256]], value: W) -> W {
    let byte = |i: usize| (value >> (8 * i)).as_u128() as usize % 256;
    (0..W::WIDTH / 8).fold(W::ZERO, |rest, i| rest ^ tables[i][byte(i)])
}

/// Inserts every value, and on a long stream more quickly than a loop would. If the iterator
/// panics, the values that it has given are in. O(rank) per value.
impl<W: AnyWord> Extend<W> for Basis<W> {
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        let (mut tables, mut misses) = (Vec::new(), 0);
        for value in values {
            let is_known = match self.is_full() {
                true => value <= self.pivots,
                false => tables.len() == W::WIDTH / 8 && look_up(&tables, value) == W::ZERO,
            };
            if is_known {
                self.nullity = self.nullity.saturating_add(1);
            } else if !self.insert(value) && self.rank > W::WIDTH / 8 {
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

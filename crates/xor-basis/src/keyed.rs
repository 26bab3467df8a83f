//! A basis that prefers values with large keys.

use crate::word::word_of;
use crate::{AnyWord, Basis};
use std::iter::FromIterator;

/// A basis in which every value has a key, and a larger key wins a row from a smaller one.
///
/// For every bound, the rows with keys from that bound up span exactly the inserted values with
/// such keys. The choice of key decides what that is good for:
///
/// | Key | Gives |
/// |---|---|
/// | weight, or `Reverse(weight)` | the basis of greatest, or least, total weight |
/// | time of expiry | deletion, when it is known in advance |
/// | index | ranges: [`RangeBasis`](crate::RangeBasis) |
/// | depth | tree paths: [`PathBasis`](crate::PathBasis) |
///
/// ```
/// let mut expiring = xor_basis::KeyedBasis::<u32, _>::new();
/// assert_eq!(expiring.insert(3, 10), None); // 3 is alive up to time 10
/// assert_eq!(expiring.insert(5, 30), None);
/// assert_eq!(expiring.insert(6, 20), Some(10)); // 5 ^ 6 makes 3 needless
/// assert!(expiring.basis(15).contains(3));
/// assert!(!expiring.basis(25).contains(3));
/// ```
#[derive(Clone, Debug)]
pub struct KeyedBasis<W, K> {
    /// Slot `i` holds the row whose highest bit is `i`, or zero and a key that means nothing.
    pub(crate) slots: Vec<(W, K)>,
}

impl<W: AnyWord, K: Ord + Copy> KeyedBasis<W, K> {
    /// The basis of the span {0}. O(1).
    pub fn new() -> Self {
        KeyedBasis { slots: Vec::new() }
    }

    /// Adds `value` with `key`. Returns `None` if the rank grew, and otherwise the key that was
    /// displaced, which may be `key` itself. O(W).
    ///
    /// To learn which *item* was displaced, make the keys distinct, as `(weight, index)` is.
    #[inline(always)]
    pub fn insert(&mut self, mut value: W, mut key: K) -> Option<K> {
        while value != W::ZERO {
            let pivot = value.top_bit();
            if pivot >= self.slots.len() {
                // A program may keep a copy per value, so spare room would add up.
                self.slots.reserve_exact(pivot + 1 - self.slots.len());
                self.slots.resize(pivot + 1, (W::ZERO, key));
            }
            let (row, held) = self.slots[pivot];
            if row == W::ZERO {
                self.slots[pivot] = (value, key);
                return None;
            }
            // The larger key keeps the slot. The XOR needs both, so it goes on with the smaller.
            self.slots[pivot] = (row ^ (row ^ value).only_if(key > held), key.max(held));
            key = key.min(held);
            value ^= row;
        }
        Some(key)
    }

    /// The number of independent values inserted. O(W).
    pub fn rank(&self) -> usize {
        self.keys().count()
    }

    /// The rank of the inserted values whose keys are at least `least_key`. O(W).
    pub fn rank_from(&self, least_key: K) -> usize {
        self.keys().filter(|&key| key >= least_key).count()
    }

    /// Forgets every value. O(1).
    pub fn clear(&mut self) {
        self.slots.clear();
    }

    /// The keys that have not been displaced, in no particular order. O(W) for all of them.
    pub fn keys(&self) -> impl Iterator<Item = K> + '_ {
        let held = self.slots.iter().filter(|slot| slot.0 != W::ZERO);
        held.map(|slot| slot.1)
    }

    /// The basis of the inserted values whose keys are at least `least_key`. Displaced values
    /// are not counted, so its nullity is 0. O(W).
    #[inline]
    pub fn basis(&self, least_key: K) -> Basis<W> {
        let slots = self.slots.iter();
        let wanted = slots.map(|&(row, key)| (row != W::ZERO) & (key >= least_key));
        Basis::from_slots(word_of(wanted), |pivot| self.slots[pivot].0)
    }

    /// Whether some subset of the values with keys from `least_key` up XORs to `value`. O(W).
    #[inline]
    pub fn contains(&self, least_key: K, value: W) -> bool {
        self.minimize(least_key, value) == W::ZERO
    }

    /// The least `start ^ v` over the span of the values with keys from `least_key` up. O(W).
    #[inline]
    pub fn minimize(&self, least_key: K, start: W) -> W {
        let slots = self.slots.iter().rev();
        let rows = slots.map(|&(row, key)| row.only_if(key >= least_key));
        rows.fold(start, |rest, row| rest.min(rest ^ row))
    }

    /// The greatest `start ^ v` over the span of the values with keys from `least_key` up. O(W).
    ///
    /// ```
    /// let keyed: xor_basis::KeyedBasis<u32, _> = [(8, 'a'), (3, 'b')].into_iter().collect();
    /// assert_eq!((keyed.maximize('a', 0), keyed.maximize('b', 0)), (11, 3));
    /// ```
    #[inline]
    pub fn maximize(&self, least_key: K, start: W) -> W {
        !self.minimize(least_key, !start)
    }
}

impl<W: AnyWord, K: Ord + Copy> Default for KeyedBasis<W, K> {
    fn default() -> Self {
        Self::new()
    }
}

/// Inserts every `(value, key)`. O(W) for each.
impl<W: AnyWord, K: Ord + Copy> Extend<(W, K)> for KeyedBasis<W, K> {
    fn extend<I: IntoIterator<Item = (W, K)>>(&mut self, items: I) {
        for (value, key) in items {
            self.insert(value, key);
        }
    }
}

/// The basis of every `(value, key)`. O(W) for each.
impl<W: AnyWord, K: Ord + Copy> FromIterator<(W, K)> for KeyedBasis<W, K> {
    fn from_iter<I: IntoIterator<Item = (W, K)>>(items: I) -> Self {
        let mut basis = Self::new();
        basis.extend(items);
        basis
    }
}

//! A basis of wide vectors that prefers those with large keys.

use super::pivot_rows::{places, PivotRows, Places};
use super::{BitVector, WideBasis};
use std::borrow::Borrow;
use std::fmt::{Debug, Formatter, Result};
use std::iter::FromIterator;

/// What it takes to decide on a row without reading it.
#[derive(Clone, Copy)]
struct Slot<K> {
    /// The row's ones within the panel of its pivot.
    head: Places,
    key: K,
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
    rows: PivotRows,
    /// By panel, then by the pivot's place in it. A panel's slots end at its last pivot, and a
    /// slot without a row means nothing.
    slots: Vec<Vec<Slot<K>>>,
}

impl<K: Ord + Copy> WideKeyedBasis<K> {
    /// The basis of the span {0}, for vectors of `width` bits. O(1).
    pub fn new(width: usize) -> Self {
        let mut basis = Self::default();
        basis.rows.width = Some(width);
        basis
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
        for panel in 0..rest.panel_count() {
            let (mut ones, pivots) = (rest.ones_in(panel), self.rows.pivots_in(panel));
            let (mut chosen, mut replaced) = (0, 0);
            let slots = self.slots.get_mut(panel).map_or(&mut [][..], |slots| slots);
            while let Some(place) = places(ones).next().filter(|place| pivots >> place & 1 == 1) {
                let held = slots[place];
                // The larger key keeps the slot. The XOR needs both, so it goes on with the smaller.
                if key > held.key {
                    slots[place] = Slot { head: ones, key };
                    key = held.key;
                    replaced |= 1 << place;
                }
                ones ^= held.head;
                chosen |= 1 << place;
            }
            self.rows.exchange(&mut rest, panel, chosen, replaced);
            if let Some(place) = places(ones).next() {
                self.rows.push(&mut rest, 64 * panel + place);
                self.fill_slot(panel, place, Slot { head: ones, key });
                return None;
            }
        }
        Some(key)
    }

    fn fill_slot(&mut self, panel: usize, place: usize, slot: Slot<K>) {
        self.slots
            .resize(self.slots.len().max(panel + 1), Vec::new());
        let slots = &mut self.slots[panel];
        slots.resize(slots.len().max(place + 1), slot);
        slots[place] = slot;
    }

    /// The number of independent vectors inserted. O(width / 64).
    pub fn rank(&self) -> usize {
        let ranks = (0..self.slots.len()).map(|panel| self.rows.pivots_in(panel).count_ones());
        ranks.map(|rank| rank as usize).sum()
    }

    /// The rank of the vectors whose keys are at least `least_key`. O(rank + width / 64).
    pub fn rank_from(&self, least_key: K) -> usize {
        self.keys().filter(|&key| key >= least_key).count()
    }

    /// The keys that have not been displaced, in no particular order. O(rank + width / 64) for
    /// all of them.
    pub fn keys(&self) -> impl Iterator<Item = K> + '_ {
        let pivots = self.rows.pivots().into_iter();
        pivots.map(move |pivot| self.key_of(pivot))
    }

    /// Forgets every vector, and keeps the width. O(width / 64).
    pub fn clear(&mut self) {
        self.rows.clear();
        self.slots.clear();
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
        self.steer(least_key, start, 0)
    }

    /// As [`minimize`](Self::minimize), for the greatest. Same cost and panics.
    #[track_caller]
    pub fn maximize(&self, least_key: K, start: &BitVector) -> BitVector {
        self.steer(least_key, start, !0)
    }

    /// Adds rows with keys from `least_key` up to `start`, until it matches `goal` at their pivots.
    #[track_caller]
    fn steer(&self, least_key: K, start: &BitVector, goal: Places) -> BitVector {
        let mut rest = self.rows.start(start);
        for (panel, slots) in self.slots.iter().enumerate() {
            let (mut wrong, mut pivots) = (rest.ones_in(panel) ^ goal, self.rows.pivots_in(panel));
            let mut chosen = 0;
            while let Some(place) = places(wrong & pivots).next() {
                if slots[place].key >= least_key {
                    wrong ^= slots[place].head;
                    chosen |= 1 << place;
                } else {
                    pivots ^= 1 << place;
                }
            }
            self.rows.add_to(&mut rest, panel, chosen);
        }
        rest.into_vector()
    }

    /// The basis of the inserted vectors whose keys are at least `least_key`. It is made from
    /// rows, not from those vectors, so its nullity is 0 and its witnesses name rows.
    /// O(rank · width).
    pub fn basis(&self, least_key: K) -> WideBasis {
        // From the left, no row has the pivot of an earlier one, so none needs reducing.
        let pivots = self.rows.pivots().into_iter();
        let kept = pivots.filter(|&pivot| self.key_of(pivot) >= least_key);
        let mut basis = WideBasis::of_width(self.rows.width);
        basis.extend(kept.map(|pivot| self.rows.row(pivot).into_vector()));
        basis
    }

    fn key_of(&self, pivot: usize) -> K {
        self.slots[pivot / 64][pivot % 64].key
    }
}

impl<K: Ord + Copy> Default for WideKeyedBasis<K> {
    fn default() -> Self {
        let (rows, slots) = (PivotRows::default(), Vec::new());
        WideKeyedBasis { rows, slots }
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
        let pivots = self.rows.pivots().into_iter();
        let rows = pivots.map(|pivot| self.rows.row(pivot).into_vector());
        f.write_str("WideKeyedBasis ")?;
        f.debug_map().entries(rows.zip(self.keys())).finish()
    }
}

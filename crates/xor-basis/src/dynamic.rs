//! A basis from which any value can be removed at any time.

use crate::{AnyWord, Basis, SegmentTree};
use std::iter::FromIterator;
use std::sync::atomic::{AtomicU64, Ordering};

/// The stamp of the next insertion into any [`DynamicBasis`], so that no two insertions share one.
static NEXT_STAMP: AtomicU64 = AtomicU64::new(FREE + 1);
/// The stamp of a slot that holds no value.
const FREE: u64 = 0;

/// Names one insertion into a [`DynamicBasis`]. It is never reused for another, in that multiset
/// or any other. A clone of the multiset honours the handles given out before it was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Handle {
    slot: usize,
    stamp: u64,
}

/// A multiset of values that knows its span while values come and go, in any order.
///
/// The values sit in the slots of a [`SegmentTree`], with zero in the free ones. Memory is O(n),
/// where n is the most values held at once. If each value's time of removal is known when it is
/// inserted, a [`KeyedBasis`](crate::KeyedBasis) is quicker.
///
/// ```
/// let mut values = xor_basis::DynamicBasis::<u32>::new();
/// let three = values.insert(3);
/// values.insert(5);
/// assert_eq!(values.basis().maximize(0), 6);
/// assert_eq!(values.remove(three), Some(3));
/// assert_eq!(values.basis().maximize(0), 5);
/// assert_eq!(values.remove(three), None);
/// ```
#[derive(Clone, Debug)]
pub struct DynamicBasis<W: AnyWord> {
    slots: SegmentTree<W>,
    /// Which insertion filled each slot.
    stamps: Vec<u64>,
    free: Vec<usize>,
}

impl<W: AnyWord> DynamicBasis<W> {
    /// The empty multiset. O(W).
    pub fn new() -> Self {
        DynamicBasis {
            slots: SegmentTree::new(),
            stamps: Vec::new(),
            free: Vec::new(),
        }
    }

    /// The number of values held. O(1).
    pub fn len(&self) -> usize {
        self.stamps.len() - self.free.len()
    }

    /// Whether no values are held. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Removes all values, after which their handles remove nothing. O(n).
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    /// Adds `value`, and returns the handle that removes it. O(W log n), amortised.
    pub fn insert(&mut self, value: W) -> Handle {
        let slot = self.free.pop().unwrap_or_else(|| {
            self.slots.push(W::ZERO);
            self.stamps.push(FREE);
            self.stamps.len() - 1
        });
        let stamp = NEXT_STAMP.fetch_add(1, Ordering::Relaxed);
        self.slots.set(slot, value);
        self.stamps[slot] = stamp;
        Handle { slot, stamp }
    }

    /// The value that `handle` names, or `None` if it has been removed or belongs to another
    /// multiset. O(1).
    pub fn get(&self, handle: Handle) -> Option<W> {
        let is_held = self.stamps.get(handle.slot) == Some(&handle.stamp);
        is_held.then(|| self.slots.values()[handle.slot])
    }

    /// Removes and returns the value that `handle` names. Returns `None`, and changes nothing, if
    /// it has been removed already or belongs to another multiset. O(W² log n) at worst, and O(W²)
    /// when the values inserted around it make up for it.
    pub fn remove(&mut self, handle: Handle) -> Option<W> {
        let value = self.get(handle)?;
        self.slots.set(handle.slot, W::ZERO);
        self.stamps[handle.slot] = FREE;
        self.free.push(handle.slot);
        Some(value)
    }

    /// The basis of the values held now. O(W).
    pub fn basis(&self) -> Basis<W> {
        self.slots.whole().clone().of_count(self.len())
    }

    /// The rank of the values held. O(1).
    pub fn rank(&self) -> usize {
        self.slots.whole().rank()
    }

    /// Whether some subset of the values held, perhaps the empty one, XORs to `value`. O(W).
    pub fn contains(&self, value: W) -> bool {
        self.slots.whole().contains(value)
    }

    /// The least `start ^ v` over the span of the values held. O(W).
    pub fn minimize(&self, start: W) -> W {
        self.slots.whole().minimize(start)
    }

    /// The greatest `start ^ v` over the span of the values held. O(W).
    pub fn maximize(&self, start: W) -> W {
        self.slots.whole().maximize(start)
    }
}

impl<W: AnyWord> Default for DynamicBasis<W> {
    fn default() -> Self {
        Self::new()
    }
}

/// Inserts every value and drops its handle, so that only [`clear`](DynamicBasis::clear) removes
/// it. O(W log n) per value, amortised.
impl<W: AnyWord> Extend<W> for DynamicBasis<W> {
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        for value in values {
            self.insert(value);
        }
    }
}

/// The multiset of the values, without their handles. O(W log n) per value.
impl<W: AnyWord> FromIterator<W> for DynamicBasis<W> {
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let mut multiset = Self::new();
        multiset.extend(values);
        multiset
    }
}

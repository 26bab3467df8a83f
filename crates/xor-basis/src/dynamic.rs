//! A basis from which any value can be removed at any time.

use crate::{AnyWord, Basis, SegmentTree};

/// Names one insertion into a [`DynamicBasis`]. It is never reused for another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Handle {
    slot: usize,
    generation: u64,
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
    /// How many values have been removed from each slot.
    generations: Vec<u64>,
    free: Vec<usize>,
}

impl<W: AnyWord> DynamicBasis<W> {
    /// The empty multiset. O(W).
    pub fn new() -> Self {
        DynamicBasis {
            slots: std::iter::empty().collect(),
            generations: Vec::new(),
            free: Vec::new(),
        }
    }

    /// Adds `value`, and returns the handle that removes it. O(W log n), amortised.
    pub fn insert(&mut self, value: W) -> Handle {
        let slot = self.free.pop().unwrap_or_else(|| self.grow());
        self.slots.set(slot, value);
        let generation = self.generations[slot];
        Handle { slot, generation }
    }

    /// Removes and returns the value that this multiset gave `handle` for, or `None` if it has
    /// been removed already. O(W² log n) at worst, and O(W²) when the values inserted around it
    /// make up for it.
    pub fn remove(&mut self, handle: Handle) -> Option<W> {
        if self.generations.get(handle.slot) != Some(&handle.generation) {
            return None;
        }
        let value = self.slots.values()[handle.slot];
        self.slots.set(handle.slot, W::ZERO);
        self.generations[handle.slot] += 1;
        self.free.push(handle.slot);
        Some(value)
    }

    /// The basis of the values held now. O(W).
    pub fn basis(&self) -> Basis<W> {
        let count = self.generations.len() - self.free.len();
        self.slots.basis(..).of_count(count)
    }

    /// Doubles the slots, and returns the first new one.
    fn grow(&mut self) -> usize {
        let mut values = self.slots.values().to_vec();
        let (first, len) = (values.len(), 2 * values.len() + 1);
        values.resize(len, W::ZERO);
        self.slots = values.into_iter().collect();
        self.generations.resize(len, 0);
        self.free.extend((first + 1..len).rev());
        first
    }
}

impl<W: AnyWord> Default for DynamicBasis<W> {
    fn default() -> Self {
        Self::new()
    }
}

//! Counting vectors and subsets.

use super::{BitVector, WideBasis};
use crate::power_of_two;

impl WideBasis {
    /// The number of vectors inserted, dependent ones too. O(1).
    ///
    /// # Panics
    /// If repeated merges have brought it to `usize::MAX`.
    #[track_caller]
    pub fn len(&self) -> usize {
        self.assert_countable();
        self.inserted
    }

    /// Whether no vector has been inserted. O(1).
    pub fn is_empty(&self) -> bool {
        self.inserted == 0
    }

    /// How many of the inserted vectors were dependent: `len` − `rank`. O(1).
    ///
    /// # Panics
    /// Where [`len`](Self::len) does.
    #[track_caller]
    pub fn nullity(&self) -> u64 {
        (self.len() - self.rank()) as u64
    }

    /// The number of vectors in the span, `2^rank`, or `None` from rank 128 up.
    /// [`power_of_two`] gives it under a modulus. O(1).
    pub fn span_size(&self) -> Option<u128> {
        (self.rank() < 128).then(|| 1 << self.rank())
    }

    /// How many subsets of the inserted vectors, the empty one included, XOR to `target`, modulo
    /// `modulus`. Costs *R* + O(log nullity).
    ///
    /// # Panics
    /// If `target` has another width, if `modulus` is 0, or where [`len`](Self::len) does.
    #[track_caller]
    pub fn count_subsets(&self, target: &BitVector, modulus: u64) -> u64 {
        power_of_two(self.nullity(), modulus) * self.contains(target) as u64
    }

    /// As [`count_subsets`](Self::count_subsets), without the empty subset. Same cost and panics.
    #[track_caller]
    pub fn count_nonempty_subsets(&self, target: &BitVector, modulus: u64) -> u64 {
        match self.count_subsets(target, modulus) {
            count if !target.is_zero() => count,
            0 => modulus - 1,
            count => count - 1,
        }
    }

    /// How many vectors of the span have 0, 1, … `width` ones. It visits them all, in
    /// O(2^rank · width / 64).
    pub fn count_by_popcount(&self) -> Vec<u128> {
        let mut counts = vec![0; self.width() + 1];
        self.span()
            .for_each(|value| counts[value.count_ones()] += 1);
        counts
    }

    #[track_caller]
    pub(super) fn assert_countable(&self) {
        assert!(self.inserted < usize::MAX, "too many values to count");
    }
}

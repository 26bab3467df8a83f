//! Ranges that are asked for one at a time.

use crate::bounds::half_open;
use crate::{AnyWord, Basis, KeyedBasis};
use std::iter::FromIterator;
use std::ops::RangeBounds;

/// One prefix in so many keeps its basis. A range takes its last few values one by one.
const SPACING: usize = 4;

/// A sequence that grows at its end, and gives the basis of any range at any time.
///
/// It keeps a [`KeyedBasis`] for every fourth prefix: for each `u64`, 4 bytes per bit of the widest
/// value. When the ranges are known in advance, [`answer_ranges`](crate::answer_ranges) needs less.
///
/// ```
/// let mut sequence: xor_basis::RangeBasis<u32> = [8, 3, 5].into_iter().collect();
/// assert_eq!(sequence.basis(1..).maximize(0), 6);
/// sequence.push(1);
/// assert_eq!(sequence.maximize(1.., 0), 7);
/// ```
#[derive(Clone, Debug)]
pub struct RangeBasis<W> {
    values: Vec<W>,
    /// All values, keyed by their positions.
    latest: KeyedBasis<W, u32>,
    /// The rank of all values, which no range can exceed.
    rank: usize,
    /// Entry `i` is what `latest` was after `(i + 1) * SPACING` values.
    prefixes: Vec<KeyedBasis<W, u32>>,
}

impl<W: AnyWord> RangeBasis<W> {
    /// The empty sequence. O(1).
    pub fn new() -> Self {
        RangeBasis {
            values: Vec::new(),
            latest: KeyedBasis::new(),
            rank: 0,
            prefixes: Vec::new(),
        }
    }

    /// The number of values. O(1).
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Whether there are no values. O(1).
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// Removes all values. O(n).
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    /// Appends `value` to the sequence. O(W), amortised.
    ///
    /// # Panics
    /// If the sequence already has `u32::MAX` values.
    #[track_caller]
    pub fn push(&mut self, value: W) {
        assert!(self.len() < u32::MAX as usize, "too many values");
        self.rank += self.latest.insert(value, self.len() as u32).is_none() as usize;
        self.values.push(value);
        if self.len() % SPACING == 0 {
            self.prefixes.push(self.latest.clone());
        }
    }

    /// The basis of the values in `range`. O(W).
    ///
    /// # Panics
    /// If `range` is reversed or reaches past the end. So do the four queries below.
    #[inline]
    #[track_caller]
    pub fn basis(&self, range: impl RangeBounds<usize>) -> Basis<W> {
        let range = half_open(&range, self.len());
        let kept = range.end / SPACING;
        let mut basis = match kept * SPACING > range.start {
            true => self.prefixes[kept - 1].basis(range.start as u32),
            false => Basis::new(),
        };
        for &value in &self.values[range.start.max(kept * SPACING)..range.end] {
            if basis.rank() < self.rank {
                basis.insert(value);
            }
        }
        basis.set_count(range.len());
        basis
    }

    /// The rank of the values in `range`. O(W).
    #[track_caller]
    pub fn rank(&self, range: impl RangeBounds<usize>) -> usize {
        self.basis(range).rank()
    }

    /// Whether some subset of the values in `range`, perhaps the empty one, XORs to `value`. O(W).
    #[track_caller]
    pub fn contains(&self, range: impl RangeBounds<usize>, value: W) -> bool {
        self.basis(range).contains(value)
    }

    /// The least `start ^ v` over the span of the values in `range`. O(W).
    #[track_caller]
    pub fn minimize(&self, range: impl RangeBounds<usize>, start: W) -> W {
        self.basis(range).minimize(start)
    }

    /// The greatest `start ^ v` over the span of the values in `range`. O(W).
    #[track_caller]
    pub fn maximize(&self, range: impl RangeBounds<usize>, start: W) -> W {
        self.basis(range).maximize(start)
    }
}

impl<W: AnyWord> Default for RangeBasis<W> {
    fn default() -> Self {
        Self::new()
    }
}

/// Appends every value. O(W) per value.
impl<W: AnyWord> Extend<W> for RangeBasis<W> {
    #[track_caller]
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        for value in values {
            self.push(value);
        }
    }
}

/// The sequence of the values. O(W) per value.
impl<W: AnyWord> FromIterator<W> for RangeBasis<W> {
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let mut sequence = Self::new();
        sequence.extend(values);
        sequence
    }
}

//! Ranges that are asked for one at a time.

use crate::bounds::half_open;
use crate::snapshots::Snapshots;
use crate::{AnyWord, Basis, KeyedBasis};
use std::iter::FromIterator;
use std::ops::RangeBounds;

/// A sequence that grows at its end, and gives the basis of any range at any time.
///
/// It keeps a [`KeyedBasis`] for every prefix: O(n log A) memory for values below A. When the
/// ranges are known in advance, [`answer_ranges`](crate::answer_ranges) needs far less.
///
/// ```
/// let mut sequence: xor_basis::RangeBasis<u32> = [8, 3, 5].into_iter().collect();
/// assert_eq!(sequence.basis(1..).maximize(0), 6);
/// sequence.push(1);
/// assert_eq!(sequence.maximize(1.., 0), 7);
/// ```
#[derive(Clone, Debug)]
pub struct RangeBasis<W> {
    /// All values, keyed by their positions from 1.
    latest: KeyedBasis<W, u32>,
    len: usize,
    /// The prefixes, in runs of one width. Each run comes with the length of its first prefix.
    runs: Vec<(usize, Snapshots<W>)>,
}

impl<W: AnyWord> RangeBasis<W> {
    /// The empty sequence. O(1).
    pub fn new() -> Self {
        RangeBasis {
            latest: KeyedBasis::new(),
            len: 0,
            runs: Vec::new(),
        }
    }

    /// The number of values. O(1).
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no values. O(1).
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Removes all values. O(W).
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    /// Appends `value` to the sequence. O(W), amortised.
    ///
    /// # Panics
    /// If the sequence already has `u32::MAX` values.
    pub fn push(&mut self, value: W) {
        assert!(self.len < u32::MAX as usize, "too many values");
        self.len += 1;
        self.latest.insert(value, self.len as u32);
        let width = self.latest.slots.len();
        if self.runs.last().map(|run| run.1.width()) != Some(width) {
            self.runs.push((self.len, Snapshots::new(width)));
        }
        let last = self.runs.len() - 1;
        self.runs[last].1.push(&self.latest);
    }

    /// The basis of the values in `range`. O(W).
    ///
    /// # Panics
    /// If `range` is reversed or reaches past the end. So do the four queries below.
    #[inline]
    pub fn basis(&self, range: impl RangeBounds<usize>) -> Basis<W> {
        let range = half_open(&range, self.len);
        let mut basis = Basis::new();
        if let Some((first, run)) = self.runs.iter().rfind(|run| run.0 <= range.end) {
            run.refill_above(range.end - first, range.start as u32, &mut basis);
        }
        basis.set_count(range.len());
        basis
    }

    /// The rank of the values in `range`. O(W).
    pub fn rank(&self, range: impl RangeBounds<usize>) -> usize {
        self.basis(range).rank()
    }

    /// Whether some subset of the values in `range`, perhaps the empty one, XORs to `value`. O(W).
    pub fn contains(&self, range: impl RangeBounds<usize>, value: W) -> bool {
        self.basis(range).contains(value)
    }

    /// The least `start ^ v` over the span of the values in `range`. O(W).
    pub fn minimize(&self, range: impl RangeBounds<usize>, start: W) -> W {
        self.basis(range).minimize(start)
    }

    /// The greatest `start ^ v` over the span of the values in `range`. O(W).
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

//! The basis of any range of a sequence. Keyed by index, the basis of a prefix holds the basis
//! of every range that ends where the prefix does.

use crate::bounds::half_open;
use crate::{AnyWord, Basis, KeyedBasis};
use std::iter::FromIterator;
use std::ops::RangeBounds;

/// A sequence that grows at its end, and gives the basis of any range at any time.
///
/// It keeps a [`KeyedBasis`] for every prefix: O(n log A) memory for values below A. When the
/// ranges are known in advance, [`answer_ranges`] needs far less.
///
/// ```
/// let mut sequence: xor_basis::RangeBasis<u32> = [8, 3, 5].into_iter().collect();
/// assert_eq!(sequence.basis(1..).maximize(0), 6);
/// sequence.push(1);
/// assert_eq!(sequence.basis(1..).maximize(0), 7);
/// ```
#[derive(Clone, Debug)]
pub struct RangeBasis<W> {
    /// Entry `i` covers the first `i` values.
    prefixes: Vec<KeyedBasis<W, u32>>,
}

impl<W: AnyWord> RangeBasis<W> {
    /// The empty sequence. O(1).
    pub fn new() -> Self {
        RangeBasis {
            prefixes: vec![KeyedBasis::new()],
        }
    }

    /// Appends `value` to the sequence. O(W), amortised.
    ///
    /// # Panics
    /// If the sequence already has `u32::MAX` values.
    pub fn push(&mut self, value: W) {
        let index = self.prefixes.len() - 1;
        assert!(index < u32::MAX as usize, "too many values");
        let mut prefix = self.prefixes[index].clone();
        prefix.insert(value, index as u32);
        self.prefixes.push(prefix);
    }

    /// The basis of the values in `range`. O(W).
    ///
    /// # Panics
    /// If `range` is reversed or reaches past the end.
    pub fn basis(&self, range: impl RangeBounds<usize>) -> Basis<W> {
        let range = half_open(&range, self.prefixes.len() - 1);
        let basis = self.prefixes[range.end].basis(range.start as u32);
        basis.of_count(range.len())
    }
}

impl<W: AnyWord> Default for RangeBasis<W> {
    fn default() -> Self {
        Self::new()
    }
}

/// The sequence of the values. O(W) per value.
impl<W: AnyWord> FromIterator<W> for RangeBasis<W> {
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let mut sequence = Self::new();
        for value in values {
            sequence.push(value);
        }
        sequence
    }
}

/// Calls `answer(i, basis)` with the basis of `values[ranges[i]]` for each `i`, in any order, and
/// returns the results in the order of `ranges`. O((n + q) W + q log q) time, O(q) memory.
///
/// # Panics
/// If a range is reversed or reaches past the end.
///
/// ```
/// let values: [u32; 3] = [8, 3, 5];
/// let maxima = xor_basis::answer_ranges(&values, &[1..3, 0..2], |_, basis| basis.maximize(0));
/// assert_eq!(maxima, [6, 11]);
/// ```
pub fn answer_ranges<W: AnyWord, T>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    mut answer: impl FnMut(usize, &Basis<W>) -> T,
) -> Vec<T> {
    let checked = ranges.iter().map(|range| half_open(range, values.len()));
    let mut queries: Vec<_> = checked.enumerate().collect();
    queries.sort_unstable_by_key(|query| query.1.end);

    let mut answers: Vec<Option<T>> = ranges.iter().map(|_| None).collect();
    let (mut prefix, mut len) = (KeyedBasis::new(), 0);
    for (query, range) in queries {
        while len < range.end {
            prefix.insert(values[len], len);
            len += 1;
        }
        let basis = prefix.basis(range.start).of_count(range.len());
        answers[query] = Some(answer(query, &basis));
    }
    answers.into_iter().flatten().collect()
}

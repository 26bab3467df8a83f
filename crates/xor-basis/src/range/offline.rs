//! Ranges that are all known in advance: one sweep, which answers each as it passes the end.

use crate::bounds::half_open;
use crate::{AnyWord, Basis, KeyedBasis};
use std::ops::RangeBounds;

/// Calls `answer(i, basis)` with the basis of `values[ranges[i]]` for each `i`, in any order, and
/// returns the results in the order of `ranges`. O((n + q) W + q log q) time, O(n + q) memory.
///
/// # Panics
/// If a range is reversed or reaches past the end.
///
/// ```
/// let values: [u32; 3] = [8, 3, 5];
/// let maxima = xor_basis::answer_ranges(&values, &[1..3, 0..2], |_, basis| basis.maximize(0));
/// assert_eq!(maxima, [6, 11]);
/// ```
#[track_caller]
pub fn answer_ranges<W: AnyWord, T>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    mut answer: impl FnMut(usize, &Basis<W>) -> T,
) -> Vec<T> {
    let mut answers: Vec<Option<T>> = ranges.iter().map(|_| None).collect();
    visit_all(values, ranges, |i, basis| {
        answers[i] = Some(answer(i, basis))
    });
    let answers = answers.into_iter();
    answers
        .map(|answer| answer.expect("every range is answered"))
        .collect()
}

/// The largest subset XOR of each range of `values`. The costs of [`answer_ranges`], but quicker.
///
/// # Panics
/// If a range is reversed or reaches past the end.
///
/// ```
/// assert_eq!(xor_basis::range_maxima(&[8u32, 3, 5], &[1..3, 0..2]), [6, 11]);
/// ```
#[track_caller]
pub fn range_maxima<W: AnyWord>(values: &[W], ranges: &[impl RangeBounds<usize>]) -> Vec<W> {
    #[cfg(not(feature = "small"))]
    if super::stretches::suit(values, ranges.len()) {
        return super::stretches::maxima(values, ranges);
    }
    let mut maxima = vec![W::ZERO; ranges.len()];
    sweep(values, ranges, |i, basis| {
        maxima[i] = basis.maximize(W::ZERO)
    });
    maxima
}

/// For each `i`, whether some subset of `values[ranges[i]]`, perhaps the empty one, XORs to
/// `targets[i]`. The costs of [`answer_ranges`], but quicker.
///
/// # Panics
/// If a range is reversed or reaches past the end, or there is not one target for each range.
///
/// ```
/// let found = xor_basis::ranges_contain(&[8u32, 3, 5], &[1..3, 0..2], &[6, 6]);
/// assert_eq!(found, [true, false]);
/// ```
#[track_caller]
pub fn ranges_contain<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    targets: &[W],
) -> Vec<bool> {
    assert!(ranges.len() == targets.len(), "each range needs one target");
    #[cfg(not(feature = "small"))]
    if super::stretches::suit(values, ranges.len()) {
        return super::stretches::contain(values, ranges, targets);
    }
    let mut found = vec![false; ranges.len()];
    sweep(values, ranges, |i, basis| {
        found[i] = basis.contains(targets[i])
    });
    found
}

/// [`sweep`], in the quickest way at hand.
#[track_caller]
fn visit_all<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    visit: impl FnMut(usize, &Basis<W>),
) {
    #[cfg(not(feature = "small"))]
    if super::stretches::suit(values, ranges.len()) {
        return super::stretches::visit_all(values, ranges, visit);
    }
    sweep(values, ranges, visit)
}

/// Calls `visit` once for each range, with its index and its basis.
#[track_caller]
fn sweep<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    mut visit: impl FnMut(usize, &Basis<W>),
) {
    let mut queries = Vec::with_capacity(ranges.len());
    for (index, range) in ranges.iter().enumerate() {
        queries.push((index, half_open(range, values.len())));
    }
    queries.sort_unstable_by_key(|query| query.1.end);

    let (mut prefix, mut len) = (KeyedBasis::new(), 0);
    for (query, range) in queries {
        while len < range.end {
            prefix.insert(values[len], len);
            len += 1;
        }
        visit(query, &prefix.basis(range.start).of_count(range.len()));
    }
}

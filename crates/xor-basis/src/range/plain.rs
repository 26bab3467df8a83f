//! The definitions of what `fast` does in lanes.

use super::offline::{answer_ranges, sweep};
use crate::{AnyWord, Basis};
use std::ops::RangeBounds;

pub(super) fn fill_answers<W: AnyWord, T>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    answers: &mut [Option<T>],
    mut answer: impl FnMut(usize, &Basis<W>) -> T,
) {
    sweep(values, ranges, |index, basis| {
        answers[index] = Some(answer(index, basis))
    });
}

pub(super) fn maxima<W: AnyWord>(values: &[W], ranges: &[impl RangeBounds<usize>]) -> Vec<W> {
    answer_ranges(values, ranges, |_, basis| basis.maximize(W::ZERO))
}

pub(super) fn memberships<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    targets: &[W],
) -> Vec<bool> {
    answer_ranges(values, ranges, |index, basis| {
        basis.contains(targets[index])
    })
}

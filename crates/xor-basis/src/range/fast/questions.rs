//! What the sweep can be asked. A question that it knows reads the lanes as they are, and any
//! other gets a basis built for it.

use super::lanes::Lanes;
use super::{sweep, Query};
use crate::fast::cpu::prefetch_line;
use crate::{AnyWord, Basis};
use std::ops::RangeBounds;

/// So many bases are made before any is answered. Answers may reach into memory at random, and
/// those that follow each other closely wait for it together.
const GROUP: usize = 16;

/// Works out and keeps an answer for each range.
pub(super) trait Question<W: AnyWord> {
    /// Asks for the memory that the answer to range `index` will touch.
    fn prefetch(&self, index: usize);

    fn by_basis(&mut self, index: usize, basis: &Basis<W>);

    /// Answers `queries`, whose last values are the latest in their lanes.
    fn by_lanes<N: AnyWord>(&mut self, queries: &[Query], lanes: &Lanes<N>);
}

/// [`answer_ranges`](crate::answer_ranges), into `answers`.
pub(in crate::range) fn fill_answers<W: AnyWord, T>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    answers: &mut [Option<T>],
    answer: impl FnMut(usize, &Basis<W>) -> T,
) {
    let bases = Vec::new();
    sweep(
        values,
        ranges,
        &mut Any {
            answers,
            answer,
            bases,
        },
    );
}

struct Any<'a, W: AnyWord, T, F> {
    answers: &'a mut [Option<T>],
    answer: F,
    bases: Vec<Basis<W>>,
}

impl<W: AnyWord, T, F: FnMut(usize, &Basis<W>) -> T> Question<W> for Any<'_, W, T, F> {
    fn prefetch(&self, index: usize) {
        prefetch_line(&self.answers[index]);
    }

    #[inline]
    fn by_basis(&mut self, index: usize, basis: &Basis<W>) {
        self.answers[index] = Some((self.answer)(index, basis));
    }

    fn by_lanes<N: AnyWord>(&mut self, queries: &[Query], lanes: &Lanes<N>) {
        self.bases.resize_with(GROUP, Basis::new);
        for group in queries.chunks(GROUP) {
            for (query, basis) in group.iter().zip(&mut self.bases) {
                lanes.refill(query, basis);
            }
            for (query, basis) in group.iter().zip(&self.bases) {
                let index = query.index as usize;
                self.answers[index] = Some((self.answer)(index, basis));
            }
        }
    }
}

/// [`range_maxima`](crate::range_maxima).
pub(in crate::range) fn maxima<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
) -> Vec<W> {
    let mut question = Maxima(vec![W::ZERO; ranges.len()]);
    sweep(values, ranges, &mut question);
    question.0
}

struct Maxima<W>(Vec<W>);

impl<W: AnyWord> Question<W> for Maxima<W> {
    fn prefetch(&self, index: usize) {
        prefetch_line(&self.0[index]);
    }

    #[inline]
    fn by_basis(&mut self, index: usize, basis: &Basis<W>) {
        self.0[index] = basis.maximize(W::ZERO);
    }

    fn by_lanes<N: AnyWord>(&mut self, queries: &[Query], lanes: &Lanes<N>) {
        lanes.maxima(queries, |query, best| {
            self.0[query.index as usize] = W::truncate(best.as_u128());
        });
    }
}

/// [`ranges_contain`](crate::ranges_contain).
pub(in crate::range) fn memberships<W: AnyWord>(
    values: &[W],
    ranges: &[impl RangeBounds<usize>],
    targets: &[W],
) -> Vec<bool> {
    let found = vec![false; ranges.len()];
    let mut question = Memberships { targets, found };
    sweep(values, ranges, &mut question);
    question.found
}

struct Memberships<'a, W> {
    targets: &'a [W],
    found: Vec<bool>,
}

impl<W: AnyWord> Question<W> for Memberships<'_, W> {
    fn prefetch(&self, index: usize) {
        prefetch_line(&self.targets[index]);
    }

    #[inline]
    fn by_basis(&mut self, index: usize, basis: &Basis<W>) {
        self.found[index] = basis.contains(self.targets[index]);
    }

    fn by_lanes<N: AnyWord>(&mut self, queries: &[Query], lanes: &Lanes<N>) {
        for query in queries {
            let index = query.index as usize;
            self.found[index] = lanes.contains(query, self.targets[index]);
        }
    }
}

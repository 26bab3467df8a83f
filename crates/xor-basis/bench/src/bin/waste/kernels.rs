//! Calls that only just reach a vector kernel, or give it the least to gain.

use crate::{mix, Row, Trial};
use std::ops::Range;
use xor_basis::{answer_ranges, range_maxima, ranges_contain, xor_mst_weight};
use xor_basis::{Basis, BitMatrix, BitVector};

#[rustfmt::skip]
pub const ROWS: &[Row] = &[
    ("merge: 6 rows into 6", |t| two_bases(t, [6, 6], merged)),
    ("merge: into a span that is nearly full", |t| two_bases(t, [29, 30], merged)),
    ("intersection: 6 rows with 6", |t| two_bases(t, [6, 6], Basis::intersection)),
    ("answer_ranges: runs of equal values", |t| short_ranges(t, ranks, runs)),
    ("range_maxima: runs of equal values", |t| short_ranges(t, range_maxima, runs)),
    ("range_maxima: mostly zeros", |t| short_ranges(t, range_maxima, mostly_zero)),
    ("range_maxima: all with one early end", one_end),
    ("ranges_contain: single bits", |t| short_ranges(t, found, |i| 2 << (i % 63))),
    ("xor_mst_weight: many sets of 3", small_sets),
    ("BitMatrix: many of 65 by 65", small_matrices),
    ("BitVector: many short ones parsed", short_digits),
];

type Combine = fn(&Basis<u64>, &Basis<u64>) -> Basis<u64>;
type Ask = fn(&[u64], &[Range<usize>]) -> Vec<u64>;

fn merged(left: &Basis<u64>, right: &Basis<u64>) -> Basis<u64> {
    let mut both = left.clone();
    both.merge(right);
    both
}

fn two_bases(trial: &mut Trial, ranks: [usize; 2], combine: Combine) -> u64 {
    let [lefts, rights] =
        ranks.map(|rank| [(); 64].map(|_| Basis::from_iter((0..rank).map(|_| trial.value(30)))));
    trial.repeat(500_000, |t| {
        combine(&lefts[t.value(6) as usize], &rights[t.value(6) as usize]).maximize(0)
    })
}

fn mostly_zero(index: u64) -> u64 {
    mix(mix(1, index), 0) * u64::from(index.is_multiple_of(60))
}

fn runs(index: u64) -> u64 {
    mix(mix(1, index / 50), 0) << 1
}

fn ranks(values: &[u64], ranges: &[Range<usize>]) -> Vec<u64> {
    answer_ranges(values, ranges, |_, basis| basis.rank() as u64)
}

fn found(values: &[u64], ranges: &[Range<usize>]) -> Vec<u64> {
    let found = ranges_contain(values, ranges, &values[..ranges.len()]);
    found.into_iter().map(u64::from).collect()
}

/// With as few values and ranges as the sweep in lanes accepts.
fn short_ranges(trial: &mut Trial, ask: Ask, value_at: fn(u64) -> u64) -> u64 {
    let values = Vec::from_iter((0..1 << 13).map(value_at));
    trial.repeat(100, |t| {
        let ends = (0..values.len() / 2).map(|_| t.value(13) as usize);
        let ranges = Vec::from_iter(ends.map(|end| end.saturating_sub(30)..end));
        ask(&values, &ranges).into_iter().fold(0, mix)
    })
}

/// The portable sweep stops at that end, and every range wants the same lane.
fn one_end(trial: &mut Trial) -> u64 {
    let values = Vec::from_iter((0..50 + trial.size(400_000)).map(|_| trial.value(60) << 1));
    let ranges = Vec::from_iter((0..values.len() / 2).map(|i| i % 40..40));
    range_maxima(&values, &ranges).into_iter().fold(0, mix)
}

fn small_sets(trial: &mut Trial) -> u64 {
    trial.repeat(500_000, |t| {
        xor_mst_weight([(); 3].map(|_| t.value(30))) as u64
    })
}

fn small_matrices(trial: &mut Trial) -> u64 {
    trial.repeat(2000, |t| {
        let matrix = BitMatrix::from_fn(65, 65, |_, _| t.value(1) == 1);
        (&matrix * matrix.transpose()).rank() as u64
    })
}

fn short_digits(trial: &mut Trial) -> u64 {
    let digits = format!("{:064b}{:064b}", trial.value(64), trial.value(64));
    trial.repeat(2_000_000, |t| {
        BitVector::from_digits(&digits[..t.value(7) as usize]).count_ones() as u64
    })
}

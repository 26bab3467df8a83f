//! Random wide vectors, and references for their spans that work on lists of `bool`s.

use crate::bit_vector::{any_row, digits, vector, Row};
use crate::support::Case;
use rand::prelude::*;
use std::collections::BTreeSet;
use xor_basis::WideBasis;

pub fn sum(a: &[bool], b: &[bool]) -> Row {
    a.iter().zip(b).map(|(a, b)| a ^ b).collect()
}

pub fn add(sum: &mut [bool], row: &[bool]) {
    sum.iter_mut().zip(row).for_each(|(sum, bit)| *sum ^= bit);
}

pub fn dot(a: &[bool], b: &[bool]) -> bool {
    a.iter().zip(b).fold(false, |odd, (a, b)| odd ^ (a & b))
}

/// The sum of a random subset of `rows`.
pub fn some_sum(case: &mut Case, rows: &[Row], width: usize) -> Row {
    let chosen = rows.iter().filter(|_| case.rng.random());
    chosen.fold(vec![false; width], |total, row| sum(&total, row))
}

/// Up to `most` rows: sparse, dense, starting late, or sums of earlier ones.
pub fn any_rows(case: &mut Case, width: usize, most: usize) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for _ in 0..case.up_to(most) {
        let mut row = any_row(case, width);
        match case.up_to(3) {
            0 => row = some_sum(case, &rows, width),
            1 => row[..case.up_to(width)].fill(false),
            _ => {}
        }
        rows.push(row);
    }
    case.note(Vec::from_iter(rows.iter().map(|row| digits(row))));
    rows
}

/// A row to ask about: in the span of `rows`, or one bit away from it.
pub fn any_target(case: &mut Case, rows: &[Row], width: usize) -> Row {
    let mut target = some_sum(case, rows, width);
    if width > 0 && case.rng.random() {
        target[case.up_to(width - 1)] ^= true;
    }
    case.note(digits(&target));
    target
}

pub fn wide_basis_of(rows: &[Row], width: usize) -> WideBasis {
    let mut basis = WideBasis::new(width);
    basis.extend(rows.iter().map(|row| vector(row)));
    basis
}

/// The XOR of every subset.
pub fn subset_sums(rows: &[Row], width: usize) -> Vec<Row> {
    let mut sums = vec![vec![false; width]];
    for row in rows {
        sums.extend(sums.clone().iter().map(|other| sum(other, row)));
    }
    sums
}

pub fn span_of(rows: &[Row], width: usize) -> BTreeSet<Row> {
    subset_sums(rows, width).into_iter().collect()
}

/// The reduced echelon form by schoolbook elimination, for spans too large to list.
pub fn schoolbook(rows: &[Row], width: usize) -> Vec<Row> {
    let (mut rows, mut reduced) = (rows.to_vec(), Vec::<Row>::new());
    for column in 0..width {
        if let Some(found) = rows.iter().position(|row| row[column]) {
            let pivot_row = rows.swap_remove(found);
            for row in rows.iter_mut().chain(&mut reduced) {
                if row[column] {
                    add(&mut row[column..], &pivot_row[column..]);
                }
            }
            reduced.push(pivot_row);
        }
    }
    reduced
}

#[track_caller]
pub fn assert_spans(basis: &WideBasis, rows: &[Row], width: usize) {
    let expected = Vec::from_iter(schoolbook(rows, width).iter().map(|row| vector(row)));
    assert_eq!(Vec::from_iter(basis.rows()), expected);
    assert_eq!(basis.rank(), expected.len());
}

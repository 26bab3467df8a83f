//! Random wide vectors, and references for their spans that work on lists of `bool`s.

use crate::support::Case;
use rand::prelude::*;
use std::collections::BTreeSet;
use xor_basis::{BitVector, WideBasis};

pub const TOO_NARROW: &str = "expected width 3, found width 2";
pub const NOT_BINARY: &str = "expected only the digits 0 and 1";

pub type Row = Vec<bool>;

/// Around the edges of a word, and of a block of words.
const WIDTHS: [usize; 12] = [0, 1, 2, 63, 64, 65, 127, 128, 129, 200, 513, 1100];

pub fn digits(row: &[bool]) -> String {
    row.iter().map(|&bit| if bit { '1' } else { '0' }).collect()
}

pub fn vector(row: &[bool]) -> BitVector {
    row.iter().copied().collect()
}

pub fn bits(vector: &BitVector) -> Row {
    vector.iter().collect()
}

pub fn any_width(case: &mut Case) -> usize {
    *WIDTHS.choose(&mut case.rng).unwrap()
}

/// Empty, sparse, dense or full.
pub fn any_row(case: &mut Case, width: usize) -> Row {
    let share = *[0.0, 0.02, 0.5, 0.5, 1.0].choose(&mut case.rng).unwrap();
    let row = Vec::from_iter((0..width).map(|_| case.rng.random_bool(share)));
    case.note(digits(&row));
    row
}

pub fn sum(a: &[bool], b: &[bool]) -> Row {
    a.iter().zip(b).map(|(a, b)| a ^ b).collect()
}

pub fn add(sum: &mut [bool], row: &[bool]) {
    sum.iter_mut().zip(row).for_each(|(sum, bit)| *sum ^= bit);
}

pub fn dot(a: &[bool], b: &[bool]) -> bool {
    a.iter().zip(b).fold(false, |odd, (a, b)| odd ^ (a & b))
}

/// The matrix of `rows` times the column `x`.
pub fn dots(rows: &[Row], x: &[bool]) -> Row {
    rows.iter().map(|row| dot(row, x)).collect()
}

/// In ascending order when they are read from the right.
pub fn every_row(width: usize) -> Vec<Row> {
    let row = |number: usize| (0..width).map(|at| number >> at & 1 == 1).collect();
    (0..1 << width).map(row).collect()
}

pub fn sum_of<'a>(rows: impl IntoIterator<Item = &'a Row>, width: usize) -> Row {
    let mut total = vec![false; width];
    rows.into_iter().for_each(|row| add(&mut total, row));
    total
}

/// The sum of a random subset of `rows`.
pub fn some_sum(case: &mut Case, rows: &[Row], width: usize) -> Row {
    sum_of(rows.iter().filter(|_| case.rng.random()), width)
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

pub fn listed(basis: &WideBasis) -> Vec<Row> {
    basis.span().map(|value| bits(&value)).collect()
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

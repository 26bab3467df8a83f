//! `WideKeyedBasis`, against elimination of the rows whose keys are large enough.

use crate::bit_vector::assert_refused;
use crate::support::*;
use crate::wide_support::*;
use xor_basis::{BitVector, WideKeyedBasis};

fn from_key(rows: &[Row], keys: &[usize], least: usize) -> Vec<Row> {
    let kept = rows.iter().zip(keys).filter(|&(_, &key)| key >= least);
    kept.map(|(row, _)| row.clone()).collect()
}

#[test]
fn every_bound_gives_the_span_of_its_rows() {
    each_case(150, |case| {
        let width = any_width(case);
        let most = [8, 150][case.up_to(1)];
        let rows = any_rows(case, width, most);
        let keys = Vec::from_iter(rows.iter().map(|_| case.up_to(20)));
        let mut keyed = WideKeyedBasis::new(width);
        let vectors = rows.iter().map(|row| vector(row));
        keyed.extend(vectors.zip(case.note(keys.clone())));
        for least in [0, case.up_to(21)] {
            let kept = from_key(&rows, &keys, least);
            let (reduced, target) = (schoolbook(&kept, width), any_target(case, &kept, width));
            let best = |choose: fn(Row, Row) -> Row| {
                let step = |best: Row, row: &Row| choose(sum(&best, row), best);
                vector(&reduced.iter().fold(target.clone(), step))
            };
            assert_spans(&keyed.basis(least), &kept, width);
            assert_eq!(keyed.rank_from(least), reduced.len());
            assert_eq!(keyed.minimize(least, &vector(&target)), best(Row::min));
            assert_eq!(keyed.maximize(least, &vector(&target)), best(Row::max));
            let is_inside = best(Row::min).is_zero();
            assert_eq!(keyed.contains(least, &vector(&target)), is_inside);
        }
        keyed.clear();
        assert_spans(&keyed.basis(0), &[], width);
    });
}

#[test]
fn the_displaced_key_is_the_largest_that_adds_no_rank() {
    each_case(150, |case| {
        let width = any_width(case);
        let rows = any_rows(case, width, 8);
        let (mut keyed, mut keys) = (WideKeyedBasis::default(), Vec::new());
        for (at, row) in rows.iter().enumerate() {
            keys.push(case.up_to(5));
            let is_needless =
                |&least: &usize| span_of(&from_key(&rows[..at], &keys, least), width).contains(row);
            let expected = (0..=keys[at]).rev().find(is_needless);
            assert_eq!(keyed.insert(&vector(row), keys[at]), expected, "{keys:?}");
            assert_eq!(keyed.rank(), schoolbook(&rows[..=at], width).len());
        }
    });
}

#[test]
fn it_is_collected_from_pairs() {
    let pairs = [("011", 1), ("011", 4), ("100", 2)];
    let keyed = WideKeyedBasis::from_iter(pairs.map(|(v, key)| (BitVector::from_digits(v), key)));
    assert_eq!(format!("{keyed:?}"), "WideKeyedBasis {100: 2, 011: 4}");
    assert_eq!((keyed.width(), keyed.keys().sum::<i32>()), (3, 6));
}

#[test]
fn misuse_is_named_and_blamed() {
    let (mut keyed, two) = (WideKeyedBasis::new(3), BitVector::new(2));
    assert_refused(|| keyed.extend([(&two, 0)]), TOO_NARROW);
    assert_refused(|| keyed.contains(0, &two), TOO_NARROW);
    assert_refused(|| keyed.maximize(0, &two), TOO_NARROW);
}

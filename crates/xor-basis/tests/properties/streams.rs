//! Streams long enough for a `Basis` to build its tables, and streams that break off.

use crate::support::*;
use rand::prelude::*;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use xor_basis::{Basis, BasisHistory, DynamicBasis, KeyedBasis, SegmentTree, WitnessBasis};
use xor_basis::{RangeBasis, XorTrie};

at_every_width!(
    answers_hold_while_a_long_stream_grows_and_is_undone: 8,
    a_stream_outgrows_its_tables: 4,
    a_stream_that_unwinds_leaves_its_values_in: 40,
);

/// More than any width needs to build its tables.
const LONG: usize = 2000;

/// `count` values from the span of `rows`, which come first. Each differs from the last by a row.
fn stream<W: Width>(case: &mut Case, rows: &[W], count: usize) -> Vec<W> {
    let (mut values, mut value) = (rows.to_vec(), W::of(0));
    while values.len() < count {
        value ^= *rows.choose(&mut case.rng).unwrap();
        values.push(value);
    }
    values
}

fn random_rows<W: Width>(case: &mut Case, count: usize, bits: usize) -> Vec<W> {
    let rows = (0..count).map(|_| W::of(case.rng.random::<u128>() >> (128 - bits)));
    let rows = rows.collect();
    case.note(rows)
}

fn answers_hold_while_a_long_stream_grows_and_is_undone<W: Width>(case: &mut Case) {
    let check = |case: &mut Case, basis: &Basis<W>, rows: &[W], len: usize| {
        let reduced = schoolbook_rows(rows);
        assert_eq!(
            (Vec::from_iter(basis.rows()), basis.len()),
            (reduced.clone(), len)
        );
        for _ in 0..10 {
            let start = case.target(rows);
            let least = reduced
                .iter()
                .fold(start, |rest, &row| rest.min(rest ^ row));
            assert_eq!(basis.minimize(start), least);
        }
    };
    let (mut basis, mut rows, mut len, mut marks) = (Basis::new(), Vec::new(), 0, Vec::new());
    let (half, all) = (W::BITS / 2, W::BITS);
    for (new_rows, bits) in [
        (half - 3, half),
        (1, half),
        (1, all),
        (half - 4, all),
        (9, all),
    ] {
        for count in [LONG, 2 * all] {
            marks.push((basis.checkpoint(), rows.len(), len));
            rows.extend(random_rows::<W>(
                case,
                if count == LONG { new_rows } else { 0 },
                bits,
            ));
            let values = stream(case, &rows, count);
            match case.up_to(1) {
                0 => basis.extend(values),
                _ => values.iter().for_each(|&value| _ = basis.insert(value)),
            }
            len += count;
            check(case, &basis, &rows, len);
        }
        let (before, extra) = (basis.checkpoint(), random_rows(case, 1, all));
        basis.extend(extra.repeat(40));
        check(case, &basis, &[&rows[..], &extra].concat(), len + 40);
        basis.rollback(before);
    }
    for (checkpoint, count, len) in marks.into_iter().rev() {
        basis.rollback(checkpoint);
        check(case, &basis, &rows[..count], len);
    }
}

/// What `extend` leaves in a new structure when the iterator unwinds after these `items`.
fn broken_off<T: Copy, S: Default + Extend<T>>(items: &[T]) -> S {
    let mut structure = S::default();
    let failure = std::iter::repeat_with(|| resume_unwind(Box::new(())));
    let items = items.iter().copied().chain(failure);
    assert!(catch_unwind(AssertUnwindSafe(|| structure.extend(items))).is_err());
    structure
}

fn a_stream_outgrows_its_tables<W: Width>(case: &mut Case) {
    let (mut rows, mut values) = (Vec::new(), Vec::new());
    for new_rows in [W::BITS / 4, 1, W::BITS / 2, W::BITS] {
        rows.extend(random_rows::<W>(case, new_rows, W::BITS));
        values.extend(stream(case, &rows, LONG));
        let basis = Basis::from_slice(&values);
        assert_eq!(Vec::from_iter(basis.rows()), schoolbook_rows(&rows));
        assert_eq!(basis.len(), values.len());
    }
}

fn a_stream_that_unwinds_leaves_its_values_in<W: Width>(case: &mut Case) {
    let (rank, bits) = (1 + case.up_to(40), [5, 30, W::BITS][case.up_to(2)]);
    let rows = random_rows::<W>(case, rank, bits);
    let count = [0, case.up_to(100), LONG][case.up_to(2)];
    let values = stream(case, &rows, count);
    let basis: Basis<W> = broken_off(&values);
    let (expected, len) = (schoolbook_rows(&rows), values.len());
    assert_eq!((Vec::from_iter(basis.rows()), basis.len()), (expected, len));

    let values = &values[..len.min(100)];
    let history: BasisHistory<W> = broken_off(values);
    assert_basis_of(&history.basis(history.len()), values);
    assert_basis_of(broken_off::<W, WitnessBasis<W>>(values).basis(), values);
    assert_basis_of(&broken_off::<W, SegmentTree<W>>(values).basis(..), values);
    assert_basis_of(&broken_off::<W, DynamicBasis<W>>(values).basis(), values);
    assert_basis_of(&broken_off::<W, RangeBasis<W>>(values).basis(..), values);
    assert_eq!(broken_off::<W, XorTrie<W>>(values).len(), values.len());
    let keyed: KeyedBasis<W, u8> = broken_off(&Vec::from_iter(values.iter().map(|&v| (v, 0))));
    assert!(keyed.basis(0).rows().eq(schoolbook_rows(values)));
}

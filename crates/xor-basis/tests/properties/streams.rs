//! Streams long enough for a `Basis` to build its tables, and streams that break off.

use crate::support::*;
use rand::prelude::*;
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};
use xor_basis::{Basis, BasisHistory, DynamicBasis, KeyedBasis, SegmentTree, WitnessBasis};
use xor_basis::{RangeBasis, XorTrie};

at_every_width!(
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

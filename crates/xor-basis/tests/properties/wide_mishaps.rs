//! The wide structures when things go wrong: an iterator that unwinds, and a count that saturates.

use crate::bit_vector::assert_refused;
use std::panic::{catch_unwind, AssertUnwindSafe};
use xor_basis::{BitMatrix, BitVector, LinearSystem, WideBasis, WideCycleSpace, WideKeyedBasis};

#[test]
fn a_saturated_count_stops_only_what_needs_it() {
    let [low, high] = ["01", "10"].map(BitVector::from_digits);
    let mut basis = WideBasis::from_iter([&low]);
    (0..70).for_each(|_| basis.merge(&basis.clone()));
    assert_refused(|| basis.nullity(), "too many values to count");
    assert_refused(|| basis.witness(&low), "too many values to count");
    assert_eq!(basis.maximize(&BitVector::new(2)), low);
    basis.insert(&low);
    let before = basis.checkpoint();
    basis.merge(&WideBasis::from_iter([&high]));
    basis.insert(&high);
    basis.rollback(before);
    assert!(basis.rows().eq([low]));
}

#[test]
fn what_was_taken_from_an_unwinding_iterator_is_kept() {
    fn fed<S: Extend<T>, T>(mut structure: S, item: impl Fn(BitVector) -> T) -> S {
        let items = ["01", "10", "oops"].into_iter().map(BitVector::from_digits);
        assert!(catch_unwind(AssertUnwindSafe(|| structure.extend(items.map(item)))).is_err());
        structure
    }
    assert_eq!(fed(BitVector::new(0), |row| row.get(0)).to_string(), "01");
    assert_eq!(fed(BitMatrix::new(2), |row| row).to_string(), "01\n10");
    assert_eq!(fed(WideBasis::new(2), |row| row).rank(), 2);
    assert_eq!(fed(WideKeyedBasis::new(2), |row| (row, 0)).rank(), 2);
    assert_eq!(fed(LinearSystem::new(2), |row| (row, true)).rank(), 2);
    let graph = fed(WideCycleSpace::new(1, 2), |row| (0, 0, row));
    assert_eq!((graph.len(), graph.rank(0)), (2, 2));
}

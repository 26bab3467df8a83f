//! A panic on a caller's mistake names the caller's line.

use std::cell::RefCell;
use std::panic::{catch_unwind, set_hook, take_hook, AssertUnwindSafe};
use std::sync::Once;
use xor_basis::{Basis, BasisHistory, PowersOfTwo, SegmentTree};

thread_local!(static LAST_PLACE: RefCell<(String, u32)> = RefCell::default());

/// Checks that `mistake` panics, and blames the line on which this is called.
#[track_caller]
pub fn assert_blames_caller<T>(mistake: impl FnOnce() -> T) {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = take_hook();
        set_hook(Box::new(move |panic| {
            let place = panic.location().unwrap();
            LAST_PLACE.set((place.file().to_string(), place.line()));
            report(panic);
        }));
    });
    assert!(catch_unwind(AssertUnwindSafe(mistake)).is_err());
    let caller = std::panic::Location::caller();
    assert_eq!(LAST_PLACE.take(), (caller.file().into(), caller.line()));
}

#[test]
fn a_basis_blames_its_caller() {
    let mut basis = Basis::from_iter([1u32, 1]);
    let foreign = Basis::from_iter([2u32]).checkpoint();
    assert_blames_caller(|| basis.rollback(foreign));
    assert_blames_caller(|| basis.orthogonal_complement(33));
    assert_blames_caller(|| basis.count_subsets(0, 0));
    assert_blames_caller(|| basis.count_nonempty_subsets(0, 0));
    (0..70).for_each(|_| basis.merge(&basis.clone()));
    assert_blames_caller(|| basis.len());
    assert_blames_caller(|| basis.nullity());
}

#[test]
fn a_sequence_blames_its_caller() {
    let history = BasisHistory::from_iter([1u32]);
    assert_blames_caller(|| history.rank(2));
    assert_blames_caller(|| history.contains(2, 0));
    assert_blames_caller(|| history.maximize(2, 0));
    assert_blames_caller(|| history.basis(2));
    let mut tree = SegmentTree::from_iter([1u32]);
    assert_blames_caller(|| tree.set(1, 0));
    assert_blames_caller(|| tree.rank(..2));
    assert_blames_caller(|| tree.contains(..2, 0));
    assert_blames_caller(|| tree.minimize(2.., 0));
    assert_blames_caller(|| tree.maximize(..=1, 0));
}

#[test]
fn powers_and_transforms_blame_their_caller() {
    assert_blames_caller(|| PowersOfTwo::new(1, 0));
    assert_blames_caller(|| PowersOfTwo::new(1, 7).get(2));
    assert_blames_caller(|| xor_basis::walsh_hadamard(&mut [1, 2, 3]));
    assert_blames_caller(|| xor_basis::xor_convolution(&[u64::MAX], &[2]));
}

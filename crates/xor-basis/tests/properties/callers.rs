//! A panic on a caller's mistake names the caller's line.

use std::cell::RefCell;
use std::panic::{catch_unwind, set_hook, take_hook, AssertUnwindSafe};
use std::sync::Once;
use xor_basis::{answer_ranges, answer_walks, range_maxima, ranges_contain};
use xor_basis::{Basis, BasisHistory, CycleSpace, PathBasis, PowersOfTwo, RangeBasis, SegmentTree};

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

#[test]
fn a_graph_blames_its_caller() {
    let mut graph = CycleSpace::<u32>::new(2);
    let foreign = CycleSpace::<u32>::new(2).checkpoint();
    assert_blames_caller(|| CycleSpace::<u32>::new(usize::MAX));
    assert_blames_caller(|| graph.add_edge(0, 2, 1));
    assert_blames_caller(|| graph.extend((0..100).map(|i| (0, i / 40, 1))));
    assert_blames_caller(|| graph.rollback(foreign));
    assert_blames_caller(|| graph.connected(2, 0));
    assert_blames_caller(|| graph.contains(2, 0, 0));
    assert_blames_caller(|| graph.min_walk(0, 2));
    assert_blames_caller(|| graph.max_walk(0, 2));
    assert_blames_caller(|| graph.any_walk(0, 2));
    assert_blames_caller(|| graph.component(2));
    assert_blames_caller(|| graph.rank(2));
    assert_blames_caller(|| answer_walks(2, &[((0, 2, 1u32), 0..1)], &[], |_, _| ()));
    assert_blames_caller(|| xor_basis::xor_mst_weight((0..4u128).map(|value| value << 126)));
}

#[test]
fn ranges_and_paths_blame_their_caller() {
    let sequence = RangeBasis::from_iter([1u32]);
    assert_blames_caller(|| sequence.rank(..2));
    assert_blames_caller(|| sequence.contains(..2, 0));
    assert_blames_caller(|| sequence.minimize(2.., 0));
    assert_blames_caller(|| sequence.maximize(..=1, 0));
    for len in [1, 20_000] {
        let (values, ranges) = (vec![1u32; len], vec![0..len + 1; len]);
        assert_blames_caller(|| answer_ranges(&values, &ranges, |_, _| ()));
        assert_blames_caller(|| range_maxima(&values, &ranges));
        assert_blames_caller(|| ranges_contain(&values, &ranges, &values));
        assert_blames_caller(|| ranges_contain(&values, &ranges, &[]));
    }
    let tree = PathBasis::new(&[1u32], &[]).unwrap();
    assert_blames_caller(|| tree.rank(0, 1));
    assert_blames_caller(|| tree.contains(1, 0, 0));
    assert_blames_caller(|| tree.minimize(0, 1, 0));
    assert_blames_caller(|| tree.maximize(0, 1, 0));
    assert_blames_caller(|| tree.answer_paths(&[(0, 1)], |_, _| ()));
}

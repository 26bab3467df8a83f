//! The wide structures when things go wrong: a caller's mistake, an iterator that unwinds, and a
//! count that saturates.

use crate::callers::assert_blames_caller;
use std::panic::{catch_unwind, AssertUnwindSafe};
use xor_basis::{BitMatrix, BitVector, LinearSystem};
use xor_basis::{WideBasis, WideCycleSpace, WideForest, WideKeyedBasis};

/// A basis of 01 whose count has saturated.
fn saturated() -> WideBasis {
    let mut basis = WideBasis::from_iter([BitVector::from_digits("01")]);
    (0..70).for_each(|_| basis.merge(&basis.clone()));
    basis
}

#[test]
fn a_checkpoint_outlives_saturation() {
    let (mut basis, [low, high]) = (saturated(), ["01", "10"].map(BitVector::from_digits));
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

#[test]
fn a_vector_and_a_matrix_blame_their_caller() {
    let (mut two, three) = (BitVector::new(2), BitVector::new(3));
    assert_blames_caller(|| two.set_bit(2, true));
    assert_blames_caller(|| two ^= &three);
    assert_blames_caller(|| &two & three.clone());
    assert_blames_caller(|| two.clone() % 0);
    assert_blames_caller(|| BitVector::from_ones(2, [2]));
    assert_blames_caller(|| BitVector::from_digits("2"));
    assert_blames_caller(|| BitVector::from_decimal("x"));
    assert_blames_caller(|| BitVector::from_integer(2, -1));
    assert_blames_caller(|| two.polynomial_pow(1, &three));
    let mut flat = BitMatrix::zero(2, 3);
    assert_blames_caller(|| flat[(2, 0)]);
    assert_blames_caller(|| flat.set(0, 3, true));
    assert_blames_caller(|| flat.push_digits("012"));
    assert_blames_caller(|| BitMatrix::from_iter([&two, &three]));
    assert_blames_caller(|| flat.maximize(&two));
    assert_blames_caller(|| flat.inverse());
    assert_blames_caller(|| flat.determinant());
    assert_blames_caller(|| flat.solve_with_null_space(&three));
    assert_blames_caller(|| &flat * &flat);
    assert_blames_caller(|| &flat * &two);
    assert_blames_caller(|| &three * &flat);
    assert_blames_caller(|| &flat ^ flat.transpose());
}

#[test]
fn a_wide_basis_blames_its_caller() {
    let (mut basis, three) = (saturated(), BitVector::new(3));
    assert_blames_caller(|| basis.extend([&three]));
    assert_blames_caller(|| basis.count_below(&three));
    assert_blames_caller(|| basis.witness(&BitVector::new(2)));
    assert_blames_caller(|| basis.nullity());
    assert_blames_caller(|| basis.intersection(&WideBasis::new(3)));
    assert_blames_caller(|| basis.rollback(saturated().checkpoint()));
    assert_blames_caller(|| WideBasis::new(3).count_nonempty_subsets(&three, 0));
    assert_blames_caller(|| WideKeyedBasis::new(2).contains(0, &three));
    assert_blames_caller(|| LinearSystem::new(2).value_of(&three));
    assert_blames_caller(|| xor_basis::WordSystem::new(2).insert(&three, 0u32));
    assert_blames_caller(|| LinearSystem::from_iter([(&three, true)]));
}

#[test]
fn a_wide_graph_blames_its_caller() {
    let (mut graph, three) = (WideCycleSpace::new(1, 2), BitVector::new(3));
    assert_blames_caller(|| graph.add_edge(0, 0, &three));
    assert_blames_caller(|| graph.contains(0, 0, &three));
    assert_blames_caller(|| graph.max_walk(0, 1));
    assert_blames_caller(|| graph.rank(1));
    assert_blames_caller(|| graph.rollback(WideCycleSpace::new(1, 2).checkpoint()));
    assert_blames_caller(|| WideForest::new(1, 3).insert(0, 1, &three));
}

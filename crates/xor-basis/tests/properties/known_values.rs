//! Examples worked by hand, and the false claims that the guide lists as pitfalls.

use crate::support::*;
use xor_basis::{Basis, CycleSpace, WitnessBasis, XorTrie};

#[test]
fn a_dependent_value_adds_nothing() {
    assert_eq!(basis_of(&[2u32, 5]), basis_of(&[2, 5, 7]));
    assert!(basis_of(&[2u32, 5, 7]).span().eq([0, 2, 5, 7]));
    assert_eq!(basis_of(&[3u32, 5]), basis_of(&[3, 5, 6]));
    assert!(basis_of(&[3u32, 5, 6]).span().eq([0, 3, 5, 6]));
}

#[test]
fn inserting_7_5_3_6() {
    let mut basis = Basis::<u32>::new();
    assert_eq!(
        [7, 5, 3, 6].map(|value| basis.insert(value)),
        [true, true, true, false]
    );
    assert_eq!((basis.rank(), basis.maximize(0)), (3, 7));
    assert!((0..8).all(|value| basis.count_subsets(value, 100) == 2));
}

#[test]
fn witness_of_20() {
    let basis = WitnessBasis::<u32>::from_iter([26, 15, 3, 1]);
    assert_eq!(basis.witness(20), Some(vec![0, 1, 3]));
}

#[test]
fn coordinates_of_11_in_three_bases() {
    let coordinates = |values: [u32; 4]| {
        let bits = WitnessBasis::from_iter(values).coordinates(11).unwrap();
        [0, 1, 2, 3].map(|place| bits >> place & 1)
    };
    assert_eq!(coordinates([1, 2, 4, 8]), [1, 1, 0, 1]);
    assert_eq!(coordinates([1, 3, 7, 15]), [0, 1, 1, 1]);
    assert_eq!(coordinates([15, 14, 12, 8]), [1, 0, 1, 1]);
}

#[test]
fn a_basis_of_prefix_xors_finds_the_best_subset_not_subarray() {
    let prefixes = [0u32, 2, 3, 2, 6]; // of [2, 1, 1, 4]
    let trie = XorTrie::from_iter(prefixes);
    let best_with = |prefix| prefix ^ trie.farthest(prefix).unwrap();
    assert_eq!(basis_of(&prefixes).maximize(0), 7);
    assert_eq!(prefixes.map(best_with).iter().max(), Some(&6));
}

#[test]
fn spanning_trees_do_not_differ_by_cycles() {
    let mut triangle = CycleSpace::<u32>::new(3);
    triangle.extend([(0, 1, 1), (1, 2, 2), (2, 0, 4)]);
    assert!(triangle.cycles(0).span().eq([0, 7]));
    // Its trees have the XORs 3, 5 and 6.
    assert!(!triangle.cycles(0).contains(3 ^ 5));
}

#[test]
fn only_reduced_rows_xor_to_the_maximum() {
    let echelon_rows = [0b11u32, 0b01];
    assert_eq!(
        (xor_of(echelon_rows), basis_of(&echelon_rows).maximize(0)),
        (2, 3)
    );
    assert_eq!(xor_of(basis_of(&echelon_rows).rows()), 3);
}

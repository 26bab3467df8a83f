//! `usize` runs the same generic code as the other words, so known values are enough.

use xor_basis::{Basis, BasisHistory, CycleSpace, WitnessBasis};

#[test]
fn a_basis_takes_every_bit() {
    let top = 1 << (usize::BITS - 1);
    let basis: Basis<usize> = Basis::from_slice(&[top | 1, 3, 5, 6]);
    assert!(basis.rows().eq([top | 1, 5, 3]));
    assert_eq!(basis.maximize(0), top | 7);
    assert_eq!((basis.nth(3), basis.count_below(top)), (Some(6), 4));
}

#[test]
fn its_siblings_take_them_too() {
    let values = [26usize, 15, 3, 1];
    assert!(!BasisHistory::from_iter(values).contains(3, 20));
    assert!(BasisHistory::from_iter(values).contains(4, 20));
    let witness = WitnessBasis::from_iter(values).witness(20);
    assert_eq!(witness, Some(vec![0, 1, 3]));
    let mut graph = CycleSpace::new(3);
    graph.extend([(0, 1, 1usize), (1, 2, 2), (2, 0, 4)]);
    assert_eq!(graph.max_walk(0, 1), Some(6));
}

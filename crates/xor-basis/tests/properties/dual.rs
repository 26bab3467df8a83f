//! Intersections, complements and popcounts.

use crate::support::*;
use rand::prelude::*;
use xor_basis::Basis;

at_every_width!(
    intersection_matches_the_enumerated_spans: 300,
    dimensions_of_sum_and_intersection_add_up: 100,
    complement_matches_a_search: 200,
    complement_at_full_width_is_orthogonal: 50,
    popcounts_match_the_enumerated_span: 60,
    min_popcount_matches_the_enumerated_span: 60,
);

fn intersection_matches_the_enumerated_spans<W: Width>(case: &mut Case) {
    let values = case.values::<W>(14, 8);
    let (left, right) = values.split_at(values.len() / 2);
    let shared = &enumerate_span(left) & &enumerate_span(right);
    let found = basis_of(left).intersection(&basis_of(right));
    assert!(found.span().eq(shared));
    assert_eq!(found.nullity(), 0);
}

fn dimensions_of_sum_and_intersection_add_up<W: Width>(case: &mut Case) {
    let values = case.values::<W>(2 * W::BITS, W::BITS);
    let (left, right) = values.split_at(case.up_to(values.len()));
    let rank = |values: &[W]| schoolbook_rows(values).len();
    let shared = Vec::from_iter(basis_of(left).intersection(&basis_of(right)).rows());
    assert_eq!(rank(&values) + rank(&shared), rank(left) + rank(right));
    for side in [left, right] {
        assert_eq!(rank(&[side, &shared].concat()), rank(side));
    }
}

fn orthogonal<W: Width>(values: &[W], other: W) -> bool {
    let shared_bits = |&value: &W| (value & other).into().count_ones();
    values.iter().map(shared_bits).all(|count| count % 2 == 0)
}

fn complement_matches_a_search<W: Width>(case: &mut Case) {
    let (values, bits) = (case.values::<W>(6, 6), case.up_to(8));
    let expected = (0..1 << bits)
        .map(W::of)
        .filter(|&other| orthogonal(&values, other));
    assert!(basis_of(&values)
        .orthogonal_complement(bits)
        .span()
        .eq(expected));
}

fn complement_at_full_width_is_orthogonal<W: Width>(case: &mut Case) {
    let values = case.values::<W>(W::BITS, W::BITS);
    let complement = basis_of(&values).orthogonal_complement(W::BITS);
    assert_eq!(complement.rank() + schoolbook_rows(&values).len(), W::BITS);
    assert!(complement.rows().all(|row| orthogonal(&values, row)));
}

fn popcounts_match_the_enumerated_span<W: Width>(case: &mut Case) {
    // A narrow mask leaves the rank above half of the bits, so the complement is walked.
    let mask = W::of([u128::MAX, 0x3fff, 0x7_ffff << 13][case.up_to(2)]);
    let values = Vec::from_iter(case.values::<W>(25, 13).iter().map(|&value| value & mask));
    let mut expected = vec![0; W::BITS + 1];
    for value in enumerate_span(&values) {
        expected[value.into().count_ones() as usize] += 1;
    }
    assert_eq!(basis_of(&values).count_by_popcount(), expected);
}

fn min_popcount_matches_the_enumerated_span<W: Width>(case: &mut Case) {
    // Dense values under a narrow mask have a rank near full, so the complement is walked.
    let mask = [u128::MAX, 0x3fff, 0x7_ffff << 13][case.up_to(2)];
    let count = [case.up_to(10), 11, 12, 13][case.up_to(3)];
    let values = Vec::from_iter((0..count).map(|_| W::of(case.rng.random::<u128>() & mask)));
    let (basis, span) = (basis_of(&case.note(values.clone())), subset_xors(&values));
    for _ in 0..4 {
        let start = case.target(&values);
        let popcounts = span.iter().map(|&xor| (start ^ xor).into().count_ones());
        assert_eq!(Some(basis.min_popcount(start) as u32), popcounts.min());
    }
}

#[test]
fn a_span_too_large_to_walk_has_a_min_popcount() {
    // These span the values of 41 bits with an even popcount.
    let even: Basis<u64> = (0..40).map(|place| 3 << place).collect();
    let starts = [0b1111, 0b1_0101, 0b111 | 3 << 50];
    assert_eq!(starts.map(|start| even.min_popcount(start)), [0, 1, 3]);
}

#[test]
fn popcounts_at_128_bits_are_binomial_coefficients() {
    let mut binomials = vec![0u128; 129];
    binomials[0] = 1;
    for _ in 0..128 {
        (1..=128)
            .rev()
            .for_each(|k| binomials[k] += binomials[k - 1]);
    }
    let everything: Basis<u128> = (0..128).map(|place| 1 << place).collect();
    assert_eq!(everything.count_by_popcount(), binomials);
    let even: Basis<u128> = (0..127).map(|place| 3 << place).collect();
    (1..128).step_by(2).for_each(|k| binomials[k] = 0);
    assert_eq!(even.count_by_popcount(), binomials);
}

#[test]
#[should_panic(expected = "the word has only 32 bits")]
fn a_complement_cannot_be_wider_than_the_word() {
    Basis::<u32>::new().orthogonal_complement(33);
}

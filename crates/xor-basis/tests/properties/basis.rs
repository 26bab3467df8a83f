use crate::support::*;
use rand::prelude::*;
use std::hash::{BuildHasher, RandomState};
use xor_basis::Basis;

at_every_width!(
    queries_match_the_enumerated_span: 300,
    insert_says_whether_the_span_grew: 200,
    long_streams_match_schoolbook_elimination: 60,
    equality_and_hashing_follow_the_span: 300,
    merge_gives_the_basis_of_both: 100,
    batches_fill_a_span_that_is_nearly_full: 60,
    full_rank_overflows_nothing: 5,
    narrow_values_mix_with_wide_ones: 60,
    a_cleared_basis_starts_again: 20,
);

fn queries_match_the_enumerated_span<W: Width>(case: &mut Case) {
    let most = [0, 8, 600][case.up_to(2)];
    let values = case.values::<W>(most, 7);
    let (basis, span) = (basis_of(&values), enumerate_span(&values));
    assert_eq!(1 << basis.rank(), span.len());
    assert_eq!(basis.span_size(), Some(span.len() as u128));
    assert_eq!(basis.min_nonzero(), span.iter().nth(1).copied());
    assert_eq!(enumerate_span(&Vec::from_iter(basis.rows())), span);
    for _ in 0..10 {
        let target = case.target(&values);
        let shifted = span.iter().map(|&value| value ^ target);
        assert_eq!(basis.contains(target), span.contains(&target));
        assert_eq!(Some(basis.minimize(target)), shifted.clone().min());
        assert_eq!(Some(basis.maximize(target)), shifted.max());
    }
}

fn insert_says_whether_the_span_grew<W: Width>(case: &mut Case) {
    let values = case.values::<W>(12, 7);
    let mut basis = Basis::new();
    for (index, value) in values.iter().enumerate() {
        let is_new = !enumerate_span(&values[..index]).contains(value);
        assert_eq!(basis.insert(*value), is_new);
    }
}

fn long_streams_match_schoolbook_elimination<W: Width>(case: &mut Case) {
    let (mut values, mut extended, mut inserted) = (Vec::new(), Basis::new(), Basis::new());
    for rank in [3, W::BITS / 4, W::BITS / 2, W::BITS] {
        let part = case.values::<W>(250, rank);
        extended.extend(part.iter().copied());
        for &value in &part {
            inserted.insert(value);
        }
        values.extend(part);
        let target = case.target(&values);
        let rows = schoolbook_rows(&values);
        let least = rows.iter().fold(target, |rest, &row| rest.min(rest ^ row));
        for basis in [&extended, &inserted, &Basis::from_slice(&values)] {
            assert_basis_of(basis, &values);
            assert_eq!(basis.minimize(target), least);
        }
    }
}

fn equality_and_hashing_follow_the_span<W: Width>(case: &mut Case) {
    let values = case.values::<W>(6, 3);
    let others: Vec<W> = (0..case.up_to(6)).map(|_| case.target(&values)).collect();
    let (left, right) = (basis_of(&values), basis_of(&others));
    let (left_span, right_span) = (enumerate_span(&values), enumerate_span(&others));
    let hasher = RandomState::new();
    assert_eq!(left == right, left_span == right_span);
    assert_eq!(
        hasher.hash_one(&left) == hasher.hash_one(&right),
        left == right
    );
    assert_eq!(
        left.contains_span(&right),
        left_span.is_superset(&right_span)
    );
}

fn merge_gives_the_basis_of_both<W: Width>(case: &mut Case) {
    let [left, right] = [(); 2].map(|_| case.values::<W>(200, W::BITS / 2));
    let mut basis = basis_of(&left);
    basis.merge(&basis_of(&right));
    assert_basis_of(&basis, &[left, right].concat());
}

fn batches_fill_a_span_that_is_nearly_full<W: Width>(case: &mut Case) {
    let bits = W::BITS - 1 - case.up_to(8);
    let counts = [bits - case.up_to(5), case.up_to(31)];
    let [old, mut new] = counts.map(|count| {
        Vec::from_iter((0..count).map(|_| W::of(case.rng.random::<u128>() >> (128 - bits))))
    });
    // This one may lie above a span that has just become full.
    new.push(W::of(1 << (bits - case.up_to(1))));
    let (old, new) = case.note((old, new));
    let (mut merged, mut extended) = (basis_of(&old), basis_of(&old));
    merged.merge(&basis_of(&new));
    extended.extend(new.iter().copied());
    for basis in [merged, extended] {
        assert_basis_of(&basis, &[&old[..], &new].concat());
    }
}

fn full_rank_overflows_nothing<W: Width>(case: &mut Case) {
    let row = |place: usize| W::of(1u128 << place | case.rng.random_range(0..1u128 << place));
    let mut values: Vec<W> = (0..W::BITS).map(row).collect();
    values.shuffle(&mut case.rng);
    let basis = basis_of(&case.note(values));
    let ones = W::of(u128::MAX);
    assert_eq!(basis.rank(), W::BITS);
    assert_eq!(basis.span_size(), 2u128.checked_pow(W::BITS as u32));
    assert_eq!(
        (basis.maximize(W::of(5)), basis.minimize(ones)),
        (ones, W::of(0))
    );
    assert_eq!(
        (basis.nth(ones), basis.count_below(ones)),
        (Some(ones), ones)
    );
    assert_eq!(basis.count_xors_below(W::of(5), ones), ones);
    assert_eq!(basis.min_popcount(ones), 0);
    assert_eq!(basis.nth_nonempty(ones ^ W::of(1)), Some(ones));
    assert_eq!(basis.nth_nonempty(ones), None);
    assert!(basis.span().take(100).eq((0..100).map(W::of)));
    assert_eq!(basis.orthogonal_complement(W::BITS).rank(), 0);
    assert_eq!(basis.intersection(&basis).rank(), W::BITS);
}

fn narrow_values_mix_with_wide_ones<W: Width>(case: &mut Case) {
    let (mut basis, mut values) = (Basis::new(), Vec::new());
    for widest in [32, 32, 33, 32] {
        let part = case.values::<W>(60, 20).into_iter();
        let part = Vec::from_iter(part.map(|value| W::of(value.into() % (1 << widest))));
        let (old, new) = (schoolbook_rows(&values), schoolbook_rows(&part));
        let shared = Vec::from_iter(basis.intersection(&basis_of(&part)).rows());
        basis.extend(part.iter().copied());
        values.extend(part);
        assert_basis_of(&basis, &values);
        assert_eq!(basis.rank() + shared.len(), old.len() + new.len());
        for side in [old, new] {
            assert_eq!(schoolbook_rows(&[&side[..], &shared].concat()), side);
        }
    }
}

fn a_cleared_basis_starts_again<W: Width>(case: &mut Case) {
    let mut basis = Basis::new();
    for _ in 0..3 {
        let most = [1, 400][case.up_to(1)];
        let values = case.values::<W>(most, 6);
        basis.extend(values.iter().copied());
        assert_basis_of(&basis, &values);
        assert_eq!(basis.len(), values.len());
        assert_eq!(basis.is_empty(), values.is_empty());
        basis.clear();
        assert!(basis.is_empty() && basis.maximize(W::of(0)) == W::of(0));
    }
}

#[test]
fn display_marks_the_pivots() {
    let basis = basis_of(&[0b1011u32, 0b0011]);
    assert_eq!(basis.to_string(), "[1] 0  0  0  = 8\n 0  0 [1] 1  = 3");
    assert_eq!(format!("{:2}", basis_of(&[1u32])), " 0 [1] = 1");
    assert_eq!(Basis::<u64>::new().to_string(), "(no rows)");
    assert_eq!(format!("{:?}", basis), "Basis [8, 3]");
}

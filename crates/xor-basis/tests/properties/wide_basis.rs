//! `WideBasis`, against listed spans and schoolbook elimination.

use crate::bit_vector::assert_refused;
use crate::support::*;
use crate::wide_support::*;
use std::collections::{BTreeSet, HashSet};
use xor_basis::{BitVector, WideBasis};

fn number(value: usize) -> BitVector {
    BitVector::from_integer(70, value)
}

#[test]
fn queries_match_the_listed_span() {
    each_case(300, |case| {
        let width = any_width(case);
        let rows = any_rows(case, width, 6);
        let (basis, target) = (wide_basis_of(&rows, width), any_target(case, &rows, width));
        let (span, asked) = (span_of(&rows, width), vector(&target));
        let shifted = || span.iter().map(|value| sum(value, &target));
        assert_eq!(basis.contains(&asked), span.contains(&target));
        assert_eq!(basis.minimize(&asked), vector(&shifted().min().unwrap()));
        assert_eq!(basis.maximize(&asked), vector(&shifted().max().unwrap()));
        let below = BitVector::from_integer(width, span.range(..target.clone()).count());
        assert_eq!(basis.count_below(&asked), below);

        let sorted = Vec::from_iter(span.iter().map(|value| vector(value)));
        assert_eq!(Vec::from_iter(basis.span()), sorted);
        let every_third = sorted.iter().skip(2).step_by(3).cloned();
        assert!(basis.span().skip(2).step_by(3).eq(every_third));
        assert_eq!(basis.span_size(), Some(sorted.len() as u128));
        assert_eq!(basis.min_nonzero().as_ref(), sorted.get(1));
        let mut popcounts = vec![0; width + 1];
        span.iter()
            .for_each(|row| popcounts[row.iter().filter(|&&bit| bit).count()] += 1);
        assert_eq!(basis.count_by_popcount(), popcounts);

        let sums = subset_sums(&rows, width);
        let nonempty = Vec::from_iter(BTreeSet::from_iter(&sums[1..]));
        for k in [0, case.up_to(sorted.len()), sorted.len() - 1, sorted.len()] {
            assert_eq!(basis.nth(&number(k)).as_ref(), sorted.get(k));
            let expected = nonempty.get(k).map(|row| vector(row));
            assert_eq!(basis.nth_nonempty(&number(k)), expected);
        }
        let count = |sums: &[Row]| sums.iter().filter(|&row| *row == target).count() as u64 % 7;
        assert_eq!(basis.count_subsets(&asked, 7), count(&sums));
        assert_eq!(basis.count_nonempty_subsets(&asked, 7), count(&sums[1..]));
        assert_eq!(basis.len(), rows.len());
        assert_eq!(basis.is_empty(), rows.is_empty());
    });
}

#[test]
fn large_ranks_match_schoolbook_elimination() {
    each_case(40, |case| {
        let width = any_width(case);
        let rows = any_rows(case, width, 300);
        let (mut basis, reduced) = (WideBasis::new(width), schoolbook(&rows, width));
        let grown = rows.iter().filter(|row| basis.insert(&vector(row)));
        assert_eq!(grown.count(), reduced.len());
        assert_spans(&basis, &rows, width);
        assert_eq!(basis.nullity() as usize, rows.len() - reduced.len());
        assert_eq!(basis.span_size(), 1u128.checked_shl(reduced.len() as u32));
        // The bits of k choose among the reduced rows.
        let k = vector(&any_row(case, reduced.len()));
        let kth = |k: &BitVector| vector(&sum_of(k.ones().map(|at| &reduced[at]), width));
        assert_eq!(basis.nth(&k), Some(kth(&k)));
        assert_eq!(basis.count_below(&kth(&k)), k.resized(width));
        let far = (reduced.len() > 50).then(|| kth(&number(1 << 50).resized(reduced.len())));
        assert_eq!(basis.span().nth(1 << 50), far);
    });
}

#[test]
fn witnesses_follow_the_order_of_insertions_and_merges() {
    each_case(120, |case| {
        let width = any_width(case);
        let rows = any_rows(case, width, 200);
        let (left, right) = rows.split_at(case.up_to(2 * rows.len()).min(rows.len()));
        let mut basis = wide_basis_of(left, width);
        basis.merge(&right.iter().map(|row| vector(row)).collect());
        assert_spans(&basis, &rows, width);
        assert_eq!(basis.len(), rows.len());
        let target = any_target(case, &rows, width);
        let with_target = [rows.clone(), vec![target.clone()]].concat();
        let is_inside = schoolbook(&with_target, width).len() == basis.rank();
        assert_eq!(basis.contains(&vector(&target)), is_inside);
        let total = basis.witness(&vector(&target)).map(|indices| {
            assert!(indices.is_sorted_by(|a, b| a < b));
            sum_of(indices.iter().map(|&index| &rows[index]), width)
        });
        assert_eq!(total, is_inside.then_some(target));
    });
}

#[test]
fn spans_compare_and_intersect_as_sets() {
    each_case(300, |case| {
        let width = any_width(case);
        let pool = any_rows(case, width, 5);
        let [left, right] = [(); 2]
            .map(|_| Vec::from_iter((0..case.up_to(5)).map(|_| some_sum(case, &pool, width))));
        let (a, b) = (wide_basis_of(&left, width), wide_basis_of(&right, width));
        let (left, right) = (span_of(&left, width), span_of(&right, width));
        let shared = a.intersection(&b);
        assert_eq!(listed(&shared), Vec::from_iter(&left & &right));
        assert_eq!(shared.nullity(), 0);
        assert_eq!(a.contains_span(&b), left.is_superset(&right));
        assert_eq!(a == b, left == right);
        assert_eq!(HashSet::from([a, b]).len() == 1, left == right);
    });
}

#[test]
fn the_complement_is_orthogonal_and_whole() {
    each_case(40, |case| {
        let width = any_width(case).min(520);
        let rows = any_rows(case, width, 80);
        let complement = wide_basis_of(&rows, width).orthogonal_complement();
        assert_eq!(complement.len(), complement.rank());
        assert_eq!(complement.rank(), width - schoolbook(&rows, width).len());
        for other in complement.rows() {
            assert!(!dots(&rows, &bits(&other)).contains(&true));
        }
    });
}

#[test]
fn a_rollback_restores_its_state_or_panics() {
    each_case(100, |case| {
        let width = any_width(case).min(130);
        let pool = any_rows(case, width, 6);
        let (mut basis, mut held, mut marks) = (WideBasis::new(width), Vec::new(), Vec::new());
        // Each row held has a number of its own, so that a list names one moment.
        for turn in 0..40 {
            marks.push((basis.checkpoint(), held.clone()));
            if case.up_to(3) > 0 {
                held.push((turn, some_sum(case, &pool, width)));
                basis.insert(&vector(&held[held.len() - 1].1));
            } else if case.up_to(9) == 0 {
                basis.clear();
                held.clear();
            } else {
                let (mark, then) = &marks[case.up_to(turn)];
                let attempt = std::panic::AssertUnwindSafe(|| basis.rollback(*mark));
                match std::panic::catch_unwind(attempt) {
                    Ok(()) => held = then.clone(),
                    Err(_) => assert!(!held.starts_with(then)),
                }
            }
            let rows = Vec::from_iter(held.iter().map(|(_, row)| row.clone()));
            assert_spans(&basis, &rows, width);
            assert_eq!(basis.len(), rows.len());
        }
    });
}

#[test]
fn a_basis_of_nothing_takes_any_width() {
    let (mut basis, value) = (WideBasis::from_iter([] as [BitVector; 0]), number(5));
    assert_eq!(basis.maximize(&value), value);
    assert_eq!(basis, WideBasis::new(3));
    assert_eq!(basis.to_string(), "(no rows)");
    basis.extend(["111", "101"].map(BitVector::from_digits));
    assert_eq!(basis.width(), 3);
    assert_eq!(basis.to_string(), "101\n010");
    assert_eq!(format!("{basis:?}"), "WideBasis [101, 010]");
    assert_ne!(basis, [number(1), number(2)].iter().collect());
}

#[test]
fn misuse_is_named_and_blamed() {
    let (mut basis, other, two) = (WideBasis::new(3), WideBasis::new(2), BitVector::new(2));
    assert_refused(|| basis.extend([&two]), TOO_NARROW);
    assert_refused(|| basis.contains(&two), TOO_NARROW);
    assert_refused(|| basis.witness(&two), TOO_NARROW);
    assert_refused(|| basis.count_below(&two), TOO_NARROW);
    assert_refused(|| basis.merge(&other), TOO_NARROW);
    assert_refused(|| basis.intersection(&other), TOO_NARROW);
    assert_refused(|| other.count_nonempty_subsets(&two, 0), "the modulus is 0");
    let foreign = "the checkpoint is foreign, or has been rolled back over";
    assert_refused(|| basis.rollback(WideBasis::new(3).checkpoint()), foreign);
}

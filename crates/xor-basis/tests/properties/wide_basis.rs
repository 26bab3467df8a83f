//! `WideBasis`, against listed spans and schoolbook elimination.

use crate::bit_vector::{any_width, assert_panics, vector, Row};
use crate::support::*;
use crate::wide_support::*;
use std::collections::HashSet;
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
        assert!(basis
            .span()
            .skip(2)
            .step_by(3)
            .eq(sorted.iter().skip(2).step_by(3).cloned()));
        assert_eq!(basis.span_size(), Some(sorted.len() as u128));
        assert_eq!(basis.min_nonzero().as_ref(), sorted.get(1));
        let mut popcounts = vec![0; width + 1];
        span.iter()
            .for_each(|row| popcounts[row.iter().filter(|&&bit| bit).count()] += 1);
        assert_eq!(basis.count_by_popcount(), popcounts);

        let sums = subset_sums(&rows, width);
        let nonempty = Vec::from_iter(std::collections::BTreeSet::from_iter(&sums[1..]));
        for k in [0, case.up_to(sorted.len()), sorted.len() - 1, sorted.len()] {
            assert_eq!(basis.nth(&number(k)).as_ref(), sorted.get(k));
            let expected = nonempty.get(k).map(|row| vector(row));
            assert_eq!(basis.nth_nonempty(&number(k)), expected);
        }
        let count = |sums: &[Row]| sums.iter().filter(|&row| *row == target).count() as u64 % 7;
        assert_eq!(basis.count_subsets(&asked, 7), count(&sums));
        assert_eq!(basis.count_nonempty_subsets(&asked, 7), count(&sums[1..]));
        assert_eq!(
            (basis.len(), basis.is_empty()),
            (rows.len(), rows.is_empty())
        );
    });
}

#[test]
fn large_ranks_match_schoolbook_elimination() {
    each_case(40, |case| {
        let width = any_width(case);
        let rows = any_rows(case, width, 300);
        let (basis, reduced) = (wide_basis_of(&rows, width), schoolbook(&rows, width));
        assert_spans(&basis, &rows, width);
        assert_eq!(basis.nullity() as usize, rows.len() - reduced.len());
        assert_eq!(basis.span_size(), 1u128.checked_shl(reduced.len() as u32));
        // The bits of k choose among the reduced rows.
        let k = crate::bit_vector::any_row(case, reduced.len());
        let kth = |k: &BitVector| {
            let chosen = k.ones().map(|place| &reduced[place]);
            vector(&chosen.fold(vec![false; width], |total, row| sum(&total, row)))
        };
        let k = vector(&k);
        assert_eq!(basis.nth(&k), Some(kth(&k)));
        assert_eq!(basis.count_below(&kth(&k)), k.resized(width));
        let far = (reduced.len() > 50).then(|| kth(&number(1 << 50).resized(reduced.len())));
        assert_eq!(basis.span().nth(1 << 50), far);
    });
}

#[test]
fn a_merge_is_the_insertions_in_order() {
    each_case(100, |case| {
        let width = any_width(case);
        let rows = any_rows(case, width, 100);
        let (left, right) = rows.split_at(case.up_to(rows.len()));
        let mut merged = wide_basis_of(left, width);
        merged.merge(&right.iter().map(|row| vector(row)).collect());
        assert_spans(&merged, &rows, width);
        assert_eq!(merged.len(), rows.len());
        let target = some_sum(case, &rows, width);
        let witness = merged.witness(&vector(&target)).unwrap();
        let rest = witness
            .iter()
            .fold(target, |rest, &at| sum(&rest, &rows[at]));
        assert!(!rest.contains(&true) && witness.is_sorted());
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
        assert!(shared
            .span()
            .eq(left.intersection(&right).map(|row| vector(row))));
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
        for other in complement.rows().map(|row| Row::from_iter(row.iter())) {
            assert!(rows.iter().all(|row| !dot(row, &other)));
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
    assert_eq!(
        format!("{basis} {basis:?}"),
        "101\n010 WideBasis [101, 010]"
    );
    assert_ne!(basis, [number(1), number(2)].iter().collect());
}

#[test]
fn misuse_is_named() {
    fn doubled() -> WideBasis {
        let mut basis = WideBasis::from_iter([number(1)]);
        (0..70).for_each(|_| basis.merge(&basis.clone()));
        basis
    }
    assert_eq!(doubled().maximize(&number(0)), number(1));
    assert_panics(|| _ = doubled().nullity(), "too many values to count");
    assert_panics(
        || WideBasis::new(3).rollback(WideBasis::new(3).checkpoint()),
        "the checkpoint is foreign, or has been rolled back over",
    );
    let widths = "expected width 3, found width 70";
    assert_panics(|| WideBasis::new(3).merge(&doubled()), widths);
    assert_panics(|| _ = WideBasis::new(3).intersection(&doubled()), widths);
    assert_panics(|| _ = WideBasis::new(3).count_below(&number(0)), widths);
}

//! The structures that answer for a part of a sequence.

use crate::queries::by_schoolbook;
use crate::support::*;
use std::ops::{Bound, Range};
use xor_basis::{answer_ranges, range_maxima, ranges_contain, RangeBasis, SegmentTree};

at_every_width!(
    ranges_are_right_between_appends: 30,
    offline_answers_come_in_the_order_asked: 30,
    segment_tree_follows_replacements: 30,
    direct_queries_follow_clearing_and_appending: 20,
);

fn random_range(case: &mut Case, len: usize) -> Range<usize> {
    let (a, b) = (case.up_to(len), case.up_to(len));
    case.note(a.min(b)..a.max(b))
}

/// Values that are mostly zero in some cases, so that each of the others matters.
fn sequence<W: Width>(case: &mut Case, most: usize) -> Vec<W> {
    let (mut values, gap) = (case.values::<W>(most, W::BITS), [0, 15][case.up_to(1)]);
    for value in values.iter_mut().filter(|_| case.up_to(gap) > 0) {
        *value = W::of(0);
    }
    case.note(values)
}

fn ranges_are_right_between_appends<W: Width>(case: &mut Case) {
    let (values, mut online) = (sequence::<W>(case, 150), RangeBasis::new());
    for (len, &value) in values.iter().enumerate() {
        let range = random_range(case, len);
        assert_basis_of(&online.basis(range.clone()), &values[range]);
        online.push(value);
    }
}

fn offline_answers_come_in_the_order_asked<W: Width>(case: &mut Case) {
    let values = sequence::<W>(case, 200);
    let ranges = Vec::from_iter((0..30).map(|_| random_range(case, values.len())));
    let answers = answer_ranges(&values, &ranges, |query, basis| {
        assert_basis_of(basis, &values[ranges[query].clone()]);
        query
    });
    assert_eq!(answers, Vec::from_iter(0..30));
}

fn segment_tree_follows_replacements<W: Width>(case: &mut Case) {
    let mut values = sequence::<W>(case, 9 * W::BITS);
    let mut tree: SegmentTree<W> = values.iter().copied().collect();
    for _ in 0..values.len().min(20) {
        let start = case.up_to(values.len() - 1);
        let nonzero = (start..values.len()).find(|&index| values[index] != W::of(0));
        let index = [start, nonzero.unwrap_or(0)][case.up_to(1)];
        values[case.note(index)] = [W::of(0), case.target(&values)][case.up_to(1)];
        tree.set(index, values[index]);
        let range = random_range(case, values.len());
        assert_basis_of(&tree.basis(range.clone()), &values[range]);
        assert_basis_of(&tree.basis(..), &values);
    }
    assert_eq!(tree.values(), values);
}

fn direct_queries_follow_clearing_and_appending<W: Width>(case: &mut Case) {
    let forgotten = sequence::<W>(case, 5);
    let mut online = RangeBasis::from_iter(forgotten.iter().copied());
    let mut tree = SegmentTree::from_iter(forgotten);
    online.clear();
    tree.clear();
    let mut values = Vec::new();
    for _ in 0..4 {
        let size = (values.len(), values.is_empty());
        assert_eq!((online.len(), online.is_empty()), size);
        assert_eq!((tree.len(), tree.is_empty()), size);
        let more = sequence::<W>(case, 3 * W::BITS);
        online.extend(more.iter().copied());
        tree.extend(more.iter().copied());
        values.extend(more);
        let range = random_range(case, values.len());
        let (at, target) = (|| range.clone(), case.target(&values[range.clone()]));
        let expected = by_schoolbook(&values[at()], target);
        let actual = (
            online.rank(at()),
            online.contains(at(), target),
            online.minimize(at(), target),
            online.maximize(at(), target),
        );
        assert_eq!(actual, expected);
        let actual = (
            tree.rank(at()),
            tree.contains(at(), target),
            tree.minimize(at(), target),
            tree.maximize(at(), target),
        );
        assert_eq!(actual, expected);
    }
}

#[test]
fn offline_answers_are_right_on_long_sequences() {
    fn check<W: Width>(case: &mut Case) {
        let (mut values, len) = (Vec::new(), [100, 20_000, 20_000][case.up_to(2)]);
        let (shift, parts) = ([0, W::BITS - 30][case.up_to(1)], 1 + case.up_to(2));
        for part in 1..=parts {
            let period = [sequence::<W>(case, 300), vec![W::of(0)]].concat();
            let more = period.iter().map(|&value| value >> shift).cycle();
            values.extend(more.take(len * part / parts - values.len()));
        }
        let asked = Vec::from_iter((0..40).map(|_| {
            let range = random_range(case, len);
            range.start..range.start + (range.len() >> case.up_to(14))
        }));
        let targets = Vec::from_iter(asked.iter().map(|at| case.target(&values[at.clone()])));
        // Only many ranges are swept side by side, so each is asked many times.
        let copies = len / asked.len();
        let ranges = Vec::from_iter(asked.iter().cycle().take(copies * asked.len()).cloned());
        let targets = targets.repeat(copies);
        let bases = answer_ranges(&values, &ranges, |_, basis| basis.clone());
        let maxima = range_maxima(&values, &ranges);
        let found = ranges_contain(&values, &ranges, &targets);
        for (first, range) in case.note(asked.clone()).into_iter().enumerate() {
            let (values, rows) = (&values[range.clone()], schoolbook_rows(&values[range]));
            let maximum = by_schoolbook(&rows, W::of(0)).3;
            let holds = by_schoolbook(&rows, targets[first]).1;
            for index in (first..ranges.len()).step_by(asked.len()) {
                assert_eq!((maxima[index], found[index]), (maximum, holds));
                assert_eq!(bases[index].len(), values.len());
            }
            let basis = &bases[first + asked.len() * case.up_to(copies - 1)];
            assert_eq!(Vec::from_iter(basis.rows()), rows);
        }
    }
    each_case(6, check::<u32>);
    each_case(14, check::<u64>);
    each_case(2, check::<u128>);
}

#[test]
fn every_kind_of_range_is_understood() {
    let sequence: RangeBasis<u32> = [1, 2, 4, 8].into_iter().collect();
    assert_eq!(sequence.basis(1..=2).maximize(0), 6);
    assert_eq!(sequence.basis(..2).maximize(0), 3);
    assert_eq!(
        sequence
            .basis((Bound::Excluded(1), Bound::Unbounded))
            .maximize(0),
        12
    );
    assert_eq!(sequence.basis(4..).rank(), 0);
}

#[test]
#[should_panic(expected = "0..3 is no range within 0..2")]
fn a_range_must_lie_inside() {
    SegmentTree::from_iter([1u32, 2]).basis(..=2);
}

#[test]
#[should_panic(expected = "each range needs one target")]
fn targets_must_match_the_ranges() {
    ranges_contain(&[1u32, 2], &[0..1, 1..2], &[1]);
}

#[test]
fn a_long_range_that_just_misses_a_value_does_not_span_it() {
    for period in [200, 1024, 1025, 2048, 2049, 3000] {
        let values = Vec::from_iter((0..9000).map(|at| u32::from(at % period == 0)));
        let ranges = Vec::from_iter((0..6000).map(|start| start..start + period - 1));
        for (range, maximum) in ranges.iter().zip(range_maxima(&values, &ranges)) {
            let expected = u32::from(range.start % period != 1);
            assert_eq!(maximum, expected, "{range:?}, period {period}");
        }
    }
}

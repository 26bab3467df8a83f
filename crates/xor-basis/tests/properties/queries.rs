//! The reference for the direct queries that the structures share.

use crate::support::*;

/// The rank of `values`, whether they span `target`, and the least and greatest `target ^ v`.
pub fn by_schoolbook<W: Width>(values: &[W], target: W) -> (usize, bool, W, W) {
    let rows = schoolbook_rows(values);
    let least = rows.iter().fold(target, |best, &row| best.min(best ^ row));
    let greatest = rows.iter().fold(target, |best, &row| best.max(best ^ row));
    (rows.len(), least == W::of(0), least, greatest)
}

#[test]
fn the_reference_matches_an_enumeration() {
    each_case(100, |case| {
        let values = case.values::<u32>(8, 5);
        let (span, target) = (enumerate_span(&values), case.target(&values));
        let xors = Vec::from_iter(span.iter().map(|value| value ^ target));
        let (least, greatest) = (*xors.iter().min().unwrap(), *xors.iter().max().unwrap());
        let rank = span.len().ilog2() as usize;
        let expected = (rank, span.contains(&target), least, greatest);
        assert_eq!(by_schoolbook(&values, target), expected);
    });
}

#[test]
fn every_structure_takes_usize() {
    use xor_basis::*;
    let (top, values) = (1 << (usize::BITS - 1), [1 << (usize::BITS - 1), 3usize, 5]);
    let keyed = KeyedBasis::from_iter(values.into_iter().zip(0..));
    assert_eq!((keyed.maximize(0, 0), keyed.maximize(1, 0)), (top ^ 6, 6));
    assert_eq!(RangeBasis::from_iter(values).maximize(..2, 0), top ^ 3);
    assert_eq!(
        answer_ranges(&values, &[1..3, 0..1], |_, b| b.rank()),
        [2, 1]
    );
    assert_eq!(SegmentTree::from_iter(values).minimize(1.., 7), 1);
    assert!(DynamicBasis::from_iter(values).contains(top ^ 6));
    let tree = PathBasis::new(&values, &[(0, 1), (0, 2)]).unwrap();
    assert_eq!(tree.maximize(0, 2, 0), top ^ 5);
    assert_eq!(XorTrie::from_iter(values).nth_xor(1, 1), Some(4));
    assert_eq!(max_pair_xor(values), Some(top ^ 5));
}

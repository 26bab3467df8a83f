use crate::support::*;
use xor_basis::WitnessBasis;

at_every_width!(witnesses_xor_to_their_targets: 100, null_space_spans_the_zero_subsets: 200, a_cleared_basis_counts_from_zero: 30);

fn witnesses_xor_to_their_targets<W: Width>(case: &mut Case) {
    let rank = [3, 2 * W::BITS][case.up_to(1)];
    let values = case.values::<W>(3 * W::BITS, rank);
    let (mut basis, mut independent) = (WitnessBasis::new(), values.clone());
    independent.retain(|&value| basis.insert(value));
    assert_basis_of(basis.basis(), &values);
    assert_eq!(basis.rank() + basis.null_space().len(), values.len());
    for _ in 0..5 {
        let target = case.target(&values);
        let reachable = schoolbook_rows(&[&values[..], &[target]].concat()).len() == basis.rank();
        let expected = reachable.then_some(target);
        assert_eq!(basis.contains(target), reachable);

        let witness = basis.witness(target);
        assert!(witness
            .iter()
            .all(|indices| indices.is_sorted_by(|a, b| a < b)));
        let xor = |indices: Vec<usize>| xor_of(indices.iter().map(|&index| values[index]));
        assert_eq!(witness.map(xor), expected);

        let combine = |bits: W| {
            let used = (0..independent.len()).filter(|&place| bits.into() >> place & 1 == 1);
            xor_of(used.map(|place| independent[place]))
        };
        assert_eq!(basis.coordinates(target).map(combine), expected);
    }
}

fn null_space_spans_the_zero_subsets<W: Width>(case: &mut Case) {
    let values = case.values::<W>(10, 6);
    let xors = subset_xors(&values);
    let zero_subsets = (0..xors.len() as u32).filter(|&set| xors[set as usize] == W::of(0));
    let basis: WitnessBasis<W> = values.iter().copied().collect();
    let as_set = |indices: Vec<usize>| indices.iter().map(|index| 1u32 << index).sum();
    let mut spanned = subset_xors::<u32>(&Vec::from_iter(basis.null_space().map(as_set)));
    spanned.sort();
    assert_eq!(spanned, Vec::from_iter(zero_subsets));
}

fn a_cleared_basis_counts_from_zero<W: Width>(case: &mut Case) {
    let mut basis = WitnessBasis::from_iter(case.values::<W>(10, 6));
    basis.clear();
    assert!(basis.is_empty());
    let values = case.values::<W>(10, 6);
    basis.extend(values.iter().copied());
    assert_eq!(basis.len(), values.len());
    assert_eq!(basis.is_empty(), values.is_empty());
    let (xors, start) = (subset_xors(&values), case.target(&values));
    let shifted = xors.iter().map(|&xor| xor ^ start);
    assert_eq!(Some(basis.minimize(start)), shifted.clone().min());
    assert_eq!(Some(basis.maximize(start)), shifted.max());
    let total = xor_of(values.iter().copied());
    let witness = basis.witness(total).unwrap();
    assert_eq!(xor_of(witness.iter().map(|&index| values[index])), total);
}

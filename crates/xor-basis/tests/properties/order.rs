use crate::support::*;
use rand::prelude::*;
use std::collections::BTreeSet;

at_every_width!(
    order_matches_the_sorted_span: 300,
    nth_nonempty_matches_the_sorted_subsets: 200,
    nth_at_high_rank_picks_reduced_rows: 60,
);

fn order_matches_the_sorted_span<W: Width>(case: &mut Case) {
    let most = [8, 400][case.up_to(1)];
    let values = case.values::<W>(most, 6);
    let (basis, span) = (basis_of(&values), Vec::from_iter(enumerate_span(&values)));
    assert_eq!(Vec::from_iter(basis.span()), span);
    for k in 0..span.len() + 2 {
        assert_eq!(basis.nth(W::of(k as u128)), span.get(k).copied());
    }
    for _ in 0..20 {
        let bound = case.target(&values);
        let below = span.iter().filter(|&&value| value < bound).count();
        assert_eq!(basis.count_below(bound), W::of(below as u128));
    }
}

fn nth_nonempty_matches_the_sorted_subsets<W: Width>(case: &mut Case) {
    let values = case.values::<W>(6, 8);
    let xors = BTreeSet::from_iter(subset_xors(&values).into_iter().skip(1));
    for k in 0..xors.len() + 2 {
        let found = basis_of(&values).nth_nonempty(W::of(k as u128));
        assert_eq!(found, xors.iter().nth(k).copied());
    }
}

fn nth_at_high_rank_picks_reduced_rows<W: Width>(case: &mut Case) {
    let values = case.values::<W>(400, W::BITS - 1);
    let (basis, rows) = (basis_of(&values), schoolbook_rows(&values));
    let k = case.rng.random_range(0..1u128 << rows.len());
    let picked = rows
        .iter()
        .rev()
        .zip(0..)
        .filter(|(_, bit)| k >> bit & 1 == 1);
    let value = xor_of(picked.map(|(&row, _)| row));
    assert_eq!(basis.nth(W::of(k)), Some(value));
    assert_eq!(basis.count_below(value), W::of(k));
}

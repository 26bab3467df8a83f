use crate::support::*;
use rand::prelude::*;
use std::collections::BTreeSet;

at_every_width!(
    order_matches_the_sorted_span: 300,
    nth_nonempty_matches_the_sorted_subsets: 200,
    nth_at_high_rank_picks_reduced_rows: 60,
    jumps_land_where_steps_would: 100,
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
        let start = case.target(&values);
        for bound in [bound, bound ^ start, W::of(0), W::of(u128::MAX)] {
            let below = span.iter().filter(|&&value| start ^ value < bound).count();
            assert_eq!(basis.count_xors_below(start, bound), W::of(below as u128));
        }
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

fn jumps_land_where_steps_would<W: Width>(case: &mut Case) {
    let values = case.values::<W>(12, 7);
    let mut jumping = basis_of(&values).span();
    let mut stepping = enumerate_span(&values).into_iter();
    for _ in 0..30 {
        let skipped = [0, 1, case.up_to(20)][case.up_to(2)];
        assert_eq!(jumping.nth(skipped), stepping.nth(skipped));
        assert_eq!(jumping.next(), stepping.next());
    }
}

#[test]
fn a_long_jump_is_not_walked() {
    let evens = basis_of(&Vec::from_iter((1..64).map(|place| 1u64 << place)));
    let far = 10u64.pow(15);
    let listed = evens.span().skip(far as usize).take(2);
    assert_eq!(Vec::from_iter(listed), [2 * far, 2 * far + 2]);
    assert_eq!(evens.span().nth(usize::MAX), None);

    let all = basis_of(&Vec::from_iter((0..128).map(|place| 1u128 << place)));
    let mut span = all.span();
    assert_eq!(span.nth(usize::MAX), Some(u64::MAX as u128));
    assert_eq!(span.nth(usize::MAX), Some((1 << 65) - 1));
}

use crate::queries::by_schoolbook;
use crate::support::*;
use std::cmp::Reverse;
use std::collections::BTreeSet;
use xor_basis::KeyedBasis;

at_every_width!(kept_items_are_the_lightest_basis: 200, expiry_times_delete_values: 60, direct_queries_see_the_larger_keys: 60);

fn kept_items_are_the_lightest_basis<W: Width>(case: &mut Case) {
    let values = case.values::<W>(7, 4);
    let weights = Vec::from_iter(values.iter().map(|_| case.up_to(5)));
    let weights = case.note(weights);
    let (mut basis, mut kept) = (KeyedBasis::new(), BTreeSet::new());
    for (index, &value) in values.iter().enumerate() {
        kept.insert(index);
        if let Some((_, displaced)) = basis.insert(value, (Reverse(weights[index]), index)) {
            assert!(kept.remove(&displaced));
        }
    }
    assert_eq!(BTreeSet::from_iter(basis.keys().map(|key| key.1)), kept);

    let span = enumerate_span(&values);
    let weight_if_spanning = |set: usize| {
        let chosen = (0..values.len()).filter(|index| set >> index & 1 == 1);
        let spanned = enumerate_span(&Vec::from_iter(chosen.clone().map(|index| values[index])));
        (spanned == span).then(|| chosen.map(|index| weights[index]).sum::<usize>())
    };
    let lightest = (0..1 << values.len()).filter_map(weight_if_spanning).min();
    assert_eq!(
        weight_if_spanning(kept.iter().map(|index| 1 << index).sum()),
        lightest
    );
    assert_eq!(1 << basis.rank(), span.len());
}

fn expiry_times_delete_values<W: Width>(case: &mut Case) {
    let (mut basis, mut alive) = (KeyedBasis::new(), Vec::new());
    for (now, value) in case.values::<W>(100, W::BITS / 2).into_iter().enumerate() {
        let expiry = now + case.up_to(30);
        basis.insert(value, case.note(expiry));
        alive.push((value, expiry));
        alive.retain(|item| item.1 >= now);
        let rows = schoolbook_rows(&Vec::from_iter(alive.iter().map(|item| item.0)));
        assert_basis_of(&basis.basis(now), &rows);
    }
}

fn direct_queries_see_the_larger_keys<W: Width>(case: &mut Case) {
    let values = case.values::<W>(60, W::BITS / 2);
    let items = Vec::from_iter(values.iter().map(|&value| (value, case.up_to(9))));
    let (items, half) = (case.note(items), values.len() / 2);
    let mut basis = KeyedBasis::from_iter(items[..half].iter().copied());
    basis.extend(items[half..].iter().copied());
    let least = case.up_to(10);
    let seen = Vec::from_iter(
        items
            .iter()
            .filter(|item| item.1 >= least)
            .map(|item| item.0),
    );
    let target = case.target(&seen);
    let actual = (
        basis.rank_from(least),
        basis.contains(least, target),
        basis.minimize(least, target),
        basis.maximize(least, target),
    );
    assert_eq!(actual, by_schoolbook(&seen, target));
    basis.clear();
    assert_eq!((basis.rank(), basis.maximize(0, target)), (0, target));
}

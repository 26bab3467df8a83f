use crate::support::*;
use rand::prelude::*;
use xor_basis::independent_transversal;

at_every_width!(
    a_choice_is_found_when_a_search_finds_one: 600,
    a_hidden_choice_is_found_at_full_rank: 5,
);

fn is_independent<W: Width>(values: &[W]) -> bool {
    schoolbook_rows(values).len() == values.len()
}

fn can_complete<W: Width>(chosen: &[W], groups: &[Vec<W>]) -> bool {
    groups.get(chosen.len()).is_none_or(|group| {
        let mut longer = group.iter().map(|&value| [chosen, &[value]].concat());
        longer.any(|longer| is_independent(&longer) && can_complete(&longer, groups))
    })
}

fn assert_chooses<W: Width>(groups: &[Vec<W>], is_possible: bool) {
    let found = independent_transversal(groups);
    assert_eq!(found.is_some(), is_possible);
    if let Some(indices) = found {
        assert_eq!(indices.len(), groups.len());
        let chosen = groups.iter().zip(indices).map(|(group, at)| group[at]);
        assert!(is_independent(&Vec::from_iter(chosen)));
    }
}

fn a_choice_is_found_when_a_search_finds_one<W: Width>(case: &mut Case) {
    // Sparse values of as many bits as there are groups force long chains of exchanges.
    let count = case.up_to(7);
    let shift = case.up_to(W::BITS - count.max(1));
    let mut groups = vec![Vec::new(); count];
    for group in &mut groups {
        for _ in 0..[1, 2, 2, 3, case.up_to(3)][case.up_to(4)] {
            let bits = (0..=case.up_to(2)).map(|_| W::of(1 << case.up_to(count - 1)));
            group.push(xor_of(bits) << shift);
        }
    }
    let groups = case.note(groups);
    assert_chooses(&groups, can_complete(&[], &groups));
}

fn a_hidden_choice_is_found_at_full_rank<W: Width>(case: &mut Case) {
    // Only the last value of each group is safe, and the ones before it tempt a greedy choice.
    let mut groups = Vec::from_iter((0..W::BITS).map(|place| {
        let decoys = [(); 2].map(|_| W::of(1 << case.up_to(W::BITS - 1)));
        vec![decoys[0], decoys[0] ^ decoys[1], W::of(1 << place)]
    }));
    groups.shuffle(&mut case.rng);
    assert_chooses(&case.note(groups.clone()), true);
    groups.push(groups.concat());
    assert_chooses(&groups, false);
}

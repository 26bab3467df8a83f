use crate::support::*;
use rand::prelude::*;
use xor_basis::{max_pair_xor, min_pair_xor, xor_mst_weight};

at_every_width!(best_pairs_match_all_pairs: 40, tree_weight_matches_prim: 40);

fn values<W: Width>(case: &mut Case) -> Vec<W> {
    // Many blocks, of any width up to 32 bits, and at times one that is wider.
    if case.up_to(3) == 0 {
        let (mask, shift) = (
            case.rng.random::<u32>() | case.rng.random::<u32>(),
            case.up_to(24),
        );
        let value = |_| W::of(((case.rng.random::<u32>() & mask) >> shift).into());
        let mut values = Vec::from_iter((0..1100).map(value));
        values[case.up_to(1099)] ^= W::of([0, 0, 1 << 32][case.up_to(2)]);
        return case.note(values);
    }
    let (most, rank) = ([3, 80, 600][case.up_to(2)], [2, 9, 40][case.up_to(2)]);
    case.values(most, rank)
}

fn best_pairs_match_all_pairs<W: Width>(case: &mut Case) {
    let values = &values::<W>(case);
    let with_earlier = |at: usize| values[..at].iter().map(move |&value| value ^ values[at]);
    let pairs = (0..values.len()).flat_map(with_earlier);
    assert_eq!(max_pair_xor(values.clone()), pairs.clone().max());
    assert_eq!(min_pair_xor(values.clone()), pairs.min());
}

fn tree_weight_matches_prim<W: Width>(case: &mut Case) {
    // Below 2^117, no weight of 1,100 edges can overflow.
    let cap = |value: W| value >> W::BITS.saturating_sub(117);
    let values = Vec::from_iter(values::<W>(case).into_iter().map(cap));
    let mut outside = Vec::from_iter(values.iter().map(|&value| (value ^ values[0], value)));
    let mut weight = 0;
    while let Some(nearest) = (0..outside.len()).min_by_key(|&at| outside[at]) {
        let (distance, joined) = outside.swap_remove(nearest);
        weight += distance.into();
        for (distance, value) in &mut outside {
            *distance = (*distance).min(*value ^ joined);
        }
    }
    assert_eq!(xor_mst_weight(values), weight);
}

#[test]
#[should_panic(expected = "the weight exceeds u128")]
fn a_weight_never_wraps() {
    xor_mst_weight([0u128, 1, 2, 3].map(|value| value << 126));
}

use crate::support::*;
use xor_basis::XorTrie;

at_every_width!(trie_matches_a_list: 100, counts_and_order_match_a_sorted_list: 20);

fn trie_matches_a_list<W: Width>(case: &mut Case) {
    let (mut trie, mut stored) = (XorTrie::new(), Vec::new());
    let rank = [1, 3, 20][case.up_to(2)];
    let values = case.values::<W>(100, rank);
    for &value in &values {
        if case.up_to(1) == 0 {
            trie.insert(value);
            stored.push(value);
        } else {
            let gone = *stored.get(case.up_to(stored.len())).unwrap_or(&value);
            let place = stored.iter().position(|&held| held == gone);
            assert_eq!(trie.remove(case.note(gone)), place.is_some());
            place.map(|place| stored.remove(place));
        }
        let (target, held) = (case.target(&values), stored.iter().copied());
        assert_eq!(
            trie.nearest(target),
            held.clone().min_by_key(|&v| v ^ target)
        );
        assert_eq!(trie.farthest(target), held.max_by_key(|&v| v ^ target));
    }
}

fn counts_and_order_match_a_sorted_list<W: Width>(case: &mut Case) {
    let rank = [0, 1, 3, 20][case.up_to(3)];
    let mut stored = case.values::<W>(300, rank);
    let mut trie = XorTrie::from_iter(stored.iter().copied());
    // The trie shrinks to nothing, while now and then a value of another kind joins it.
    while !stored.is_empty() {
        let gone = stored.swap_remove(case.up_to(stored.len() - 1));
        assert!(trie.remove(case.note(gone)));
        if case.up_to(3) > 0 {
            continue;
        }
        let more = case.values::<W>(2, 2);
        trie.extend(more.iter().copied());
        stored.extend(more);

        let target = case.target(&stored);
        let mut xors = Vec::from_iter(stored.iter().map(|&value| value ^ target));
        xors.sort_unstable();
        let k = case.up_to(xors.len());
        assert_eq!(trie.nth_xor(target, k), xors.get(k).copied());
        assert_eq!(trie.minimize(target), xors.first().copied());
        assert_eq!(trie.maximize(target), xors.last().copied());
        for bound in [case.target(&xors), *xors.get(k).unwrap_or(&!W::of(0))] {
            let below = xors.partition_point(|&xor| xor < bound);
            assert_eq!(trie.count_xors_below(target, bound), below);
        }
        let copies = stored.iter().filter(|&&value| value == gone).count();
        assert_eq!(
            (trie.count(gone), trie.contains(gone)),
            (copies, copies > 0)
        );
        assert_eq!((trie.len(), trie.is_empty()), (xors.len(), xors.is_empty()));
    }
    assert_eq!(trie.nearest(W::of(0)), None);
    trie.insert(W::of(1));
    trie.clear();
    assert!(trie.is_empty() && !trie.contains(W::of(1)));
}

#[test]
fn a_comb_keeps_every_copy_of_every_tooth() {
    let teeth = (0..63).chain((6..64).rev().map(|place| 1u64 << place));
    for copies in [1, 2, 63, 64, 65] {
        let mut stored = Vec::from_iter(teeth.clone().flat_map(|tooth| vec![tooth; copies]));
        stored.extend(teeth.clone().map(|tooth| tooth | 1));
        let mut trie = XorTrie::from_iter(stored.iter().copied());
        stored.sort_unstable();
        for (k, &value) in stored.iter().enumerate().rev() {
            assert_eq!(trie.nth_xor(0, k), Some(value), "{copies} copies");
            assert!(trie.remove(value), "{copies} copies");
        }
        assert!(trie.is_empty());
    }
}

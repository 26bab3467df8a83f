use crate::support::*;
use xor_basis::XorTrie;

at_every_width!(trie_matches_a_list: 100);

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

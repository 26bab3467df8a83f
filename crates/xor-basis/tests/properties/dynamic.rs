use crate::queries::by_schoolbook;
use crate::support::*;
use xor_basis::DynamicBasis;

at_every_width!(span_follows_insertions_and_removals: 10);

fn span_follows_insertions_and_removals<W: Width>(case: &mut Case) {
    let (mut set, mut alive, mut removed) = (DynamicBasis::new(), Vec::new(), Vec::new());
    // Many values of a small span fill the slots, and the few others each matter.
    let (common, rare) = (case.values::<W>(600, 3), case.values::<W>(40, W::BITS));
    let mut pool = [common, rare].concat();
    while !(pool.is_empty() && alive.is_empty()) {
        if !alive.is_empty() && (pool.is_empty() || case.up_to(3) == 0) {
            let (handle, value) = alive.swap_remove(case.up_to(alive.len() - 1));
            assert_eq!(set.remove(case.note(handle)), Some(value));
            removed.push(handle);
        } else {
            let value = pool.swap_remove(case.up_to(pool.len() - 1));
            alive.push((set.insert(case.note(value)), value));
        }
        if let Some(&stale) = removed.get(case.up_to(removed.len())) {
            assert_eq!(set.remove(stale), None);
        }
        if case.up_to(7) == 0 {
            let held = Vec::from_iter(alive.iter().map(|item| item.1));
            assert_basis_of(&set.basis(), &held);
            let target = case.target(&held);
            let actual = (
                set.rank(),
                set.contains(target),
                set.minimize(target),
                set.maximize(target),
            );
            assert_eq!(actual, by_schoolbook(&held, target));
            assert_eq!((set.len(), set.is_empty()), (held.len(), held.is_empty()));
        }
    }
    assert_basis_of(&set.basis(), &[]);
}

#[test]
fn a_handle_works_only_where_its_value_is() {
    let (mut ours, mut theirs) = (DynamicBasis::<u32>::new(), DynamicBasis::new());
    let (shared, foreign) = (ours.insert(1), theirs.insert(2u32));
    assert_eq!((ours.get(foreign), ours.remove(foreign)), (None, None));

    let mut copy = ours.clone();
    let (in_ours, in_copy) = (ours.insert(4), copy.insert(8));
    assert_eq!((ours.remove(in_copy), copy.remove(in_ours)), (None, None));
    assert_eq!((copy.remove(shared), ours.get(shared)), (Some(1), Some(1)));
    assert_eq!((ours.maximize(0), copy.maximize(0)), (5, 8));

    ours.clear();
    ours.extend([16, 32]);
    assert_eq!((ours.remove(shared), ours.remove(in_ours)), (None, None));
    assert_eq!((ours.len(), ours.maximize(0)), (2, 48));
}

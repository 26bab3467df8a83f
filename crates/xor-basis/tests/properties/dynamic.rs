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
            assert_basis_of(
                &set.basis(),
                &Vec::from_iter(alive.iter().map(|item| item.1)),
            );
        }
    }
    assert_basis_of(&set.basis(), &[]);
}

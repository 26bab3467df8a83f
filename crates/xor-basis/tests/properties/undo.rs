use crate::support::*;
use xor_basis::Basis;

at_every_width!(rollback_restores_the_basis: 30);

fn rollback_restores_the_basis<W: Width>(case: &mut Case) {
    let (mut basis, mut values) = (Basis::new(), Vec::new());
    let mut marks = vec![(basis.checkpoint(), 0)];
    for _ in 0..12 {
        if case.up_to(2) == 0 {
            marks.truncate(1 + case.up_to(marks.len() - 1));
            let (checkpoint, len) = marks[marks.len() - 1];
            basis.rollback(checkpoint);
            values.truncate(len);
        } else {
            // Long enough for lookup tables, which must not outlive their rows.
            let part = case.values::<W>(200, W::BITS / 8);
            match case.up_to(1) {
                0 => basis.merge(&basis_of(&part)),
                _ => basis.extend(part.iter().copied()),
            }
            values.extend(part);
            marks.push((basis.checkpoint(), values.len()));
        }
        assert_basis_of(&basis, &values);
        let (target, rows) = (W::of(u128::MAX), schoolbook_rows(&values));
        assert_eq!(basis.minimize(target), target ^ xor_of(rows));
    }
}

#[test]
#[should_panic(expected = "rolled back over")]
fn an_undone_checkpoint_is_refused() {
    let mut basis = Basis::new();
    let first = basis.checkpoint();
    basis.insert(1u32);
    let second = basis.checkpoint();
    basis.rollback(first);
    basis.rollback(second);
}

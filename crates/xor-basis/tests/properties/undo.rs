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

#[test]
#[should_panic(expected = "rolled back over")]
fn a_stale_checkpoint_is_refused_when_the_basis_has_grown_past_it() {
    let mut basis = Basis::new();
    let first = basis.checkpoint();
    // The same pivots, the same last row, and the same sum and XOR of rows.
    basis.extend([0b101u32, 0b010, 8]);
    let stale = basis.checkpoint();
    basis.rollback(first);
    basis.extend([0b100, 0b011, 8, 16]);
    basis.rollback(stale);
}

#[test]
#[should_panic(expected = "another basis")]
fn a_foreign_checkpoint_is_refused() {
    let foreign = basis_of(&[1u128 << 100]).checkpoint();
    basis_of(&[1u128 << 101, 1]).rollback(foreign);
}

#[test]
fn a_clone_shares_the_checkpoints() {
    let mut basis = basis_of(&[3u32, 3]);
    let before = basis.checkpoint();
    basis.extend([5, 6]);
    let mut clone = basis.clone();
    clone.rollback(before);
    assert_basis_of(&clone, &[3, 3]);
}

#[test]
fn a_checkpoint_outlives_a_count_that_has_saturated() {
    for doublings in 60..70 {
        let mut basis = basis_of(&[1u32]);
        for _ in 0..doublings {
            basis.merge(&basis.clone());
        }
        basis.insert(1);
        let before = basis.checkpoint();
        basis.extend([1; 100]);
        basis.merge(&basis_of(&[2]));
        basis.rollback(before);
        assert_eq!(basis.maximize(0), 1, "{} doublings", doublings);
    }
}

//! `reduce_with_steps`, against schoolbook elimination and a replay of its steps.

use crate::support::*;

at_every_width!(the_steps_lead_to_the_reduced_rows: 200);

fn the_steps_lead_to_the_reduced_rows<W: Width>(case: &mut Case) {
    let rank = case.up_to(2 * W::BITS) >> case.up_to(5);
    let mut values: Vec<W> = case.values(rank + 8, rank);
    let (mut replayed, mut expected) = (values.clone(), schoolbook_rows(&values));
    let steps = xor_basis::reduce_with_steps(&mut values);
    assert!(steps.len() <= values.len() * expected.len());
    for (i, j) in steps {
        assert_ne!(i, j);
        replayed[i] = replayed[i] ^ replayed[j];
    }
    expected.resize(values.len(), W::of(0));
    assert_eq!((&values, &replayed), (&expected, &expected));
}

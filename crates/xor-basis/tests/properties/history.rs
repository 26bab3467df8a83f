use crate::support::*;
use xor_basis::BasisHistory;

at_every_width!(every_prefix_answers_as_its_basis_would: 40);

fn every_prefix_answers_as_its_basis_would<W: Width>(case: &mut Case) {
    let mut history = BasisHistory::from_iter(case.values::<W>(200, 4));
    history.clear();
    assert!(history.is_empty());
    // Sorted values raise the rank late.
    let mut values = case.values::<W>(400, 12);
    values.sort();
    history.extend(values.iter().copied());
    assert_eq!(history.len(), values.len());
    assert_eq!(history.is_empty(), values.is_empty());
    for len in [0, case.up_to(values.len()), values.len()] {
        assert_basis_of(&history.basis(len), &values[..len]);
        let (span, start) = (enumerate_span(&values[..len]), case.target(&values));
        assert_eq!(1 << history.rank(len), span.len());
        assert_eq!(history.contains(len, start), span.contains(&start));
        let shifted = span.iter().map(|&value| value ^ start);
        assert_eq!(Some(history.minimize(len, start)), shifted.clone().min());
        assert_eq!(Some(history.maximize(len, start)), shifted.max());
    }
}

#[test]
#[should_panic(expected = "longer than the sequence")]
fn a_prefix_must_exist() {
    BasisHistory::from_iter([1u32, 2]).basis(3);
}

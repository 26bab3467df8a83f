use crate::support::*;
use rand::prelude::*;
use xor_basis::{walsh_hadamard, xor_convolution};

#[test]
fn transform_matches_its_definition() {
    each_case(50, |case| {
        let len = 1usize << case.up_to(6);
        let entries = Vec::from_iter((0..len).map(|_| case.rng.random_range(-99..99i64)));
        let term = |i: usize, j: usize| entries[j] * (-1i64).pow((i & j).count_ones());
        let expected = Vec::from_iter((0..len).map(|i| (0..len).map(|j| term(i, j)).sum::<i64>()));
        let mut found = case.note(entries);
        walsh_hadamard(&mut found);
        assert_eq!(found, expected);
    });
}

#[test]
fn convolution_matches_its_definition_up_to_the_overflow() {
    each_case(300, |case| {
        let largest = [9, u64::MAX / 60][case.up_to(1)];
        let [left, right] = [largest, 3].map(|largest| {
            let entries = (0..case.up_to(20)).map(|_| case.rng.random_range(0..=largest));
            let entries = Vec::from_iter(entries);
            case.note(entries)
        });
        let mut expected = vec![0; left.len().max(right.len()).next_power_of_two()];
        for (i, a) in left.iter().enumerate() {
            for (j, b) in right.iter().enumerate() {
                expected[i ^ j] += a * b;
            }
        }
        assert_eq!(xor_convolution(&left, &right), expected);
    });
}

#[test]
#[should_panic(expected = "the result may overflow")]
fn an_overflow_is_refused() {
    xor_convolution(&[u64::MAX], &[2]);
}

#[test]
#[should_panic(expected = "3 is not a power of two")]
fn the_length_must_be_a_power_of_two() {
    walsh_hadamard(&mut [1, 2, 3]);
}

use crate::support::*;
use rand::prelude::*;
use std::collections::BTreeSet;
use xor_basis::{count_distinct, power_of_two, PowersOfTwo};

at_every_width!(subset_counts_match_the_listed_subsets: 300);

fn subset_counts_match_the_listed_subsets<W: Width>(case: &mut Case) {
    let values = case.values::<W>(10, 4);
    let (basis, target) = (basis_of(&values), case.target(&values));
    let count = |xors: &[W]| xors.iter().filter(|&&xor| xor == target).count() as u64;
    let xors = subset_xors(&values);
    for modulus in [1, 2, 7, u64::MAX] {
        assert_eq!(basis.count_subsets(target, modulus), count(&xors) % modulus);
        let nonempty = basis.count_nonempty_subsets(target, modulus);
        assert_eq!(nonempty, count(&xors[1..]) % modulus);
    }
}

#[test]
fn powers_match_repeated_doubling() {
    for modulus in [
        1,
        2,
        10_086,
        1_000_000_007,
        (1 << 32) - 5,
        3 << 40,
        u64::MAX - 58,
    ] {
        let (table, mut power) = (PowersOfTwo::new(3072, modulus), 1 % modulus);
        assert_eq!((table.max_exponent(), table.modulus()), (3072, modulus));
        for exponent in 0..=3072 {
            let found = (table.get(exponent), power_of_two(exponent as u64, modulus));
            assert_eq!(found, (power, power), "2^{} mod {}", exponent, modulus);
            power = (power as u128 * 2 % modulus as u128) as u64;
        }
    }
}

#[test]
fn distinct_values_match_a_set() {
    each_case(200, |case| {
        let (len, largest, shift) = (case.up_to(1500), case.up_to(3000) as u64, case.up_to(52));
        let values = Vec::from_iter((0..len).map(|_| case.rng.random_range(0..=largest) << shift));
        let values = case.note(values);
        assert_eq!(count_distinct(&values), BTreeSet::from_iter(&values).len());
    });
}

#[test]
#[should_panic(expected = "the exponent is too large")]
fn an_unprepared_exponent_is_refused() {
    PowersOfTwo::new(10, 7).get(11);
}

#[test]
#[should_panic(expected = "the modulus is 0")]
fn powers_need_a_modulus() {
    PowersOfTwo::new(0, 0);
}

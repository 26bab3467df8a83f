use judge_check::{brute, counted, Random, Tokens};
use rand::prelude::*;

judge_check::standard_tests!("square-subsets", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let largest = *[6, 20, 70].choose(rng).unwrap();
    counted(&Vec::from_iter(
        (0..size).map(|_| rng.random_range(1..=largest)),
    ))
}

#[allow(clippy::incompatible_msrv)] // Tests are not pasted.
fn brute_force(input: &mut Tokens) -> String {
    let mut products = vec![1u64];
    for value in input.counted::<u64>() {
        products.extend(products.clone().iter().map(|product| product * value));
    }
    let squares = products[1..]
        .iter()
        .filter(|product| product.isqrt().pow(2) == **product);
    squares.count().to_string()
}

#[test]
fn largest_input() {
    // Any choice among the others is made square by one choice among the first 19 primes.
    let values: Vec<u64> = (1..=70).cycle().take(100_000).collect();
    problem().check(
        &counted(&values),
        brute::doubled(100_000 - 19, 1_000_000_007) - 1,
    );
}

#[test]
fn values_must_lie_in_1_to_70() {
    problem().check_rejects("1\n0\n", "line 2: expected a number in 1..=70, found `0`");
    problem().check_rejects("1\n71\n", "found `71`");
}

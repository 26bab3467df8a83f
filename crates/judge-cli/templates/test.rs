use judge_check::generate::values;
use judge_check::{brute, counted, Random, Tokens};
#[allow(unused_imports)] // For `rng.random_range(1..=size)` and the like.
use judge_check::rand_prelude::*;

judge_check::stress_tests!("NAME", generate, brute_force);

/// A valid input. `size` grows from 1 to 10 over the cases.
fn generate(rng: &mut Random, size: usize) -> String {
    counted(&values(rng, size))
}

/// The answer by the plainest method, sharing no code with the solution.
fn brute_force(input: &mut Tokens) -> String {
    let span = brute::reachable(&input.counted());
    span.len().trailing_zeros().to_string()
}

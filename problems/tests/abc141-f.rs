use judge_check::generate::{values, PlantedSpan};
use judge_check::{brute, counted, seeded, Random, Tokens};

judge_check::standard_tests!("abc141-f", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    counted(&values(rng, size + 1))
}

fn brute_force(input: &mut Tokens) -> String {
    // Reversing the list of subsets pairs each with its complement.
    let xors = brute::subset_xors(&input.counted());
    let proper = &xors[1..xors.len() - 1];
    let sums = proper
        .iter()
        .zip(proper.iter().rev())
        .map(|(&a, &b)| a as u128 + b as u128);
    sums.max().unwrap().to_string()
}

#[test]
fn largest_input() {
    // With a total of 0 both groups have the same XOR.
    let rng = &mut seeded();
    let span = PlantedSpan::new(rng, 55, 60);
    let mut values = span.values(rng, 99_999);
    values.push(values.iter().fold(0, |xor, value| xor ^ value));
    problem().check(&counted(&values), 2 * span.nth(u64::MAX));
}

#[test]
fn one_value_cannot_be_split() {
    problem().check_rejects("1\n5\n", "at least two values");
}

use judge_check::generate::{values, PlantedSpan};
use judge_check::{brute, counted, seeded, Random, Tokens};

judge_check::standard_tests!("max-subset-xor", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    counted(&values(rng, size))
}

fn brute_force(input: &mut Tokens) -> String {
    let xors = brute::subset_xors(&input.counted());
    xors.iter().max().unwrap().to_string()
}

#[test]
fn largest_input() {
    let rng = &mut seeded();
    let span = PlantedSpan::new(rng, 50, 59);
    problem().check(
        &counted(&span.values(rng, 100_000)),
        span.nth((1 << 50) - 1),
    );
}

#[test]
fn errors_name_the_line_and_the_token() {
    problem().check_rejects(
        "3\n1 2\n",
        "line 2: the input ends where a number was expected",
    );
    problem().check_rejects(
        "2\n1\n-2\n",
        "line 3: expected a number in 0..=18446744073709551615, found `-2`",
    );
    problem().check_rejects("20000001\n", "line 1: expected a count in 0..=20000000");
}

use judge_check::generate::{range, values, PlantedSpan};
use judge_check::{brute, seeded, spaced, Random, Tokens};

judge_check::standard_tests!("abc283-g", generate, brute_force);

fn generate(rng: &mut Random, size: usize) -> String {
    let values = values(rng, size);
    let part = range(rng, brute::reachable(&values).len());
    format!(
        "{} {} {}\n{}\n",
        size,
        part.start + 1,
        part.end,
        spaced(values)
    )
}

fn brute_force(input: &mut Tokens) -> String {
    let (n, part) = (input.read(), input.range());
    let sorted = Vec::from_iter(brute::reachable(&input.list(n)));
    spaced(&sorted[part])
}

#[test]
fn largest_input() {
    let rng = &mut seeded();
    let (span, last) = (PlantedSpan::new(rng, 55, 60), 1u64 << 55);
    let values = spaced(span.values(rng, 200_000));
    let expected = spaced((last - 200_001..last).map(|k| span.nth(k)));
    let input = format!("200000 {} {}\n{}\n", last - 200_000, last, values);
    problem().check(&input, expected);
}

#[test]
fn positions_reach_the_top_of_a_word() {
    let bits = spaced((0..64).map(|place| 1u64 << place));
    let input = format!("64 {} {}\n{}\n", u64::MAX - 1, u64::MAX, bits);
    problem().check(&input, spaced([u64::MAX - 2, u64::MAX - 1]));
}

#[test]
fn positions_outside_the_span_are_refused() {
    problem().check_rejects("2 1 5\n3 5\n", "there are fewer than 5 distinct XORs");
    problem().check_rejects("2 0 1\n3 5\n", "found `0`");
    problem().check_rejects("2 3 2\n3 5\n", "found `2`");
}

#[test]
fn an_enormous_list_is_refused() {
    let bits = spaced((0..64).map(|place| 1u64 << place));
    problem().check_rejects(&format!("64 5 20000005\n{}\n", bits), "in 5..=20000004");
}

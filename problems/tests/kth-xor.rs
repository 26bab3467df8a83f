#[path = "shared/kth.rs"]
mod kth;

judge_check::standard_tests!("kth-xor", kth::generate, kth::brute_force);

#[test]
fn largest_input() {
    let (input, expected) = kth::planted(&mut judge_check::seeded(), 100_000, 45, 51);
    problem().check(&input, expected);
}

#[test]
fn k_starts_at_1() {
    problem().check_rejects("1\n5\n1\n0\n", "line 4: expected a number in 1..=");
}

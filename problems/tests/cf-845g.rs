#[path = "shared/walks.rs"]
mod walks;

judge_check::standard_tests!("cf-845g", walks::generate, brute_force);

fn brute_force(input: &mut judge_check::Tokens) -> String {
    walks::xors(input).iter().min().unwrap().to_string()
}

#[test]
fn largest_input() {
    walks::check_ring(problem(), 100_000, 26, u64::min);
}

#[test]
fn graphs_without_an_answer_are_refused() {
    walks::check_refusals(problem());
}

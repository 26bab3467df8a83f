#[path = "shared/walks.rs"]
mod walks;

judge_check::standard_tests!("max-xor-path", walks::generate, brute_force);

fn brute_force(input: &mut judge_check::Tokens) -> String {
    walks::xors(input).iter().max().unwrap().to_string()
}

#[test]
fn largest_input() {
    walks::check_ring(problem(), 50_000, 59, u64::max);
}

#[test]
fn graphs_without_an_answer_are_refused() {
    walks::check_refusals(problem());
}

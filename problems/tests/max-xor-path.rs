#[cfg(target_os = "linux")]
#[path = "shared/memory.rs"]
mod memory;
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

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_edges() {
    let run = |input| memory::under_256_mb(env!("CARGO_BIN_EXE_max-xor-path"), input);
    assert_eq!(run("19999999 2\n1 19999999 5\n19999999 19999999 6\n"), "5");
    assert_eq!(
        run("19999999 2\n1 2 5\n19999998 19999999 6\n"),
        "error: line 3: no walk leads from vertex 1 to vertex 19999999"
    );
}

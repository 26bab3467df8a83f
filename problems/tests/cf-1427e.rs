#[allow(dead_code)] // Its `main` is for `cargo judge`.
#[path = "checkers/cf-1427e.rs"]
mod checker;

use checker::replay;
use judge_check::generate::word;
use judge_check::Random;

// The checker replays the steps, and needs no answer to compare with.
judge_check::standard_tests!("cf-1427e", generate, |_| String::new(), replay);

fn generate(rng: &mut Random, size: usize) -> String {
    format!("{}\n", word(rng, 3 * size as u32 + 1) | 1)
}

#[test]
fn largest_input() {
    for x in [999_999, (1 << 19) + 1, (1 << 30) + 1, (1u64 << 31) - 1] {
        problem().check(&x.to_string(), "");
    }
}

#[test]
fn the_checker_rejects_wrong_steps() {
    let fault = |output| replay("3", output, "").unwrap_err();
    assert_eq!(
        replay("3", "4  3 + 3  3 ^ 6  5 + 6  5 + 5", ""),
        Err("1 is never written".into())
    );
    assert_eq!(fault("1  3 ^ 2"), "step 1 uses an unwritten number");
    assert_eq!(fault("1  3 / 3"), "step 1 has no such operator");
    assert_eq!(fault("2  3 + 3"), "the text ends too early");
    assert_eq!(
        replay("3", "5  3 + 3  3 ^ 6  5 + 6  5 + 5  11 ^ 10", ""),
        Ok(())
    );
}

#[test]
fn an_even_start_is_refused() {
    problem().check_rejects("6\n", "even numbers only");
}

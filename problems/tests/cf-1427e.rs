use judge_check::generate::word;
use judge_check::{Random, Tokens};
use std::collections::BTreeSet;

// The checker replays the steps, and needs no answer to compare with.
judge_check::standard_tests!("cf-1427e", generate, |_| String::new(), replay);

fn generate(rng: &mut Random, size: usize) -> String {
    format!("{}\n", word(rng, 3 * size as u32 + 1) | 1)
}

fn replay(input: &str, output: &str, _: &str) -> Result<(), String> {
    let mut written = BTreeSet::from([Tokens::new(input).read::<u128>()]);
    let mut output = Tokens::new(output);
    let steps: usize = output.try_read()?;
    if steps > 100_000 {
        return Err("too many steps".into());
    }
    for step in 1..=steps {
        let (a, operator, b): (u128, char, u128) =
            (output.try_read()?, output.try_read()?, output.try_read()?);
        let result = match operator {
            _ if !written.contains(&a) || !written.contains(&b) => Err("uses an unwritten number"),
            '+' if a + b > 5 * 10u128.pow(18) => Err("is too large"),
            '+' => Ok(a + b),
            '^' => Ok(a ^ b),
            _ => Err("has no such operator"),
        };
        written.insert(result.map_err(|fault| format!("step {} {}", step, fault))?);
    }
    output.finish()?;
    written
        .get(&1)
        .map(drop)
        .ok_or_else(|| "1 is never written".into())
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

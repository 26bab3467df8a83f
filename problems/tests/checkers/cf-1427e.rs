//! Any steps are right that keep to the rules and write 1.

use judge_check::Tokens;
use std::collections::BTreeSet;

pub fn replay(input: &str, output: &str, _: &str) -> Result<(), String> {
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

fn main() {
    judge_check::run_checker(replay)
}

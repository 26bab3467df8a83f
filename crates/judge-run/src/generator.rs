//! Making the cases of a stress test with two programs.

use crate::helper::Ready;
use crate::text::{decode, ending, excerpt};
use crate::{Case, Settings, Solution, Stdin};
use std::io;
use std::time::Duration;

/// A problem's `generator`, and its `brute` if it has one, ready to run.
#[derive(Clone, Debug)]
pub struct Generator {
    inputs: Ready,
    answers: Option<Ready>,
    time: Duration,
}

impl Generator {
    /// Finds the programs that `settings` name, and builds them as [`Jury::new`](crate::Jury::new)
    /// builds a checker.
    ///
    /// # Errors
    /// If there is no generator, nothing could judge its cases, or a program is missing or does
    /// not compile.
    pub fn new(settings: &Settings, solution: &Solution) -> io::Result<Self> {
        let lacks = |what| Err(io::Error::other(format!("the stress test needs {what}")));
        let Some(generator) = &settings.generator else {
            return lacks("a generator: give --generator COMMAND");
        };
        if !settings.can_judge_samples() {
            return lacks(
                "an interactor, as the problem is interactive: give --interactor COMMAND",
            );
        } else if settings.brute.is_none() && !settings.has_judging_helper() {
            return lacks("a brute force or a checker: give --brute COMMAND");
        }
        let brute = settings.brute.as_ref();
        Ok(Generator {
            inputs: generator.prepare("generator", solution)?,
            answers: (brute.map(|it| it.prepare("brute force", solution))).transpose()?,
            time: settings.limits().time,
        })
    }

    /// What the generator prints for `seed`, and the brute force for that. Costs a run of each.
    ///
    /// # Errors
    /// If either fails. The error says which.
    pub fn case(&self, seed: u64) -> io::Result<Case> {
        let input = self.output(&self.inputs, &[seed.to_string()], b"")?;
        if input.is_empty() {
            return Err(io::Error::other("the generator prints nothing"));
        }
        let input = Case::cleaned(&input, None).input;
        let answer = (self.answers.as_ref()).map(|brute| self.output(brute, &[], &input));
        Ok(Case::cleaned(&input, answer.transpose()?.as_deref()))
    }

    fn output(&self, helper: &Ready, arguments: &[String], input: &[u8]) -> io::Result<Vec<u8>> {
        let outcome = helper.run(arguments, Stdin::Bytes(input), self.time)?;
        if outcome.run.code() == Some(0) && outcome.memory_fault.is_none() {
            return Ok(outcome.run.stdout);
        }
        let mut message = helper.failure(&outcome);
        let stderr = ending(&decode(&outcome.run.stderr));
        for (title, text) in [("input", excerpt(&decode(input), 0)), ("stderr", stderr)] {
            if !text.is_empty() {
                message += &format!("\n{title}:\n{text}");
            }
        }
        Err(io::Error::other(message))
    }
}

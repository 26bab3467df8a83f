//! Running a compiled bundle on its problem's samples, beside the solution that it was made from.

use crate::compile::{self, Build};
use crate::console::report;
use crate::verdicts;
use crate::workspace::Workspace;
use anyhow::{Result, bail};
use judge_run::{Comparison, Sample, Samples, Settings, Trial, Verdict, decode};
use std::io::Write;
use std::path::Path;

/// How often the solution is run again before its output counts as always the same. A program
/// with two equally likely outputs is mistaken for a steady one once in a million times.
const RERUNS: usize = 20;

pub struct Proof<'a> {
    workspace: &'a Workspace,
    name: &'a str,
    samples: Vec<Sample>,
    settings: Settings,
}

impl<'a> Proof<'a> {
    /// The proof for `program`, if it is a solution of the workspace and has samples to run.
    pub fn of(workspace: &'a Workspace, program: &Path) -> Result<Option<Self>> {
        let Some(name) = workspace.name_of(program) else {
            return Ok(None);
        };
        let folder = workspace.sample_folder(name);
        let (samples, settings) = (Samples::find(&folder)?.samples, Settings::load(&folder)?);
        let can_run = !samples.is_empty() && !settings.interactive;
        Ok(can_run.then_some(Proof {
            workspace,
            name,
            samples,
            settings,
        }))
    }

    /// Reports the verdicts of the compiled `bundle`, and fails if it must not be delivered.
    pub fn check(&self, bundle: &Path) -> Result<()> {
        let name = self.name;
        let solution = compile::solution(self.workspace, name, Build::Silent).ok();
        let mut failures = 0;
        for sample in &self.samples {
            let pasted = self.trial(bundle, sample)?;
            let _ = writeln!(anstream::stderr(), "{}", verdicts::line(sample, &pasted));
            failures += usize::from(!matches!(
                pasted.verdict,
                Verdict::Accepted | Verdict::Unjudged
            ));
            if let Some(solution) = &solution {
                self.compare(solution, sample, &pasted)?;
            }
        }
        if solution.is_none() {
            report(&format!(
                "warning: {name} does not build in the workspace, so the bundle's output is not \
                 compared with its own"
            ));
        }
        if failures > 0 {
            let count = self.samples.len();
            report(&format!(
                "warning: {failures} of {count} samples fail; `cargo judge test {name}` shows how"
            ));
        }
        Ok(())
    }

    fn compare(&self, solution: &Path, sample: &Sample, pasted: &Trial) -> Result<()> {
        let own = self.trial(solution, sample)?;
        let Some(difference) = difference(pasted, &own) else {
            return Ok(());
        };
        let warn = |reason: &str| {
            report(&format!("warning: on {}, {reason}", sample.name));
            Ok(())
        };
        if own.verdict == Verdict::TimeLimitExceeded {
            return warn("the solution runs out of time, so the bundle is not compared with it");
        }
        if own.run.code() == pasted.run.code() && self.varies(solution, sample, &own)? {
            return warn("the solution's output varies from run to run");
        }
        // Local debug prints or input files spoil the solution's run, and not the bundle's.
        if pasted.verdict == Verdict::Accepted
            && own.verdict != Verdict::Accepted
            && self.is_as_judged(sample, pasted)?
        {
            return warn("the solution prints something else in a local build than at a judge");
        }
        bail!(
            "the bundle is not delivered: on {} its output differs from the solution's own\n{difference}",
            sample.name
        )
    }

    fn varies(&self, solution: &Path, sample: &Sample, first: &Trial) -> Result<bool> {
        for _ in 0..RERUNS {
            if difference(&self.trial(solution, sample)?, first).is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether the solution does what the bundle did, once it is built with a judge's `cfg`s.
    fn is_as_judged(&self, sample: &Sample, pasted: &Trial) -> Result<bool> {
        let solution = compile::solution(self.workspace, self.name, Build::AsJudged)?;
        Ok(difference(pasted, &self.trial(&solution, sample)?).is_none())
    }

    fn trial(&self, program: &Path, sample: &Sample) -> Result<Trial> {
        let (limits, comparison) = (self.settings.limits(), self.settings.comparison());
        Ok(Trial::of_sample(program, sample, limits, comparison)?)
    }
}

fn difference(found: &Trial, due: &Trial) -> Option<String> {
    if found.run.code() != due.run.code() {
        let ending = |trial: &Trial| match trial.run.code() {
            Some(0) => "a normal exit".to_string(),
            _ => format!("{} ({})", trial.verdict, trial.reason),
        };
        return Some(format!("expected {}, found {}", ending(due), ending(found)));
    }
    // What a program printed before it was stopped is a matter of timing.
    found.run.code()?;
    let exactly = Comparison {
        same_lines: true,
        ..Comparison::default()
    };
    let difference = exactly.first_difference(&decode(&found.run.stdout), &decode(&due.run.stdout));
    difference.map(|difference| difference.to_string())
}

//! Running a compiled bundle on its problem's samples, beside the solution that it was made from.

use super::{Bundle, settings};
use crate::bundle::compiler::{Compiler, Goal, Side};
use crate::console::report;
use crate::judges::{Facts, ONLINE_JUDGE};
use crate::verdicts;
use crate::workspace::Workspace;
use anyhow::{Result, bail, ensure};
use judge_run::{
    Build, Case, Comparison, Jury, Sample, Samples, Settings, Solution, Trial, Verdict,
};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// How often the solution is run again before its output counts as always the same. A program
/// with two equally likely outputs is mistaken for a steady one once in a million times.
const RERUNS: usize = 20;

pub struct Proof<'a> {
    name: &'a str,
    samples: Vec<Sample>,
    settings: &'a Settings,
    source: Solution,
    built: OnceLock<Option<PathBuf>>,
}

impl<'a> Proof<'a> {
    /// The proof for the solution `name`, if it has samples that can be judged.
    pub fn of(
        workspace: &Workspace,
        name: &'a str,
        settings: &'a Settings,
    ) -> Result<Option<Self>> {
        let folder = workspace.sample_folder(name);
        let found = Samples::find(&folder)?;
        if let Some(note) = found.note_on_unused_files(&folder) {
            report(&note);
        }
        let samples = found.samples;
        let can_run = !samples.is_empty() && settings.can_judge_samples();
        Ok(can_run.then(|| Proof {
            name,
            samples,
            settings,
            source: Solution::new(&workspace.root, name),
            built: OnceLock::new(),
        }))
    }

    /// The solution's own build, if it compiles. The first call makes it.
    pub fn solution(&self) -> Option<&Path> {
        let built = self.built.get_or_init(|| self.source.build_checked().ok());
        built.as_deref()
    }

    /// Reports the verdicts of `bundle`, which `compiler` has just built, and fails if it must not
    /// be delivered.
    pub fn check(&self, bundle: &Bundle, compiler: &Compiler, judge: &Facts) -> Result<()> {
        let (name, executable) = (self.name, compiler.executable());
        let mut jury = Jury::new(self.settings, &self.source)?;
        jury.stack_megabytes = judge.stack_megabytes;
        let (mut failed, mut objection) = (Vec::new(), Ok(()));
        for sample in &self.samples {
            let case = Case::read(sample)?;
            let pasted = jury.judge(Build::AsJudged(&executable), &case)?;
            let _ = writeln!(
                anstream::stderr(),
                "{}",
                verdicts::line(&sample.name, &pasted)
            );
            let notes = pasted.notes.iter().filter(|it| !it.starts_with("hint: "));
            notes.for_each(|note| report(note));
            if objection.is_ok() {
                objection = self.compare(&|it| Ok(jury.judge(it, &case)?), sample, &pasted, judge);
            }
            if !matches!(pasted.verdict, Verdict::Accepted | Verdict::Unjudged) {
                failed.push((sample, case));
            }
        }
        if let Some((sample, case)) = failed.first()
            && judge.settings.is_some()
            && let Some(advice) = settings::warning(&bundle.text, judge)?
        {
            let side = Side::of(&[judge.assumed_settings(), &[ONLINE_JUDGE]].concat());
            let report = compiler.compile(&bundle.text, bundle.edition, &side, Goal::Executable)?;
            let is_the_cause = report.compiles()
                && jury.judge(Build::AsJudged(&executable), case)?.verdict == Verdict::Accepted;
            ensure!(
                !is_the_cause,
                "the bundle is not delivered: it fails {}, as {advice}",
                sample.name
            );
        }
        objection?;
        if self.solution().is_none() {
            report(&format!(
                "warning: {name} does not build in the workspace, so the bundle's output is not \
                 compared with its own"
            ));
        }
        if !failed.is_empty() {
            let (failures, count) = (failed.len(), self.samples.len());
            report(&format!(
                "warning: {failures} of {count} samples fail; `cargo judge test {name}` shows how"
            ));
        }
        Ok(())
    }

    /// `run` judges a build on `sample`.
    fn compare(
        &self,
        run: &dyn Fn(Build) -> Result<Trial>,
        sample: &Sample,
        pasted: &Trial,
        judge: &Facts,
    ) -> Result<()> {
        let Some(solution) = self.solution().map(Build::Local) else {
            return Ok(());
        };
        let own = run(solution)?;
        let has_many_answers = self.settings.has_judging_helper();
        let is_accepted = pasted.verdict == Verdict::Accepted;
        let Some(change) = difference(pasted, &own).filter(|_| !(has_many_answers && is_accepted))
        else {
            return Ok(());
        };
        let warn = |reason: &str| {
            report(&format!("warning: on {}, {reason}", sample.name));
            Ok(())
        };
        if own.verdict == Verdict::TimeLimitExceeded {
            return warn("the solution runs out of time, so the bundle is not compared with it");
        }
        for _ in (0..RERUNS).filter(|_| own.run.code() == pasted.run.code()) {
            if difference(&run(solution)?, &own).is_some() {
                return warn("the solution's output varies from run to run");
            }
        }
        // Local debug prints or input files spoil the solution's run, and not the bundle's.
        if is_accepted && own.verdict != Verdict::Accepted || own.has_overflowed() {
            let as_judged = self.source.build_optimised(&judge.rustc_flags(), false)?;
            if difference(pasted, &run(Build::AsJudged(&as_judged))?).is_none() {
                return warn(match own.has_overflowed() {
                    true => {
                        "the solution has an overflow, which stops a local build and wraps around at a judge"
                    }
                    false => "the solution prints something else in a local build than at a judge",
                });
            }
        }
        bail!(
            "the bundle is not delivered: on {} its output differs from the solution's own\n{change}",
            sample.name
        )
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
    let [found, due] = [found, due].map(|it| String::from_utf8_lossy(&it.run.stdout));
    let difference = exactly.first_difference(&found, &due);
    difference.map(|difference| difference.to_string())
}

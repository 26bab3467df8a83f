//! Step 4: the bundle is compiled as its judge will, and on the other sides of its `cfg`s.

mod proof;
mod refusal;

pub use proof::Proof;
pub use refusal::in_compilers_words;

use crate::bundle::compiler::{Compiler, Goal, Report, Side};
use crate::bundle::judges::Rules;
use crate::bundle::read::Program;
use crate::bundle::resolve::Draft;
use anyhow::{Error, Result};

pub struct Bundle {
    pub text: String,
    pub warnings: Vec<String>,
}

pub struct Checker<'a> {
    pub program: &'a Program,
    pub draft: &'a Draft,
    pub rules: &'a Rules,
    pub compiler: &'a Compiler,
    pub goal: Goal,
}

impl Checker<'_> {
    /// Gives `pruned`, or the unpruned bundle if only that compiles on some side. The inner error
    /// says why the judge would take neither under `edition`.
    pub fn check(&self, pruned: String, edition: &str) -> Result<Result<Bundle, Error>> {
        let compile = |text: &str, side, goal| self.compiler.compile(text, edition, side, goal);
        let mut text = pruned;
        let mut warnings = Vec::new();
        for side in self.sides() {
            let mut report = compile(&text, side, Goal::Probe)?;
            if !report.compiles() {
                let unpruned = self.draft.unpruned()?;
                report = compile(&unpruned, side, Goal::Probe)?;
                if report.compiles() {
                    text = unpruned;
                }
            }
            match self.refusal(&report) {
                Some(refusal) if side == Side::JUDGE => return Ok(Err(refusal)),
                Some(_) if !side.debug_assertions => warnings.push(
                    "the bundle compiles only at a judge that sets `--cfg ONLINE_JUDGE`".into(),
                ),
                _ => {}
            }
        }
        if let Some(refusal) = self.refusal(&compile(&text, Side::JUDGE, self.goal)?) {
            return Ok(Err(refusal));
        }
        warnings.extend(self.portability_warnings(&text, edition)?);
        Ok(Ok(Bundle { text, warnings }))
    }

    /// The judge's side, and then the others that the program can tell from it.
    fn sides(&self) -> Vec<Side> {
        let values = |setting: &str, at_judge: bool| {
            let other = self.program.words.contains(setting).then_some(!at_judge);
            [at_judge].into_iter().chain(other)
        };
        let with = |online_judge| {
            values("debug_assertions", false).map(move |debug_assertions| Side {
                online_judge,
                debug_assertions,
            })
        };
        values("ONLINE_JUDGE", true).flat_map(with).collect()
    }

    fn refusal(&self, report: &Report) -> Option<Error> {
        refusal::of(report, self.program, self.rules)
    }

    fn portability_warnings(&self, text: &str, built_edition: &str) -> Result<Vec<String>> {
        let mut warnings = Vec::new();
        for edition in (self.rules.editions.iter()).filter(|it| **it != built_edition) {
            let report = (self.compiler).compile(text, edition, Side::JUDGE, Goal::Probe)?;
            if let Some(error) = report.errors.first() {
                warnings.push(format!(
                    "submit under edition {built_edition}, as {edition} fails: {}",
                    error.headline
                ));
            }
        }
        if self.rules.old_compiler && text.contains("pub static STDIN_SOURCE") {
            warnings.push("proconio's stdin source needs Rust 1.70, which some judges lack".into());
        }
        Ok(warnings)
    }
}

//! Step 4: the bundle is compiled as its judge will, whether or not that sets `ONLINE_JUDGE`.

mod proof;
mod refusal;

pub use proof::Proof;
pub use refusal::in_compilers_words;

use crate::bundle::compiler::{Compiler, Goal, Report, Side, Sides};
use crate::bundle::read::Program;
use crate::judges::Rules;
use anyhow::{Error, Result};

pub struct Bundle {
    pub text: String,
    pub warnings: Vec<String>,
}

pub struct Checker<'a> {
    pub program: &'a Program,
    pub sides: &'a Sides,
    pub rules: &'a Rules,
    pub compiler: &'a Compiler,
    pub goal: Goal,
}

impl Checker<'_> {
    /// The inner error says why the judge would not take `text` under `edition`.
    pub fn check(&self, text: String, edition: &str) -> Result<Result<Bundle, Error>> {
        let compile =
            |text: &str, side: &Side, goal| self.compiler.compile(text, edition, side, goal);
        let mut warnings = Vec::new();
        if let Some(refusal) = self.refusal(&compile(&text, &Side::judge(), self.goal)?) {
            return Ok(Err(refusal));
        }
        for side in self.sides.all[1..].iter().filter(|side| side.is_a_judges()) {
            if self.refusal(&compile(&text, side, Goal::Probe)?).is_some() {
                warnings.push("the bundle compiles only at a judge that sets ONLINE_JUDGE".into());
            }
        }
        warnings.extend(self.portability_warnings(&text, edition)?);
        Ok(Ok(Bundle { text, warnings }))
    }

    fn refusal(&self, report: &Report) -> Option<Error> {
        refusal::of(report, self.program, self.rules)
    }

    fn portability_warnings(&self, text: &str, built_edition: &str) -> Result<Vec<String>> {
        let mut warnings = Vec::new();
        for edition in (self.rules.editions.iter()).filter(|it| **it != built_edition) {
            let report = (self.compiler).compile(text, edition, &Side::judge(), Goal::Probe)?;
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

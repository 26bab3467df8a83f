//! Step 4: the bundle is compiled as its judge will compile it, and run on its samples.

mod age;
mod proof;
mod refusal;
mod settings;

pub use proof::Proof;
pub use refusal::in_compilers_words;

use crate::bundle::compiler::{Compiler, Goal, Report, mir, side_by_side};
use crate::bundle::read::{Library, Program};
use crate::judges::Rules;
use age::Age;
use anyhow::{Error, Result};
use std::panic::resume_unwind;

pub struct Bundle {
    pub text: String,
    pub edition: &'static str,
    pub warnings: Vec<String>,
}

pub struct Checker<'a> {
    pub program: &'a Program,
    /// Those of which something is in the bundle.
    pub libraries: &'a [&'a Library],
    pub rules: &'a Rules,
    pub compiler: &'a Compiler,
    /// The package that holds the solutions.
    pub package: &'a str,
    pub goal: Goal,
}

impl Checker<'_> {
    /// The inner error says why the judge would not take `text` under `edition`.
    pub fn check(&self, text: String, edition: &'static str) -> Result<Result<Bundle, Error>> {
        let offered = self.rules.facts.editions;
        let others = offered.iter().filter(|it| **it != edition);
        let mut jobs = vec![(edition, self.goal)];
        jobs.extend(others.map(|other| (*other, Goal::Probe)));
        let age = Age {
            program: self.program,
            libraries: self.libraries,
            judge: &self.rules.facts,
            compiler: self.compiler,
        };
        let (reports, too_new) = std::thread::scope(|scope| {
            let reports = scope.spawn(|| self.compile(&text, &jobs));
            let too_new = age.warnings(&text, edition);
            (
                reports.join().unwrap_or_else(|panic| resume_unwind(panic)),
                too_new,
            )
        });
        let reports = reports?;
        if let Some(refusal) = refusal::of(&reports[0], self.program, self.rules, self.package) {
            return Ok(Err(refusal));
        }
        let (mut warnings, mut possible) = (too_new?, vec![edition]);
        for ((other, _), report) in jobs.iter().zip(&reports).skip(1) {
            match report.errors.first() {
                Some(error) => warnings.push(format!(
                    "submit under edition {edition}, as {other} fails: {}",
                    error.headline
                )),
                None => possible.push(other),
            }
        }
        warnings.extend(self.edition_warnings(&text, &possible)?);
        warnings.extend(settings::warning(&text, &self.rules.facts)?);
        if self.rules.facts.rust.is_none_or(|it| it < 70)
            && text.contains("pub static STDIN_SOURCE")
        {
            warnings.push("proconio's stdin source needs Rust 1.70, which some judges lack".into());
        }
        Ok(Ok(Bundle {
            text,
            edition,
            warnings,
        }))
    }

    fn compile(&self, text: &str, jobs: &[(&str, Goal)]) -> Result<Vec<Report>> {
        let compiler = self.compiler;
        side_by_side(jobs, |(edition, goal)| {
            compiler.compile(text, edition, &compiler.side, *goal)
        })
    }

    /// A file has one edition, and code that compiles under two need not do the same under both.
    /// The bundle may be submitted under any of the `possible` ones.
    fn edition_warnings(&self, text: &str, possible: &[&str]) -> Result<Vec<String>> {
        let editions = self.libraries.iter().filter_map(|it| it.edition.as_deref());
        let mut warnings = Vec::new();
        for own in std::collections::BTreeSet::from_iter(editions) {
            let written_so =
                (self.libraries.iter()).filter(|it| it.edition.as_deref() == Some(own));
            let is_published = written_so.clone().all(|it| it.is_published);
            let names = Vec::from_iter(written_so.map(|it| it.name.as_str())).join(" and ");
            for other in possible.iter().filter(|it| **it != own) {
                let reports = self.compile(text, &[(own, Goal::Mir), (other, Goal::Mir)])?;
                let changes = mir::changes(&reports[0].mir, &reports[1].mir);
                let what = match changes.first() {
                    None => continue,
                    Some(change) if reports[0].compiles() => format!("`{}`", change.name()),
                    Some(_) => "it".into(),
                };
                let remedy = match possible.contains(&own) {
                    true => format!("submit under edition {own}"),
                    false if is_published => "check the bundle's answers".into(),
                    false => {
                        format!("set `edition = \"{other}\"` in its Cargo.toml, and test again")
                    }
                };
                warnings.push(format!(
                    "{names} is written for edition {own}, and under {other} {what} may behave \
                     differently; {remedy}"
                ));
                break;
            }
        }
        Ok(warnings)
    }
}

//! The checked build and the judge's build of a solution, and which of them gives the verdict.

use crate::console::report;
use crate::judges::{Facts, Judge};
use anyhow::Result;
use judge_run::{Build, Case, Jury, Settings, Solution, Trial, Verdict};
use std::cell::OnceCell;
use std::io;
use std::path::PathBuf;

pub struct Builds<'a> {
    solution: &'a Solution,
    settings: &'a Settings,
    judge: Option<Judge>,
    /// `None` under `--release`.
    checked: Option<PathBuf>,
    /// Built when it is first needed, and `None` if that fails.
    as_judged: OnceCell<Option<PathBuf>>,
}

impl<'a> Builds<'a> {
    /// Makes the build that runs first, with cargo's messages shown.
    pub fn new(
        solution: &'a Solution,
        link: &str,
        settings: &'a Settings,
        release: bool,
    ) -> Result<Self> {
        let mut builds = Builds {
            solution,
            settings,
            judge: Judge::of_link(link),
            checked: None,
            as_judged: OnceCell::new(),
        };
        let loud = solution.clone().loud();
        match release {
            true => builds.as_judged = Some(builds.build_as_judged(&loud)?).into(),
            false => builds.checked = Some(loud.build_checked()?),
        }
        Ok(builds)
    }

    /// The problem's jury, with the stack of its judge.
    pub fn jury(&self) -> Result<Jury> {
        let mut jury = Jury::new(self.settings, self.solution)?;
        jury.stack_megabytes = Facts::of(self.judge).stack_megabytes;
        Ok(jury)
    }

    pub fn judge(&self, jury: &Jury, case: &Case) -> Result<Trial> {
        let Some(checked) = &self.checked else {
            return Ok(jury.judge(self.as_judged().expect("`new` built it"), case)?);
        };
        let trial = jury.judge_with_second_try(checked, || self.as_judged(), case)?;
        // The checked build may use stdin and stdout, which proves nothing about the files.
        let has_files = self.settings.input_file.is_some() || self.settings.output_file.is_some();
        if has_files
            && trial.verdict == Verdict::Accepted
            && let Some(as_judged) = self.as_judged()
        {
            let mut there = jury.judge(as_judged, case)?;
            if there.verdict != Verdict::Accepted {
                let note = "note: it passes here, but this is the run of the judge's build, which \
                    must use the problem's files";
                there.notes.push(note.to_string());
                return Ok(there);
            }
        }
        Ok(trial)
    }

    fn as_judged(&self) -> Option<Build<'_>> {
        let built = self.as_judged.get_or_init(|| {
            let warn = |error: &_| report(&format!("warning: built as the judge does, {error}"));
            self.build_as_judged(self.solution).inspect_err(warn).ok()
        });
        built.as_deref().map(Build::AsJudged)
    }

    fn build_as_judged(&self, solution: &Solution) -> io::Result<PathBuf> {
        // AtCoder has proconio itself. Elsewhere a bundle brings a reader that goes by lines.
        let reads_by_line = self.settings.has_dialogue() && self.judge != Some(Judge::Atcoder);
        solution.build_optimised(&Facts::of(self.judge).rustc_flags(), reads_by_line)
    }
}

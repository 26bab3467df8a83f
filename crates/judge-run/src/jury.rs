//! Judging a program on one case, in whichever way its problem asks for.

use crate::dialogue;
use crate::juror::Convention::{Kattis, Testlib};
use crate::juror::{Juror, Papers};
use crate::run::{Bounds, Watch};
use crate::scratch::Scratch;
use crate::settings::parse_file_name;
use crate::text::verbatim;
use crate::trial::cannot;
use crate::{Case, Comparison, Helper, Limits, Settings, Solution, Stdin, Trial, Verdict};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;
use std::process::Command;

/// The executable to judge, and what it was built for.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Build<'a> {
    /// Without the judge's `cfg`s. Where the judge has files, it may use stdin and stdout instead.
    Local(&'a Path),
    /// With them, so it must do just what the judge asks.
    AsJudged(&'a Path),
}

impl<'a> Build<'a> {
    fn program(self) -> &'a Path {
        let (Build::Local(program) | Build::AsJudged(program)) = self;
        program
    }
}

/// Judges programs as one problem's [`Settings`] say: by limits, files, and a comparison of
/// tokens, a checker or an interactor.
///
/// ```no_run
/// use judge_run::{Build, Case, Jury, Samples, Settings, Solution};
/// use std::path::Path;
///
/// let (solution, folder) = (Solution::new(".", "cf-1427e"), Path::new("testdata/cf-1427e"));
/// let jury = Jury::new(&Settings::load(folder)?, &solution)?;
/// let binary = solution.build_checked()?;
/// for sample in Samples::find(folder)?.samples {
///     println!("{}", jury.judge(Build::Local(&binary), &Case::read(&sample)?)?.verdict);
/// }
/// # Ok::<(), std::io::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Jury {
    /// The output limit is raised to twice an answer's length, if that is more.
    pub limits: Limits,
    /// For problems with no checker.
    pub comparison: Comparison,
    /// The solution's stack on Linux, in megabytes; `None` is 1 GiB. On macOS and Windows the size
    /// is fixed when a program is linked.
    pub stack_megabytes: Option<u64>,
    megabytes: Option<u64>,
    checker: Option<Juror>,
    interactor: Option<Juror>,
    /// What stands as a sample's answer is only the record of a dialogue.
    has_transcripts: bool,
    input_file: Option<String>,
    output_file: Option<String>,
}

impl Jury {
    /// The jury for `settings`. A helper that is a `.rs` file costs a build with the crates of
    /// `solution`, unless it is up to date.
    ///
    /// # Errors
    /// If a helper's file is missing or does not compile, a file's name has a folder in it, or
    /// there is both a checker and an output validator.
    pub fn new(settings: &Settings, solution: &Solution) -> io::Result<Self> {
        if settings.checker.is_some() && settings.output_validator.is_some() {
            let message = "the problem has both a `checker` and an `output-validator`: keep one";
            return Err(io::Error::other(message));
        }
        let prepare = |role, convention, helper: &Option<Helper>| -> io::Result<_> {
            let ready = (helper.as_ref().map(|it| it.prepare(role, solution))).transpose()?;
            Ok(ready.map(|helper| Juror { helper, convention }))
        };
        let mut checker = prepare("checker", Testlib, &settings.checker)?;
        let mut interactor = prepare("interactor", Testlib, &settings.interactor)?;
        let validator = prepare("output validator", Kattis, &settings.output_validator)?;
        match settings.interactive && interactor.is_none() {
            true => interactor = validator,
            false => checker = checker.or(validator),
        }
        let file = |name: &Option<String>| {
            (name.as_deref().map(parse_file_name).transpose()).map_err(io::Error::other)
        };
        Ok(Jury {
            limits: settings.limits(),
            comparison: settings.comparison(),
            stack_megabytes: None,
            megabytes: settings.memory_limit,
            checker,
            interactor,
            has_transcripts: settings.interactive,
            input_file: file(&settings.input_file)?,
            output_file: file(&settings.output_file)?,
        })
    }

    /// Runs `build` on `case`, and judges it. Costs that run, and those of the helpers.
    ///
    /// # Errors
    /// If a program cannot be started, or a temporary file cannot be written.
    pub fn judge(&self, build: Build, case: &Case) -> io::Result<Trial> {
        let mut bounds = Bounds {
            limits: self.limits,
            megabytes: self.megabytes,
            stack_megabytes: self.stack_megabytes,
            output_file: None,
        };
        let answer = case.answer_or_nothing();
        bounds.limits.output_bytes = self.limits.output_bytes.max(2 * answer.len());

        if let Some(interactor) = &self.interactor {
            return self.interact(interactor, build, case, bounds);
        }
        let mut trial = self.run_alone(build, case, bounds)?;
        if trial.verdict != Verdict::Unjudged {
        } else if let Some(checker) = &self.checker {
            let papers = Papers::new(case, &trial.run.stdout)?;
            checker.check(&papers, self.limits.time, &mut trial)?;
        } else if case.answer.is_some() {
            trial.compare(self.comparison, &verbatim(&trial.run.stdout), answer);
        }
        Ok(trial)
    }

    /// Judges the `checked` build. If that runs out of time, the verdict is that of the build
    /// from `optimised`, if there is one: a judge has no overflow checks to slow a program down.
    /// An overflow stays `RE`, with a note if that build passes.
    /// It costs and fails as [`judge`](Self::judge) does, twice at most.
    pub fn judge_with_second_try<'a>(
        &self,
        checked: &Path,
        optimised: impl FnOnce() -> Option<Build<'a>>,
        case: &Case,
    ) -> io::Result<Trial> {
        let mut first = self.judge(Build::Local(checked), case)?;
        if first.verdict != Verdict::TimeLimitExceeded && !first.has_overflowed() {
            return Ok(first);
        }
        let Some(optimised) = optimised() else {
            return Ok(first);
        };
        let mut second = self.judge(optimised, case)?;
        let note = match (first.has_overflowed(), second.verdict) {
            (true, Verdict::Accepted) => {
                let note = "note: the judge's build has no overflow checks, and passes. If the \
                    overflow is meant, say so with `wrapping_add` and its like";
                first.notes.push(note.to_string());
                return Ok(first);
            }
            (true, _) => return Ok(first),
            (_, Verdict::TimeLimitExceeded) => return Ok(second),
            (_, Verdict::Accepted) => {
                "note: the overflow checks made it too slow, so this is the run of the judge's \
                 build, which has none"
            }
            _ => "note: the checked build runs out of time, so this is the run of the judge's",
        };
        second.notes.push(note.to_string());
        Ok(second)
    }

    /// Runs a dialogue, and then judges what the interactor wrote.
    fn interact(
        &self,
        interactor: &Juror,
        build: Build,
        case: &Case,
        bounds: Bounds,
    ) -> io::Result<Trial> {
        let answer = case.answer_or_nothing();
        let hold =
            |with_answer| dialogue::hold(build.program(), &bounds, interactor, case, with_answer);
        let (mut trial, mut papers, is_confused) = hold(case.answer.is_some())?;
        if is_confused
            && case.answer.is_some()
            && interactor.convention == Testlib
            && let (second, its_papers, false) = hold(false)?
        {
            (trial, papers) = (second, its_papers);
            let hint =
                "hint: the interactor fails on a third argument, so it does not get the answer";
            trial.notes.push(hint.to_string());
        }

        let written = papers.read("output");
        if trial.verdict != Verdict::Accepted {
        } else if papers.read("answer") != answer {
            trial.verdict = Verdict::JuryFailure;
            trial.reason = "the interactor itself writes over its third file, the answer".into();
        } else if let Some(checker) = &self.checker {
            checker.check(&papers, self.limits.time, &mut trial)?;
        } else if written.trim_ascii().is_empty() {
        } else if self.has_transcripts || answer.trim_ascii().is_empty() {
            let note = "note: nothing judged what the interactor wrote to its `output`. That takes \
                a checker, or an expected output without `interactive = true`";
            trial.notes.push(note.to_string());
        } else {
            trial.compare(self.comparison, &verbatim(&written), answer);
            if trial.verdict != Verdict::Accepted {
                trial.reason.insert_str(0, "in what the interactor wrote, ");
            }
        }
        Ok(trial)
    }

    /// Runs a program that talks to nobody, and judges how it ended.
    fn run_alone(&self, build: Build, case: &Case, mut bounds: Bounds) -> io::Result<Trial> {
        let program = build.program();
        let may_use_streams = matches!(build, Build::Local(_));
        let mut command = Command::new(program);
        let mut stdin = (case.file.as_deref()).map_or(Stdin::Bytes(&case.input), Stdin::File);

        let has_files = self.input_file.is_some() || self.output_file.is_some();
        let folder = has_files.then(Scratch::new).transpose()?;
        if let Some(folder) = &folder {
            command = Command::new(std::path::absolute(program)?);
            command.current_dir(folder.path(""));
            if let Some(name) = &self.input_file {
                fs::write(folder.path(name), &case.input)?;
                if !may_use_streams {
                    stdin = Stdin::Bytes(b"");
                }
            }
            bounds.output_file = self.output_file.as_ref().map(|it| folder.path(it));
        }

        let watch = Watch::reading(command, stdin, bounds.clone());
        let mut outcome = watch.map_err(|it| cannot("run", program, it))?.wait()?;
        let written = bounds.output_file.filter(|path| path.is_file());
        if let Some(path) = &written {
            let most = (bounds.limits.output_bytes as u64).saturating_add(1);
            outcome.run.stdout.clear();
            (File::open(path)?.take(most)).read_to_end(&mut outcome.run.stdout)?;
        }
        let mut trial = Trial::of_case(outcome, case);
        let is_missing = written.is_none() && !may_use_streams;
        if let Some(name) = self.output_file.as_ref().filter(|_| is_missing)
            && trial.verdict == Verdict::Unjudged
        {
            trial.verdict = Verdict::WrongAnswer;
            trial.reason = format!("it does not write {name}, which is what the judge reads");
        }
        Ok(trial)
    }
}

//! Judging a program on one case, in whichever way its problem asks for.

use crate::helper::Juror;
use crate::run::{Bounds, Outcome, Watch};
use crate::settings::parse_file_name;
use crate::text::{clean, decode};
use crate::trial::cannot;
use crate::{Comparison, Helper, Limits, Sample, Settings, Solution, Stdin, Trial, Verdict};
use crate::{dialogue, gauge};
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Once;

/// An input, and its answer if it has one.
#[derive(Clone, Debug)]
pub struct Case {
    input: Vec<u8>,
    /// A file that holds just `input`.
    file: Option<PathBuf>,
    expected: Option<String>,
}

impl Case {
    /// A case that is in no file. O(length).
    pub fn new(input: &str, expected: &str) -> Self {
        Case {
            input: input.into(),
            file: None,
            expected: Some(expected.to_string()),
        }
    }

    /// Reads `sample`, less any byte order mark, UTF-16 or closing Ctrl-Z. O(length).
    ///
    /// # Errors
    /// If a file cannot be read. The error names it.
    pub fn read(sample: &Sample) -> io::Result<Self> {
        let read = |path: &Path| std::fs::read(path).map_err(|error| cannot("read", path, error));
        let saved = read(&sample.input)?;
        let input = clean(&saved);
        let expected = sample.expected.as_deref().map(read).transpose()?;
        Ok(Case {
            file: (input == saved).then(|| sample.input.clone()),
            input,
            expected: expected.as_deref().map(decode),
        })
    }

    fn trial(&self, outcome: Outcome) -> Trial {
        Trial::by_ending(outcome, decode(&self.input), self.expected.clone())
    }
}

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
    /// For problems with no checker and no interactor.
    pub comparison: Comparison,
    megabytes: Option<u64>,
    checker: Option<Juror>,
    interactor: Option<Juror>,
    input_file: Option<String>,
    output_file: Option<String>,
}

impl Jury {
    /// The jury for `settings`. A helper that is a `.rs` file costs a build with the crates of
    /// `solution`, unless it is up to date. Where a memory limit cannot be kept because the system
    /// is not Linux, the first jury says so on stderr.
    ///
    /// # Errors
    /// If a helper's file is missing or does not compile, or a file's name has a folder in it.
    pub fn new(settings: &Settings, solution: &Solution) -> io::Result<Self> {
        if settings.memory_limit.is_some() && !gauge::MEASURES_MEMORY {
            static SAID: Once = Once::new();
            let note = "note: memory is not measured on this system, so no run gets MLE";
            SAID.call_once(|| drop(writeln!(io::stderr(), "{note}")));
        }
        let prepare = |role, helper: &Option<Helper>| {
            (helper.as_ref().map(|it| it.prepare(role, solution))).transpose()
        };
        let file = |name: &Option<String>| {
            (name.as_deref().map(parse_file_name).transpose()).map_err(io::Error::other)
        };
        Ok(Jury {
            limits: settings.limits(),
            comparison: settings.comparison(),
            megabytes: settings.memory_limit,
            checker: prepare("checker", &settings.checker)?,
            interactor: prepare("interactor", &settings.interactor)?,
            input_file: file(&settings.input_file)?,
            output_file: file(&settings.output_file)?,
        })
    }

    /// Runs `build` on `case`, and judges it. Costs that run, and those of the helpers.
    ///
    /// # Errors
    /// If a program cannot be started, or a temporary file cannot be written.
    pub fn judge(&self, build: Build, case: &Case) -> io::Result<Trial> {
        let mut bounds = Bounds::from(self.limits);
        bounds.megabytes = self.megabytes;
        let answer = case.expected.as_deref().unwrap_or_default();
        bounds.limits.output_bytes = self.limits.output_bytes.max(2 * answer.len());

        if self.checker.is_none() && self.interactor.is_none() {
            let mut trial = self.run_alone(build, case, bounds)?;
            if trial.verdict == Verdict::Unjudged {
                trial.compare(self.comparison);
            }
            return Ok(trial);
        }

        // The solution's own folder is another, so it cannot reach these by their names.
        let papers = tempfile::tempdir()?;
        let files = ["input", "output", "answer"].map(|name| papers.path().join(name));
        let [input, output, answer_file] = files.each_ref().map(PathBuf::as_path);
        std::fs::write(input, &case.input)?;
        let mut trial = if let Some(interactor) = &self.interactor {
            // A checker then reads what the interactor wrote.
            std::fs::write(output, "")?;
            let begin = |outcome| case.trial(outcome);
            dialogue::hold(build.program(), bounds, interactor, [input, output], begin)?
        } else {
            let trial = self.run_alone(build, case, bounds)?;
            std::fs::write(output, &trial.run.stdout)?;
            trial
        };

        let has_ended_well = matches!(trial.verdict, Verdict::Unjudged | Verdict::Accepted);
        if let Some(checker) = self.checker.as_ref().filter(|_| has_ended_well) {
            std::fs::write(answer_file, answer)?;
            checker.check([input, output, answer_file], self.limits.time, &mut trial)?;
            if trial.verdict != Verdict::Accepted && case.expected.is_none() {
                let note =
                    "note: the sample has no expected output, so the checker got an empty one";
                trial.notes.push(note.to_string());
            }
        }
        Ok(trial)
    }

    /// Judges the `checked` build. If that runs out of time, the verdict is that of the build
    /// from `optimised`, if there is one: a judge has no overflow checks to slow a program down.
    /// It costs and fails as [`judge`](Self::judge) does, twice at most.
    pub fn judge_with_second_try<'a>(
        &self,
        checked: &Path,
        optimised: impl FnOnce() -> Option<Build<'a>>,
        case: &Case,
    ) -> io::Result<Trial> {
        let first = self.judge(Build::Local(checked), case)?;
        if first.verdict != Verdict::TimeLimitExceeded {
            return Ok(first);
        }
        let Some(optimised) = optimised() else {
            return Ok(first);
        };
        let mut second = self.judge(optimised, case)?;
        if second.verdict == Verdict::Accepted {
            second.notes.push(
                "note: the overflow checks made it too slow, so this is the run of the judge's \
                 build, which has none"
                    .to_string(),
            );
        } else if second.verdict != Verdict::TimeLimitExceeded {
            let note =
                "note: the checked build runs out of time, so this is the run of the judge's";
            second.notes.push(note.to_string());
        }
        Ok(second)
    }

    /// Runs a program that talks to nobody, and judges how it ended.
    fn run_alone(&self, build: Build, case: &Case, mut bounds: Bounds) -> io::Result<Trial> {
        let program = build.program();
        let may_use_streams = matches!(build, Build::Local(_));
        let mut command = Command::new(program);
        let mut stdin = (case.file.as_deref()).map_or(Stdin::Bytes(&case.input), Stdin::File);

        let has_files = self.input_file.is_some() || self.output_file.is_some();
        let folder = has_files.then(tempfile::tempdir).transpose()?;
        if let Some(folder) = &folder {
            command = Command::new(program.canonicalize().unwrap_or(program.into()));
            command.current_dir(folder);
            if let Some(name) = &self.input_file {
                std::fs::write(folder.path().join(name), &case.input)?;
                if !may_use_streams {
                    stdin = Stdin::Bytes(b"");
                }
            }
            bounds.output_file = self.output_file.as_ref().map(|it| folder.path().join(it));
        }

        let watch = Watch::reading(command, stdin, bounds.clone());
        let mut outcome = watch.map_err(|it| cannot("run", program, it))?.wait()?;
        let written = bounds.output_file.filter(|path| path.is_file());
        if let Some(path) = &written {
            let most = (bounds.limits.output_bytes as u64).saturating_add(1);
            outcome.run.stdout.clear();
            (File::open(path)?.take(most)).read_to_end(&mut outcome.run.stdout)?;
        }
        let mut trial = case.trial(outcome);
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

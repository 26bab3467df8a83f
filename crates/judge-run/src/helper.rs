//! Checkers and interactors, called and understood by testlib's convention.

use crate::run::{Outcome, Watch};
use crate::text::{decode, ending, printable};
use crate::{Ending, Limits, Solution, Stdin, Trial, Verdict};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fmt, io};

/// How long a helper may take over its verdict, unless the solution itself may take longer.
pub(crate) const PATIENCE: Duration = Duration::from_secs(10);
const SHOWN_BYTES: usize = 300;
/// An interpreter that misses its script exits with 1 or 2, which would read as `WA`.
const SCRIPT_ENDINGS: [&str; 6] = [".py", ".sh", ".rb", ".pl", ".js", ".jar"];

/// The command of a checker or an interactor, and the folder that it runs in. Its words are split
/// and quoted as a shell does, but no shell runs it. A first word that ends in `.rs` names a
/// program to build.
///
/// A command that is parsed from a string runs in the current folder.
///
/// ```
/// assert!("python3 'my check.py'".parse::<judge_run::Helper>().is_ok());
/// assert!("python3 'my check.py".parse::<judge_run::Helper>().is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Helper {
    text: String,
    words: Vec<String>,
    folder: PathBuf,
}

impl Helper {
    pub(crate) fn new(text: &str, folder: &Path) -> Result<Self, String> {
        // On Windows a backslash separates folders, and escapes nothing.
        let words = shlex::split(&text.replace(std::path::MAIN_SEPARATOR, "/"));
        let words = words.filter(|words| !words.is_empty());
        Ok(Helper {
            text: text.to_string(),
            words: words.ok_or("expected a command, with its quotes closed")?,
            folder: folder.to_path_buf(),
        })
    }

    /// Finds the program, and builds it if it is a `.rs` file.
    pub(crate) fn prepare(&self, role: &'static str, solution: &Solution) -> io::Result<Juror> {
        let folder = std::path::absolute(&self.folder)?;
        let (first, arguments) = self.words.split_first().expect("a command has words");
        let is_script = |word: &&String| SCRIPT_ENDINGS.iter().any(|end| word.ends_with(end));
        let is_source = first.ends_with(".rs");
        let script = (is_source.then_some(first)).or(arguments.first().filter(is_script));
        if let Some(absent) = script.filter(|it| !it.starts_with('-') && !folder.join(it).exists())
        {
            let path = folder.join(absent);
            let message = format!("cannot run the {role}: there is no {}", path.display());
            return Err(io::Error::new(io::ErrorKind::NotFound, message));
        }
        let beside = folder.join(first);
        let program = if is_source {
            let built = solution.build_helper(&beside);
            built.map_err(|error| io::Error::other(format!("cannot build the {role}: {error}")))?
        } else if beside.is_file() || first.contains('/') {
            beside
        } else {
            first.into()
        };
        Ok(Juror {
            role,
            program,
            arguments: arguments.to_vec(),
            folder,
        })
    }
}

impl std::str::FromStr for Helper {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Helper::new(text, Path::new("."))
    }
}

impl fmt::Display for Helper {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

/// A helper that is ready to run.
#[derive(Clone, Debug)]
pub(crate) struct Juror {
    role: &'static str,
    program: PathBuf,
    arguments: Vec<String>,
    folder: PathBuf,
}

impl Juror {
    pub(crate) fn command(&self, files: &[&Path]) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).args(files);
        command.current_dir(&self.folder);
        command
    }

    pub(crate) fn cannot_run(&self, error: io::Error) -> io::Error {
        crate::trial::cannot(&format!("run the {}", self.role), &self.program, error)
    }

    /// Runs as a checker on the input, the output and the answer, and gives `trial` its verdict.
    pub(crate) fn check(
        &self,
        files: [&Path; 3],
        time: Duration,
        trial: &mut Trial,
    ) -> io::Result<()> {
        let limits = Limits {
            time: time.max(PATIENCE),
            ..Limits::default()
        };
        let watch = Watch::reading(self.command(&files), Stdin::Bytes(b""), limits.into());
        self.rule(&watch.map_err(|it| self.cannot_run(it))?.wait()?, trial);
        Ok(())
    }

    /// Gives `trial` the verdict that this helper's run stands for.
    pub(crate) fn rule(&self, outcome: &Outcome, trial: &mut Trial) {
        let (role, said) = (self.role, decode(&outcome.run.stderr));
        let failure = |how: &str| (Verdict::JuryFailure, format!("the {role} itself {how}"));
        (trial.verdict, trial.reason) = match (&outcome.memory_fault, outcome.run.ending) {
            (Some(fault), _) => failure(&format!("is {fault}")),
            (_, Ending::OutOfTime(limit)) => failure(&format!(
                "hangs, and is stopped after {} s",
                limit.as_secs()
            )),
            (_, Ending::TooMuchOutput) => failure("prints without end"),
            (_, Ending::Exited(status)) => match status.code() {
                Some(0) => (Verdict::Accepted, String::new()),
                Some(1) if is_python_crash(&said) => failure("crashes"),
                Some(1 | 2) => (Verdict::WrongAnswer, format!("the {role} rejects it")),
                _ => failure(&format!("fails ({status})")),
            },
        };
        let said = said.trim();
        if said.is_empty() {
        } else if trial.verdict == Verdict::Accepted {
            let said = printable(said, SHOWN_BYTES);
            trial.notes.push(format!("{role}: {said}"));
        } else if said.len() > SHOWN_BYTES || said.contains('\n') {
            trial.comment = Some((role, ending(said)));
        } else {
            trial.reason += &format!(": {}", printable(said, SHOWN_BYTES));
        }
    }
}

/// Python exits with 1 on any exception. Only a failed `assert` is meant as a verdict.
fn is_python_crash(stderr: &str) -> bool {
    let has = |start: &str| stderr.lines().any(|line| line.starts_with(start));
    has("  File \"") && !has("AssertionError")
}

//! The programs beside a solution, such as a checker or a generator: finding and running one.

use crate::run::{Bounds, Outcome, Watch};
use crate::{Ending, Solution, Stdin};
use std::env::consts::EXE_SUFFIX;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fmt, io};

/// How long a helper may take, unless the solution itself may take longer.
pub(crate) const PATIENCE: Duration = Duration::from_secs(10);
/// An interpreter that misses its script exits with 1 or 2, which would read as `WA`.
const SCRIPT_ENDINGS: [&str; 6] = [".py", ".sh", ".rb", ".pl", ".js", ".jar"];
const SOURCE_ENDINGS: [&str; 4] = [".cpp", ".cc", ".cxx", ".c"];
/// Each system has its own name for Python.
const PYTHONS: [&str; 3] = ["python3", "python", "py"];

/// The command of a checker, an interactor or another helper, and the folder that it runs in. Its
/// words are split and quoted as a shell does, but no shell runs it. A first word that ends in
/// `.rs` names a program to build, and `python` or `python3` is whichever Python is installed.
///
/// A command that is parsed from a string runs in the current folder.
///
/// ```
/// assert!("python 'my check.py'".parse::<judge_run::Helper>().is_ok());
/// assert!("python 'my check.py".parse::<judge_run::Helper>().is_err());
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
    pub(crate) fn prepare(&self, role: &'static str, solution: &Solution) -> io::Result<Ready> {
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
        } else if let Some(file) = program_file(&beside, EXE_SUFFIX) {
            file
        } else if first.contains('/') || SOURCE_ENDINGS.iter().any(|end| first.ends_with(end)) {
            beside
        } else {
            installed_name(first).into()
        };
        Ok(Ready {
            role,
            program,
            arguments: arguments.to_vec(),
            folder,
        })
    }
}

/// `path` with the system's `suffix` for programs, or else without, if that is a file.
fn program_file(path: &Path, suffix: &str) -> Option<PathBuf> {
    let mut with_suffix = path.as_os_str().to_owned();
    with_suffix.push(suffix);
    let files = [with_suffix.into(), path.to_path_buf()];
    files.into_iter().find(|file| file.is_file())
}

/// `name`, unless it is a name of Python that does not work here.
fn installed_name(name: &str) -> &str {
    // Windows has programs of these names that only advertise Python, so each must be tried.
    let works = |name: &&str| {
        let version = Command::new(name).arg("--version").output();
        version.is_ok_and(|it| it.status.success())
    };
    let mut names = [name].into_iter().chain(PYTHONS);
    let python = PYTHONS.contains(&name).then(|| names.find(works));
    python.flatten().unwrap_or(name)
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
pub(crate) struct Ready {
    pub(crate) role: &'static str,
    program: PathBuf,
    arguments: Vec<String>,
    folder: PathBuf,
}

impl Ready {
    pub(crate) fn command(&self, arguments: &[impl AsRef<OsStr>]) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).args(arguments);
        command.current_dir(&self.folder);
        command
    }

    /// Runs it with further `arguments`, beside a solution that has `time`.
    pub(crate) fn run(
        &self,
        arguments: &[impl AsRef<OsStr>],
        stdin: Stdin,
        time: Duration,
    ) -> io::Result<Outcome> {
        let bounds = Bounds::timed(time.max(PATIENCE));
        let watch = Watch::reading(self.command(arguments), stdin, bounds);
        watch.map_err(|it| self.cannot_run(it))?.wait()
    }

    /// Why it does not start, and the remedy if it is a file that is no program.
    pub(crate) fn cannot_run(&self, error: io::Error) -> io::Error {
        let name = self.program.file_name().unwrap_or_default();
        let name = name.to_string_lossy();
        let interpreter = name.strip_suffix(".py").map_or("sh", |_| "python");
        let source = SOURCE_ENDINGS.iter().find_map(|it| name.strip_suffix(it));
        let remedy = match source {
            _ if !self.program.is_file() => error.to_string(),
            Some(stem) => format!(
                "it is source code. Compile it there, as with `g++ -O2 {name} -o {stem}`, and name \
                 `{stem}` in its place"
            ),
            None => format!(
                "the system does not take it for a program. Put a script's interpreter first, as \
                 in `{interpreter} {name}`, or give it a `#!` line and the run bit, with `chmod +x`"
            ),
        };
        let error = io::Error::new(error.kind(), remedy);
        crate::trial::cannot(&format!("run the {}", self.role), &self.program, error)
    }

    /// What went wrong in a run that did not end as it should.
    pub(crate) fn failure(&self, outcome: &Outcome) -> String {
        let how = match (&outcome.memory_fault, outcome.run.ending) {
            (Some(fault), _) => format!("is {fault}"),
            (_, Ending::OutOfTime(limit)) => {
                format!("hangs, and is stopped after {} s", limit.as_secs())
            }
            (_, Ending::TooMuchOutput) => "prints without end".to_string(),
            (_, Ending::Exited(status)) => format!("fails ({status})"),
        };
        format!("the {} itself {how}", self.role)
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_programs_suffix_may_be_left_out() {
        let folder = tempfile::tempdir().unwrap();
        let [bare, exe] = ["check", "check.exe"].map(|name| folder.path().join(name));
        assert_eq!(super::program_file(&bare, ".exe"), None);
        for file in [&bare, &exe] {
            std::fs::write(file, "").unwrap();
            assert_eq!(super::program_file(&bare, ".exe").as_ref(), Some(file));
        }
    }
}

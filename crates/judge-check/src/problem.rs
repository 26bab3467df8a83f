//! Running one binary and judging what it prints.

use crate::Checker;
use crate::referee::Referee;
use crate::text::excerpt;
use judge_run::{Case, Ending, Limits, Settings, Stdin, Verdict, decode};
use std::path::{Path, PathBuf};
use std::process::Output;
use std::time::Duration;

/// For fixed cases, which may be a problem's largest. Only there to end a hang or a flood: speed
/// is the benchmark's business.
const PATIENCE: Limits = Limits {
    time: Duration::from_secs(120),
    output_bytes: 1 << 30,
};

/// A binary under test. Its `check…` methods panic with a report when it fails, and cost one
/// run of the binary per input.
#[derive(Clone, Debug)]
pub struct Problem {
    pub(crate) name: String,
    pub(crate) binary: PathBuf,
    pub(crate) root: PathBuf,
    scratch: PathBuf,
    pub(crate) checker: Option<Checker>,
    pub(crate) is_plain: bool,
}

impl Problem {
    /// The problem `name`, solved by `binary`. `root` holds `testdata`, and failing inputs are
    /// saved under `scratch`. [`problem!`](crate::problem!) fills these in.
    pub fn new(
        name: &str,
        binary: impl AsRef<Path>,
        root: impl AsRef<Path>,
        scratch: impl AsRef<Path>,
    ) -> Self {
        let root = root.as_ref();
        // On Windows a canonical path starts with `\\?\`, which few programs understand.
        let whole = if cfg!(windows) {
            std::path::absolute(root)
        } else {
            root.canonicalize()
        };
        let root = whole.unwrap_or_else(|_| root.to_path_buf());
        let binary = match std::env::var_os("JUDGE_BIN_DIR") {
            Some(folder) => {
                (root.join(folder)).join(name.to_owned() + std::env::consts::EXE_SUFFIX)
            }
            None => binary.as_ref().to_path_buf(),
        };
        Problem {
            name: name.to_string(),
            binary,
            root,
            scratch: scratch.as_ref().to_path_buf(),
            checker: None,
            is_plain: false,
        }
    }

    /// Judges by `checker`, instead of comparing the tokens of each line or running the checker
    /// that `problem.cfg` names.
    pub fn with_checker(self, checker: Checker) -> Self {
        let checker = Some(checker);
        Problem { checker, ..self }
    }

    /// Judges as a contest does: line breaks count as spaces, and the problem may have no samples
    /// yet, or inputs without answers.
    pub fn plain(mut self) -> Self {
        self.is_plain = true;
        self
    }

    /// Checks that the answer to `input` is `expected`.
    #[track_caller]
    pub fn check(&self, input: &str, expected: impl ToString) {
        let mut referee = Referee::new(self);
        referee.jury.limits = PATIENCE;
        let case = Case::new(input, &expected.to_string());
        self.check_case(&referee, "a fixed case", &case, false);
    }

    /// Checks that `input` is refused: exit code 2, no answer, and one line on stderr that
    /// contains `message`.
    #[track_caller]
    pub fn check_rejects(&self, input: &str, message: &str) {
        let run = self.output(input.as_bytes());
        let stderr = String::from_utf8_lossy(&run.stderr);
        assert!(
            is_rejection(&run) && stderr.contains(message),
            "{}: expected an error with {message:?} for the input `{}`, got {run:?}",
            self.name,
            excerpt(input),
        );
    }

    /// A failing case is saved: among the samples if it `is_kept`, and else in the build folder.
    #[track_caller]
    pub(crate) fn check_case(&self, referee: &Referee, origin: &str, case: &Case, is_kept: bool) {
        let judged = referee
            .judge(case)
            .unwrap_or_else(|error| panic!("{error}"));
        let (trial, Some(fault)) = judged else {
            return;
        };
        let (name, details) = (&self.name, trial.details());
        if trial.verdict == Verdict::JuryFailure {
            panic!("{origin} is not judged, through no fault of {name}: {fault}\n{details}");
        }
        let folder = if is_kept {
            self.sample_folder()
        } else {
            self.scratch.join(name)
        };
        let saved = match case.keep(&folder) {
            Ok(path) if is_kept => format!("kept among the samples as {}", path.display()),
            Ok(path) => format!("replay: cargo run -q --bin {name} < '{}'", path.display()),
            Err(error) => error.to_string(),
        };
        panic!("{name} fails {origin}: {fault}\n{details}{saved}");
    }

    pub(crate) fn sample_folder(&self) -> PathBuf {
        self.root.join("testdata").join(&self.name)
    }

    pub(crate) fn settings(&self) -> Settings {
        Settings::load(&self.sample_folder()).unwrap_or_else(|error| panic!("{error}"))
    }

    /// What the binary does with `input`, which must not make it hang.
    #[track_caller]
    pub(crate) fn output(&self, input: &[u8]) -> Output {
        let run = judge_run::run(&self.binary, Stdin::Bytes(input), PATIENCE);
        let run =
            run.unwrap_or_else(|error| panic!("cannot run {}: {error}", self.binary.display()));
        let Ending::Exited(status) = run.ending else {
            let input = excerpt(&decode(input));
            panic!("{} is stopped on `{input}`: {:?}", self.name, run.ending);
        };
        Output {
            status,
            stdout: run.stdout,
            stderr: run.stderr,
        }
    }
}

pub(crate) fn is_rejection(run: &Output) -> bool {
    let stderr = String::from_utf8_lossy(&run.stderr);
    run.status.code() == Some(2)
        && run.stdout.is_empty()
        && stderr.starts_with("error: line ")
        && stderr.lines().count() == 1
}

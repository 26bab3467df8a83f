//! Running one binary and judging what it prints.

use crate::compare::first_difference;
use crate::text::{decode, excerpt};
use assert_cmd::Command;
use std::path::{Path, PathBuf};
use std::process::Output;
use std::time::Duration;

/// Only there to end a hang: speed is the benchmark's business.
const PATIENCE: Duration = Duration::from_secs(120);

/// Judges an answer where several are right. It gets the input, the program's output and one
/// right output, and says what is wrong, if anything.
pub type Checker = fn(input: &str, output: &str, expected: &str) -> Result<(), String>;

/// A binary under test. Its `check…` methods panic with a report when it fails, and cost one
/// run of the binary per input.
#[derive(Clone, Debug)]
pub struct Problem {
    pub(crate) name: String,
    binary: PathBuf,
    pub(crate) root: PathBuf,
    scratch: PathBuf,
    checker: Checker,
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
        let root = root.canonicalize().unwrap_or_else(|_| root.to_path_buf());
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
            checker: |_, output, expected| first_difference(output, expected),
        }
    }

    /// Judges by `checker`, instead of comparing the tokens of each line.
    pub fn with_checker(self, checker: Checker) -> Self {
        Problem { checker, ..self }
    }

    /// Checks that the answer to `input` is `expected`.
    #[track_caller]
    pub fn check(&self, input: &str, expected: impl ToString) {
        self.check_case("a fixed case", input, &expected.to_string());
    }

    /// Checks that `input` is refused: exit code 2, no answer, and one line on stderr that
    /// contains `message`.
    #[track_caller]
    pub fn check_rejects(&self, input: &str, message: &str) {
        let run = self.run(input.as_bytes());
        let stderr = String::from_utf8_lossy(&run.stderr);
        assert!(
            is_rejection(&run) && stderr.contains(message),
            "{}: expected an error with {message:?} for the input {:?}, got {run:?}",
            self.name,
            excerpt(input),
        );
    }

    #[track_caller]
    pub(crate) fn check_case(&self, origin: &str, input: &str, expected: &str) {
        if let Err(fault) = self.judge(input.as_bytes(), expected) {
            let name = &self.name;
            let saved = self.save(input, expected);
            panic!(
                "{name} fails {origin}: {fault}\ninput:\n{}\nreplay: cargo run -q --bin {name} < '{}'",
                excerpt(input.trim_end()),
                saved.display(),
            );
        }
    }

    pub(crate) fn judge(&self, input: &[u8], expected: &str) -> Result<(), String> {
        let run = self.run(input);
        if !run.status.success() {
            let stderr = String::from_utf8_lossy(&run.stderr);
            return Err(format!("{}\n{}", run.status, excerpt(stderr.trim_end())));
        }
        (self.checker)(&decode(input), &decode(&run.stdout), expected)
    }

    pub(crate) fn run(&self, input: &[u8]) -> Output {
        let mut command = Command::new(&self.binary);
        let run = command.write_stdin(input).timeout(PATIENCE).output();
        run.unwrap_or_else(|error| panic!("cannot run {}: {error}", self.binary.display()))
    }

    /// Saves a case as a sample pair, named by its content so that it replaces no other.
    fn save(&self, input: &str, expected: &str) -> PathBuf {
        use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
        let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one((input, expected));
        let folder = self.scratch.join(&self.name);
        let path = folder.join(format!("failure-{:08x}.in", hash as u32));
        std::fs::create_dir_all(&folder)
            .and_then(|()| std::fs::write(&path, input))
            .and_then(|()| {
                let answer = format!("{}\n", expected.trim_end());
                std::fs::write(path.with_extension("out"), answer)
            })
            .unwrap_or_else(|error| panic!("cannot save {}: {error}", path.display()));
        path
    }
}

pub(crate) fn is_rejection(run: &Output) -> bool {
    let stderr = String::from_utf8_lossy(&run.stderr);
    run.status.code() == Some(2)
        && run.stdout.is_empty()
        && stderr.starts_with("error: line ")
        && stderr.lines().count() == 1
}

//! How one problem is judged, as stored beside its samples.

use crate::text::{decode, printable};
use crate::{Comparison, Helper, Limits};
use std::path::Path;
use std::time::Duration;
use std::{fmt, io};

/// The contents of `testdata/NAME/problem.cfg`: lines of `key = value`, and comments after `#`.
/// It displays as that file.
///
/// ```
/// let settings: judge_run::Settings = "time-limit = 2.5\nignore-case = true".parse().unwrap();
/// assert_eq!(settings.limits().time.as_millis(), 2500);
/// assert_eq!(settings.to_string().parse(), Ok(settings));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Settings {
    /// `title`: with the link, it tells a problem from another of the same name.
    pub title: Option<String>,
    /// `link`: the statement's address.
    pub link: Option<String>,
    /// `time-limit`, in seconds.
    pub time_limit: Option<Duration>,
    /// `epsilon`: see [`Comparison::epsilon`].
    pub epsilon: Option<f64>,
    /// `ignore-case`: see [`Comparison::ignore_case`].
    pub ignore_case: bool,
    /// `interactive`: the samples are transcripts, which a right solution need not repeat.
    pub interactive: bool,
    /// `memory-limit`, in megabytes of 2^20 bytes.
    pub memory_limit: Option<u64>,
    /// `checker`: it judges the output, in place of the comparison of tokens.
    pub checker: Option<Helper>,
    /// `interactor`: it talks to the solution, and judges it.
    pub interactor: Option<Helper>,
    /// `input-file`: the name of the file that the solution reads in place of stdin.
    pub input_file: Option<String>,
    /// `output-file`: the name of the file that it writes in place of stdout.
    pub output_file: Option<String>,
    /// `output-validator`: a checker by Kattis's convention, or an interactor if the problem is
    /// `interactive` and has no other.
    pub output_validator: Option<Helper>,
    /// `generator`: for a stress test, it prints an input when it is given a seed.
    pub generator: Option<Helper>,
    /// `brute`: it reads what the generator printed, and prints the answer.
    pub brute: Option<Helper>,
}

impl Settings {
    /// The name of the file within a folder of samples.
    pub const FILE: &str = "problem.cfg";

    /// The settings in `folder`, or the defaults if it has none. A hidden `.problem.cfg` is read
    /// too, before the other, and so are `Problem.cfg` and Notepad's `problem.cfg.txt`.
    /// O(the folder's entries, and the files' length).
    ///
    /// # Errors
    /// If the file cannot be read or understood. The error names the file and the line.
    pub fn load(folder: &Path) -> io::Result<Self> {
        Settings::default().overlaid(folder)
    }

    /// These settings, with each key that the file in `folder` has taken from there. It costs
    /// and fails as [`load`](Self::load) does.
    pub fn overlaid(self, folder: &Path) -> io::Result<Self> {
        let entries = folder.read_dir().into_iter().flatten().flatten();
        let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
        let mut names: Vec<String> = names.filter(|name| Self::is_file_name(name)).collect();
        names.sort_by_key(|name| (name == Self::FILE, name.clone()));
        names.iter().try_fold(self, |settings, name| {
            let path = folder.join(name);
            let bytes = std::fs::read(&path).map_err(|error| error.to_string());
            let settings = bytes.and_then(|bytes| settings.with_lines(&decode(&bytes), folder));
            settings.map_err(|fault| io::Error::other(format!("{}: {fault}", path.display())))
        })
    }

    pub(crate) fn is_file_name(name: &str) -> bool {
        let name = name.to_ascii_lowercase();
        // `oj test` refuses a folder that has any other file beside the samples, unless it is hidden.
        let name = name.strip_prefix('.').unwrap_or(&name);
        name.trim_end_matches(".txt") == Self::FILE
    }

    /// Whether the samples can be judged: an interactive problem needs an interactor. O(1).
    pub fn can_judge_samples(&self) -> bool {
        !self.interactive || self.has_dialogue()
    }

    /// Whether an interactor or an output validator talks to the solution. O(1).
    pub fn has_dialogue(&self) -> bool {
        self.interactor.is_some() || self.interactive && self.output_validator.is_some()
    }

    /// Whether a checker, an interactor or an output validator gives the verdicts. O(1).
    pub fn has_judging_helper(&self) -> bool {
        self.checker.is_some() || self.interactor.is_some() || self.output_validator.is_some()
    }

    /// The default limits, with this problem's time limit if it has one. O(1).
    pub fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        limits.time = self.time_limit.unwrap_or(limits.time);
        limits
    }

    /// How this problem's outputs are compared. O(1).
    pub fn comparison(&self) -> Comparison {
        Comparison {
            epsilon: self.epsilon,
            ignore_case: self.ignore_case,
            same_lines: false,
        }
    }

    fn with_lines(mut self, text: &str, folder: &Path) -> Result<Self, String> {
        for (line, number) in text.lines().map(str::trim).zip(1..) {
            if !line.is_empty() && !line.starts_with('#') {
                (self.set(line, folder)).map_err(|fault| format!("line {number}: {fault}"))?;
            }
        }
        Ok(self)
    }

    fn set(&mut self, line: &str, folder: &Path) -> Result<(), String> {
        let (key, value) = line.split_once('=').ok_or("expected `key = value`")?;
        let text = value.trim();
        let word = text.split('#').next().unwrap_or_default().trim();
        let flag = || word.parse().map_err(|_| "expected `true` or `false`");
        match key.trim() {
            "title" => self.title = Some(text.to_string()),
            "link" => self.link = Some(text.to_string()),
            "time-limit" => self.time_limit = Some(parse_seconds(word)?),
            "epsilon" => self.epsilon = Some(parse_epsilon(word)?),
            "ignore-case" => self.ignore_case = flag()?,
            "interactive" => self.interactive = flag()?,
            "memory-limit" => self.memory_limit = Some(parse_megabytes(word)?),
            "checker" => self.checker = Some(Helper::new(text, folder)?),
            "interactor" => self.interactor = Some(Helper::new(text, folder)?),
            "input-file" => self.input_file = Some(parse_file_name(word)?),
            "output-file" => self.output_file = Some(parse_file_name(word)?),
            "output-validator" => self.output_validator = Some(Helper::new(text, folder)?),
            "generator" => self.generator = Some(Helper::new(text, folder)?),
            "brute" => self.brute = Some(Helper::new(text, folder)?),
            unknown => {
                let known = "title, link, time-limit, memory-limit, epsilon, ignore-case, \
                    checker, interactive, interactor, output-validator, input-file, output-file, \
                    generator or brute";
                return Err(format!(
                    "expected {known}, found `{}`",
                    printable(unknown, 40)
                ));
            }
        }
        Ok(())
    }
}

impl std::str::FromStr for Settings {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        Settings::default().with_lines(text, Path::new("."))
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, file: &mut fmt::Formatter) -> fmt::Result {
        let mut line = |key: &str, value: Option<String>| match value {
            Some(value) => writeln!(file, "{key} = {}", printable(&value, usize::MAX)),
            None => Ok(()),
        };
        let seconds = self.time_limit.map(|limit| limit.as_secs_f64().to_string());
        line("title", self.title.clone())?;
        line("link", self.link.clone())?;
        line("time-limit", seconds)?;
        line("memory-limit", self.memory_limit.map(|it| it.to_string()))?;
        line("epsilon", self.epsilon.map(|epsilon| epsilon.to_string()))?;
        line("ignore-case", self.ignore_case.then(|| "true".into()))?;
        let command = |helper: &Option<Helper>| helper.as_ref().map(Helper::to_string);
        line("checker", command(&self.checker))?;
        line("interactive", self.interactive.then(|| "true".into()))?;
        line("interactor", command(&self.interactor))?;
        line("input-file", self.input_file.clone())?;
        line("output-file", self.output_file.clone())?;
        line("output-validator", command(&self.output_validator))?;
        line("generator", command(&self.generator))?;
        line("brute", command(&self.brute))
    }
}

/// A positive number of seconds, such as `2.5`, or what is wrong with `text`. O(length).
pub fn parse_seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    let duration = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.ok_or_else(|| "expected a positive number of seconds".into())
}

/// A positive whole number of megabytes, such as `256`, or what is wrong with `text`. O(length).
pub fn parse_megabytes(text: &str) -> Result<u64, String> {
    let megabytes = text.parse().ok().filter(|&megabytes| megabytes > 0);
    megabytes.ok_or_else(|| "expected a positive whole number of megabytes".into())
}

/// A name that leads out of no folder on any system, or what is wrong with `text`. O(length).
pub fn parse_file_name(text: &str) -> Result<String, String> {
    let is_allowed = |character: char| character.is_alphanumeric() || "._-+ ".contains(character);
    let is_name = text.chars().all(is_allowed) && text.chars().any(char::is_alphanumeric);
    match is_name && text.len() <= 200 {
        true => Ok(text.to_string()),
        false => Err("expected a file's name with no folder, such as input.txt".into()),
    }
}

/// An allowed error, such as `1e-6`, or what is wrong with `text`. O(length).
pub fn parse_epsilon(text: &str) -> Result<f64, String> {
    let epsilon = text.parse().ok();
    let epsilon = epsilon.filter(|epsilon| (0.0..f64::INFINITY).contains(epsilon));
    epsilon.ok_or_else(|| "expected an allowed error such as 1e-6".into())
}

#[cfg(test)]
mod tests {
    use super::Settings;

    #[test]
    fn a_hash_starts_a_comment_except_in_text() {
        let text = "# mine\ntitle = #1. A = B\n\nepsilon = 1e-6 # relative";
        let settings: Settings = text.parse().unwrap();
        assert_eq!(settings.title.as_deref(), Some("#1. A = B"));
        assert_eq!(settings.comparison().epsilon, Some(1e-6));
        assert_eq!(settings.limits().time.as_secs(), 5);
    }

    #[test]
    fn files_of_other_names_are_read_first() {
        let folder = tempfile::tempdir().unwrap();
        let write = |name, text| std::fs::write(folder.path().join(name), text).unwrap();
        write(".problem.cfg", "epsilon = 0.5\nmemory-limit = 64");
        write("Problem.CFG.txt", "time-limit = 2\nmemory-limit = 32");
        write("problem.cfg", "memory-limit = 128");
        write("problem.cfg.bak", "ignore-case = true");
        let settings = Settings::load(folder.path()).unwrap().to_string();
        assert_eq!(
            settings,
            "time-limit = 2\nmemory-limit = 128\nepsilon = 0.5\n"
        );
    }

    #[test]
    fn every_key_is_written_as_it_is_read() {
        let text = "title = A\nlink = b\ntime-limit = 2\nmemory-limit = 256\nepsilon = 0.5\n\
            ignore-case = true\nchecker = python 'my check.py'\ninteractive = true\n\
            interactor = talk.rs\ninput-file = milk.in\noutput-file = milk.out\n\
            output-validator = v\ngenerator = g 5\nbrute = b.rs\n";
        assert_eq!(text.parse::<Settings>().unwrap().to_string(), text);
    }

    #[test]
    fn a_bad_line_is_named() {
        for line in [
            "time-limit",
            "time-limit = 0",
            "time-limit = 1e99",
            "time-limit = nan",
            "epsilon = -1",
            "epsilon = nan",
            "ignore-case = yes",
            "timelimit = 1",
            "memory-limit = 0",
            "memory-limit = 256 MB",
            "checker =",
            "checker = # none",
            "interactor = 'open",
            "input-file =",
            "input-file = ..",
            "input-file = ../a",
            "output-file = /tmp/a",
            "output-file = C:a",
            "output-file = a\\b",
        ] {
            let fault = format!("\n{line}").parse::<Settings>().unwrap_err();
            assert!(fault.starts_with("line 2: expected "), "{line}: {fault}");
        }
    }
}

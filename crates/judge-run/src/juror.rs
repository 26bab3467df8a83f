//! Checkers, interactors and output validators: how each is called, and what its ending means.

use crate::helper::Ready;
use crate::run::Outcome;
use crate::scratch::Scratch;
use crate::text::{decode, ending, printable};
use crate::{Case, Stdin, Trial, Verdict};
use std::path::{MAIN_SEPARATOR, PathBuf};
use std::time::Duration;
use std::{fs, io};

const SHOWN_BYTES: usize = 300;
/// What Python raises on reading past the end, and on text of the wrong form.
const MISREADINGS: [&str; 3] = ["EOFError", "ValueError", "UnicodeDecodeError"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Convention {
    /// `COMMAND input output answer`, with messages on stderr.
    Testlib,
    /// `COMMAND input answer feedback/`, with the output on stdin and messages in that folder.
    Kattis,
}

impl Convention {
    /// What each exit code means.
    pub(crate) fn verdict(self, code: Option<i32>, stderr: &str) -> Verdict {
        use Convention::{Kattis, Testlib};
        match (self, code) {
            // testlib exits with the score itself, which may be any of the codes below.
            (Testlib, Some(_)) if stderr.contains("partially correct") => Verdict::PartialScore,
            (Testlib, Some(7)) if has_line(stderr, "points ") => Verdict::PartialScore,
            (Testlib, Some(1)) if is_python_crash(stderr) => Verdict::JuryFailure,
            (Testlib, Some(0)) | (Kattis, Some(42)) => Verdict::Accepted,
            (Testlib, Some(1 | 2 | 4 | 8)) | (Kattis, Some(43)) => Verdict::WrongAnswer,
            _ => Verdict::JuryFailure,
        }
    }
}

/// Python exits with 1 on any exception. Only a failed `assert` is meant as a verdict.
fn is_python_crash(stderr: &str) -> bool {
    has_line(stderr, "  File \"") && !has_line(stderr, "AssertionError")
}

fn has_line(text: &str, start: &str) -> bool {
    text.lines().any(|line| line.starts_with(start))
}

/// The files for a juror. The solution's own folder is another, so it cannot reach them by name.
pub(crate) struct Papers(Scratch);

impl Papers {
    pub(crate) fn new(case: &Case, output: &[u8]) -> io::Result<Self> {
        let folder = Scratch::new()?;
        fs::write(folder.path("input"), &case.input)?;
        fs::write(folder.path("output"), output)?;
        fs::write(folder.path("answer"), case.answer_or_nothing())?;
        fs::create_dir(folder.path("feedback"))?;
        Ok(Papers(folder))
    }

    /// A file that is missing reads as empty.
    pub(crate) fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path(name)).unwrap_or_default()
    }
}

/// A helper that gives verdicts.
#[derive(Clone, Debug)]
pub(crate) struct Juror {
    pub(crate) helper: Ready,
    pub(crate) convention: Convention,
}

impl Juror {
    /// The files in `papers` that it gets. Only a testlib interactor can do without the answer.
    pub(crate) fn arguments(&self, papers: &Papers, with_answer: bool) -> Vec<PathBuf> {
        let feedback = format!("feedback{MAIN_SEPARATOR}");
        let files: &[&str] = match self.convention {
            Convention::Testlib if with_answer => &["input", "output", "answer"],
            Convention::Testlib => &["input", "output"],
            Convention::Kattis => &["input", "answer", &feedback],
        };
        files.iter().map(|name| papers.0.path(name)).collect()
    }

    /// Runs as a checker, and gives `trial` its verdict.
    pub(crate) fn check(
        &self,
        papers: &Papers,
        time: Duration,
        trial: &mut Trial,
    ) -> io::Result<()> {
        let output = papers.0.path("output");
        let stdin = match self.convention {
            Convention::Testlib => Stdin::Bytes(b""),
            Convention::Kattis => Stdin::File(&output),
        };
        let outcome = self
            .helper
            .run(&self.arguments(papers, true), stdin, time)?;
        self.rule(&outcome, papers, false, trial);
        if trial.expected.is_none() {
            let role = self.helper.role;
            let note = format!("note: there is no expected output, so the {role} got an empty one");
            trial.notes.push(note);
        }
        Ok(())
    }

    /// Gives `trial` the verdict that this helper's run stands for. An interactor that
    /// `has_listened` may have crashed on what the solution said, or left unsaid.
    pub(crate) fn rule(
        &self,
        outcome: &Outcome,
        papers: &Papers,
        has_listened: bool,
        trial: &mut Trial,
    ) {
        let (role, run) = (self.helper.role, &outcome.run);
        let feedback = |name| decode(&papers.read(&format!("feedback/{name}")));
        let stderr = decode(&run.stderr);
        let score = feedback("score.txt") + &feedback("score_multiplier.txt");
        let code = run.code().filter(|_| outcome.memory_fault.is_none());
        let is_testlib = self.convention == Convention::Testlib;
        let is_misled = has_listened && MISREADINGS.iter().any(|it| has_line(&stderr, it));
        let verdict = self.convention.verdict(code, &stderr);
        (trial.verdict, trial.reason) = match verdict {
            Verdict::Accepted if score.trim().is_empty() => (verdict, String::new()),
            // Only the problem's statement says which score is full.
            Verdict::Accepted | Verdict::PartialScore => {
                (Verdict::PartialScore, format!("the {role} gives a score"))
            }
            Verdict::WrongAnswer => (verdict, format!("the {role} rejects it")),
            _ if is_testlib && is_misled && code == Some(1) => {
                let reason = format!("the {role} does not get the line that it expects");
                (Verdict::WrongAnswer, reason)
            }
            _ => (verdict, self.helper.failure(outcome)),
        };
        if is_testlib && matches!(code, Some(42 | 43)) && verdict == Verdict::JuryFailure {
            let hint = "hint: 42 and 43 are Kattis's codes; name it as an `output-validator`";
            trial.notes.push(hint.to_string());
        }

        let (stdout, message) = (decode(&run.stdout), feedback("judgemessage.txt"));
        let said = [stdout, stderr, message, score];
        let said = said.iter().map(|it| it.trim()).filter(|it| !it.is_empty());
        let said = Vec::from_iter(said).join("\n");
        if said.is_empty() {
        } else if trial.verdict == Verdict::Accepted {
            let said = printable(&said, SHOWN_BYTES);
            trial.notes.push(format!("{role}: {said}"));
        } else if said.len() > SHOWN_BYTES || said.contains('\n') {
            trial.comment = Some((role, ending(&said)));
        } else {
            trial.reason += &format!(": {}", printable(&said, SHOWN_BYTES));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Convention::{Kattis, Testlib};

    #[test]
    fn each_exit_code_has_its_meaning() {
        let traceback = "Traceback:\n  File \"a.py\", line 1\n";
        for (convention, codes, stderr, due) in [
            (Testlib, &[0][..], "ok 3 points ", "AC"),
            (Testlib, &[1, 2, 4, 8], "", "WA"),
            (Testlib, &[3, 7, 42, 43, 101], "", "FAIL"),
            (Testlib, &[0, 1, 3, 50], "partially correct (1) close", "PC"),
            (Testlib, &[0], "n=5 partially correct (0)", "PC"),
            (Testlib, &[7], "debug\npoints 0.5 close", "PC"),
            (Testlib, &[1], &format!("{traceback}NameError"), "FAIL"),
            (Testlib, &[1], &format!("{traceback}AssertionError"), "WA"),
            (Kattis, &[42], "", "AC"),
            (Kattis, &[43], "", "WA"),
            (Kattis, &[0, 1, 2], "", "FAIL"),
        ] {
            for &code in codes {
                let verdict = convention.verdict(Some(code), stderr).to_string();
                assert_eq!(verdict, due, "{convention:?} {code} {stderr}");
            }
        }
    }
}

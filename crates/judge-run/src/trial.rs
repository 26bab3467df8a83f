//! One run on one input: its verdict, and what to show when it fails.

use crate::run::Outcome;
use crate::text::{decode, ending, excerpt, verbatim};
use crate::{Build, Case, Comparison, Difference, Ending, Jury, Limits, Run, Sample};
use std::path::Path;
use std::{fmt, io};

/// Once a [`Reporter`] has shown this much, later failures get only their line.
const REPORT_BYTES: usize = 8000;

/// A judge's verdict. It displays as the judges abbreviate it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// `AC`
    Accepted,
    /// `WA`
    WrongAnswer,
    /// `RE`
    RuntimeError,
    /// `TLE`
    TimeLimitExceeded,
    /// `OLE`
    OutputLimitExceeded,
    /// `??`: the program ended well, but there is no answer to compare with.
    Unjudged,
    /// `MLE`
    MemoryLimitExceeded,
    /// `FAIL`: the checker or the interactor failed, which says nothing about the solution.
    JuryFailure,
    /// `PC`: the checker gave a score in place of a verdict, and the run does not pass.
    PartialScore,
}

impl fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(match self {
            Verdict::Accepted => "AC",
            Verdict::WrongAnswer => "WA",
            Verdict::RuntimeError => "RE",
            Verdict::TimeLimitExceeded => "TLE",
            Verdict::OutputLimitExceeded => "OLE",
            Verdict::Unjudged => "??",
            Verdict::MemoryLimitExceeded => "MLE",
            Verdict::JuryFailure => "FAIL",
            Verdict::PartialScore => "PC",
        })
    }
}

/// A run, judged.
#[derive(Clone, Debug)]
pub struct Trial {
    /// What the program did. Where an output file is judged, that stands as its stdout.
    pub run: Run,
    /// The input, decoded.
    pub input: String,
    /// The answer, decoded.
    pub expected: Option<String>,
    /// What a judge would say.
    pub verdict: Verdict,
    /// Why the verdict is not `AC`; empty if it is.
    pub reason: String,
    /// The peak of resident memory in bytes, if it was measured.
    pub peak_bytes: Option<u64>,
    /// Lines to show whatever the verdict is: hints, and a checker's word on a right answer.
    pub notes: Vec<String>,
    /// What the solution and the interactor said, which is shown in place of the outputs.
    pub(crate) dialogue: Option<String>,
    /// The role of a helper, and what it wrote to stderr if `reason` does not hold it all.
    pub(crate) comment: Option<(&'static str, String)>,
    difference: Option<Difference>,
}

impl Trial {
    /// Runs `program` on `sample`, and judges it. Costs that run, and memory for the sample. The
    /// output limit is raised to twice the answer's length, if that is more.
    ///
    /// # Errors
    /// If a file cannot be read or the program cannot be started. The error names the file.
    pub fn of_sample(
        program: &Path,
        sample: &Sample,
        limits: Limits,
        comparison: Comparison,
    ) -> io::Result<Self> {
        let mut jury = Jury::default();
        (jury.limits, jury.comparison) = (limits, comparison);
        jury.judge(Build::Local(program), &Case::read(sample)?)
    }

    /// Judges a run on `input`. O(the length of the outputs).
    pub fn judge(run: Run, input: String, expected: Option<String>, how: Comparison) -> Self {
        let outcome = Outcome {
            run,
            peak_bytes: None,
            memory_fault: None,
        };
        let mut trial = Trial::of_case(outcome, &Case::new("", ""));
        if let (Verdict::Unjudged, Some(answer)) = (trial.verdict, &expected) {
            trial.compare(how, &verbatim(&trial.run.stdout), answer.as_bytes());
        }
        (trial.input, trial.expected) = (input, expected);
        trial
    }

    /// Judges how the run ended. If it ended well, the verdict is `Unjudged`.
    pub(crate) fn of_case(outcome: Outcome, case: &Case) -> Self {
        let run = outcome.run;
        let (verdict, reason) = match (outcome.memory_fault, run.ending) {
            (Some(fault), _) => (Verdict::MemoryLimitExceeded, fault),
            (_, Ending::OutOfTime(limit)) => (
                Verdict::TimeLimitExceeded,
                format!("stopped at the time limit of {} s", limit.as_secs_f64()),
            ),
            (_, Ending::TooMuchOutput) => (
                Verdict::OutputLimitExceeded,
                format!("stopped after {} MiB of output", run.stdout.len() >> 20),
            ),
            (_, Ending::Exited(status)) if !status.success() => {
                (Verdict::RuntimeError, status.to_string())
            }
            _ => (Verdict::Unjudged, "no expected output".to_string()),
        };
        Trial {
            run,
            input: decode(&case.input),
            expected: case.answer.as_deref().map(decode),
            verdict,
            reason,
            peak_bytes: outcome.peak_bytes,
            notes: Vec::new(),
            dialogue: None,
            comment: None,
            difference: None,
        }
    }

    /// Judges `output` by its tokens.
    pub(crate) fn compare(&mut self, how: Comparison, output: &str, answer: &[u8]) {
        let answer = verbatim(answer);
        self.difference = how.first_difference(output, &answer);
        (self.verdict, self.reason) = match &self.difference {
            Some(difference) => (Verdict::WrongAnswer, difference.to_string()),
            None => (Verdict::Accepted, String::new()),
        };
        let remedy = (self.difference.as_ref()).and_then(|_| how.remedy(output, &answer));
        self.notes.extend(remedy.map(|flags| {
            format!("hint: the output would pass with `{flags}`, if the statement allows that")
        }));
    }

    /// Whether an overflow check ended the run, which a judge's build would not have. O(stderr).
    pub fn has_overflowed(&self) -> bool {
        let is_overflow =
            |line: &str| line.starts_with("attempt to ") && line.ends_with(" with overflow");
        self.verdict == Verdict::RuntimeError && decode(&self.run.stderr).lines().any(is_overflow)
    }

    /// The last lines of stderr, fit for a terminal. O(its length).
    pub fn end_of_stderr(&self) -> String {
        ending(&decode(&self.run.stderr))
    }

    /// The input, both outputs around their first difference or else the dialogue, what a helper
    /// said, and the end of stderr, in at most 8 KB. O(their length).
    pub fn details(&self) -> String {
        let difference = self.difference.as_ref();
        let mut sections = vec![("input", excerpt(&self.input, 0))];
        if let Some(dialogue) = &self.dialogue {
            sections.push(("dialogue", dialogue.clone()));
        } else {
            if let Some(expected) = &self.expected {
                let focus = difference.map_or(0, |it| it.expected_offset);
                sections.push(("expected", excerpt(expected, focus)));
            }
            let focus = difference.map_or(0, |it| it.output_offset);
            sections.push(("output", excerpt(&verbatim(&self.run.stdout), focus)));
        }
        sections.extend(self.comment.clone());
        if !self.run.stderr.is_empty() {
            sections.push(("stderr", self.end_of_stderr()));
        }
        let section = |(title, text): (&str, String)| match text.is_empty() {
            true => format!("{title}: (empty)\n"),
            false => format!("{title}:\n{text}\n"),
        };
        sections.into_iter().map(section).collect()
    }
}

pub(crate) fn cannot(action: &str, path: &Path, error: io::Error) -> io::Error {
    let message = format!("cannot {action} {}: {error}", path.display());
    io::Error::new(error.kind(), message)
}

/// Keeps a report of many failures short: their details come to at most 16 KB in all.
#[derive(Clone, Debug, Default)]
pub struct Reporter {
    bytes_shown: usize,
}

impl Reporter {
    /// The [details](Trial::details) of `trial`, or nothing if it passed or enough has been shown.
    pub fn details(&mut self, trial: &Trial) -> String {
        if trial.verdict == Verdict::Accepted || self.bytes_shown >= REPORT_BYTES {
            return String::new();
        }
        let details = trial.details();
        self.bytes_shown += details.len();
        details
    }
}

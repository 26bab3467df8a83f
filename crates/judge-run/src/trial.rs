//! One run on one input: its verdict, and what to show when it fails.

use crate::text::{decode, ending, excerpt};
use crate::{Comparison, Difference, Ending, Limits, Run, Sample, Stdin, run};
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
        })
    }
}

/// A run, judged.
#[derive(Clone, Debug)]
pub struct Trial {
    /// What the program did.
    pub run: Run,
    /// The input, decoded.
    pub input: String,
    /// The answer, decoded.
    pub expected: Option<String>,
    /// What a judge would say.
    pub verdict: Verdict,
    /// Why the verdict is not `AC`; empty if it is.
    pub reason: String,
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
        mut limits: Limits,
        comparison: Comparison,
    ) -> io::Result<Self> {
        let read = |path: &Path| match std::fs::read(path) {
            Ok(bytes) => Ok(decode(&bytes)),
            Err(error) => Err(cannot("read", path, error)),
        };
        let input = read(&sample.input)?;
        let expected = sample.expected.as_deref().map(read).transpose()?;
        let answer_bytes = expected.as_ref().map_or(0, String::len);
        limits.output_bytes = limits.output_bytes.max(2 * answer_bytes);
        let run = run(program, Stdin::File(&sample.input), limits);
        let run = run.map_err(|error| cannot("run", program, error))?;
        Ok(Trial::judge(run, input, expected, comparison))
    }

    /// Judges a run on `input`. O(the length of the outputs).
    pub fn judge(run: Run, input: String, expected: Option<String>, how: Comparison) -> Self {
        let mut difference = None;
        let (verdict, reason) = match (run.ending, &expected) {
            (Ending::OutOfTime(limit), _) => (
                Verdict::TimeLimitExceeded,
                format!("stopped at the time limit of {} s", limit.as_secs_f64()),
            ),
            (Ending::TooMuchOutput, _) => (
                Verdict::OutputLimitExceeded,
                format!("stopped after {} MiB of output", run.stdout.len() >> 20),
            ),
            (Ending::Exited(status), _) if !status.success() => {
                (Verdict::RuntimeError, status.to_string())
            }
            (_, None) => (Verdict::Unjudged, "no expected output".to_string()),
            (_, Some(expected)) => {
                difference = how.first_difference(&decode(&run.stdout), expected);
                match &difference {
                    Some(difference) => (Verdict::WrongAnswer, difference.to_string()),
                    None => (Verdict::Accepted, String::new()),
                }
            }
        };
        Trial {
            run,
            input,
            expected,
            verdict,
            reason,
            difference,
        }
    }

    /// The input, both outputs around their first difference, and the end of stderr, in at most
    /// 7 KB. O(their length).
    pub fn details(&self) -> String {
        let difference = self.difference.as_ref();
        let mut sections = vec![("input", excerpt(&self.input, 0))];
        if let Some(expected) = &self.expected {
            let focus = difference.map_or(0, |it| it.expected_offset);
            sections.push(("expected", excerpt(expected, focus)));
        }
        let focus = difference.map_or(0, |it| it.output_offset);
        sections.push(("output", excerpt(&decode(&self.run.stdout), focus)));
        if !self.run.stderr.is_empty() {
            sections.push(("stderr", ending(&decode(&self.run.stderr))));
        }
        let section = |(title, text): (&str, String)| match text.is_empty() {
            true => format!("{title}: (empty)\n"),
            false => format!("{title}:\n{text}\n"),
        };
        sections.into_iter().map(section).collect()
    }
}

fn cannot(action: &str, path: &Path, error: io::Error) -> io::Error {
    let message = format!("cannot {action} {}: {error}", path.display());
    io::Error::new(error.kind(), message)
}

/// Keeps a report of many failures short: their details come to at most 15 KB in all.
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

//! The report on a solution's samples, which stays short however many there are.

use crate::verdicts;
use anyhow::{Result, ensure};
use judge_run::{Reporter, Trial, Verdict};
use std::collections::HashSet;
use std::io::Write;

/// Past this much, a report only counts the samples that pass, and then those that fail.
const LISTED_BYTES: usize = 15_000;
const REPORT_BYTES: usize = 19_000;

#[derive(Default)]
pub struct Report {
    reporter: Reporter,
    hints_given: HashSet<String>,
    samples: usize,
    accepted: usize,
    /// The samples on which a checker or an interactor failed.
    undecided: usize,
    unlisted: usize,
    bytes_shown: usize,
}

impl Report {
    pub fn add(&mut self, name: &str, trial: &Trial) {
        self.samples += 1;
        self.undecided += usize::from(trial.verdict == Verdict::JuryFailure);
        let line = verdicts::line(name, trial);
        let (mut entry, room) = if trial.verdict == Verdict::Accepted {
            self.accepted += 1;
            (format!("{line}\n"), LISTED_BYTES)
        } else {
            let details = self.reporter.details(trial);
            (format!("{line}\n{details}"), REPORT_BYTES)
        };
        for note in &trial.notes {
            if !note.starts_with("hint: ") || self.hints_given.insert(note.clone()) {
                entry += &format!("{note}\n");
            }
        }
        if self.bytes_shown + entry.len() <= room {
            self.bytes_shown += entry.len();
            show(&entry);
        } else {
            self.unlisted += 1;
        }
    }

    /// Fails unless every sample passed.
    pub fn finish(self) -> Result<()> {
        if self.unlisted > 0 {
            show(&format!("... and {} more\n", self.unlisted));
        }
        let mut summary = format!("{} of {} samples pass", self.accepted, self.samples);
        if self.undecided > 0 {
            let count = self.undecided;
            summary += &format!("; {count} could not be judged, through no fault of the solution");
        }
        ensure!(self.accepted == self.samples, summary);
        show(&format!("{summary}\n"));
        Ok(())
    }
}

/// The exit code tells the result even when nobody reads the report.
fn show(text: &str) {
    let _ = anstream::stdout().write_all(text.as_bytes());
}

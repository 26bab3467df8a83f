//! Running the samples of a problem.

use crate::Problem;
use crate::referee::Referee;
use judge_run::{Case, Reporter, Samples};
use std::io::Write;
use std::path::Path;

impl Problem {
    /// Checks every [sample](Samples) in `testdata/NAME`, and likewise under `JUDGE_SAMPLES`.
    ///
    /// Unless the problem is [plain](Self::plain), it also fails if `testdata` has no sample, or
    /// if an `.in` or `.out` file there lacks its partner. An interactive problem's samples are
    /// run only if it has an interactor, and need no answers.
    #[track_caller]
    pub fn check_samples(&self) {
        let mut folders = vec![self.sample_folder()];
        if let Some(extra) = std::env::var_os("JUDGE_SAMPLES") {
            let extra = self.root.join(extra);
            assert!(
                extra.is_dir(),
                "JUDGE_SAMPLES: {} is no folder",
                extra.display()
            );
            folders.push(extra.join(&self.name));
        }
        if !self.settings().can_judge_samples() {
            return println!("{} is interactive: its samples are not run", self.name);
        }
        let (referee, mut reporter) = (Referee::new(self), Reporter::default());
        let faults: Vec<String> = (folders.iter())
            .flat_map(|folder| self.faults_in(folder, &referee, &mut reporter))
            .collect();
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }

    fn faults_in(&self, folder: &Path, referee: &Referee, reporter: &mut Reporter) -> Vec<String> {
        let found = Samples::find(folder);
        let found = found.unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
        let mut faults = Vec::new();
        if !self.is_plain && !self.settings().has_dialogue() {
            faults = self.missing_files(folder, &found);
        }
        if let Some(note) = found.note_on_unused_files(folder)
            && faults.is_empty()
        {
            // `eprintln!` would be hidden by a test that passes.
            let _ = writeln!(std::io::stderr(), "{}: {note}", self.name);
        }
        for sample in &found.samples {
            match Case::read(sample).and_then(|case| referee.judge(&case)) {
                Ok((trial, fault)) => faults.extend(fault.map(|fault| {
                    let details = reporter.details(&trial);
                    format!("{details}{}: {fault}", sample.input.display())
                })),
                Err(error) => faults.push(error.to_string()),
            }
        }
        faults
    }

    fn missing_files(&self, folder: &Path, found: &Samples) -> Vec<String> {
        let unanswered = found.samples.iter().filter(|it| it.expected.is_none());
        let halves = unanswered.map(|sample| &sample.input);
        let partner = |half: &Path| match half.extension()?.to_str()? {
            "in" => Some(half.with_extension("out")),
            "out" => Some(half.with_extension("in")),
            _ => None,
        };
        let mut faults: Vec<String> = (halves.chain(&found.lone_answers))
            .filter(|half| half.parent() == Some(folder))
            .filter_map(|half| Some(format!("{} is missing", partner(half)?.display())))
            .collect();
        let has_samples = found.samples.iter().any(|it| it.expected.is_some());
        if !has_samples && folder == self.sample_folder() {
            faults.push(format!(
                "{} has no samples: add sample-1.in and sample-1.out to {}",
                self.name,
                folder.display()
            ));
        }
        faults
    }
}

//! A stress test from two programs: a generator and a brute force.

use super::builds::Builds;
use super::report::Report;
use crate::console::{print, report, shown};
use anyhow::{Context, Result, bail, ensure};
use judge_run::{Generator, Jury, Verdict};
use std::collections::HashSet;
use std::io::{IsTerminal, Write};
use std::path::Path;

/// Judges one case after another, and keeps the first that fails in `folder`.
pub fn run(generator: &Generator, builds: &Builds, jury: &Jury, folder: &Path) -> Result<()> {
    let (first, cases) = (setting("JUDGE_SEED", 1)?, setting("JUDGE_CASES", 100)?);
    ensure!(cases > 0, "JUDGE_CASES must be at least 1");
    let mut notes_given = HashSet::new();
    for done in 0..cases {
        let seed = first.wrapping_add(done);
        show_progress(done, cases);
        let blameless = || format!("seed {seed} is not judged, through no fault of the solution");
        let case = generator.case(seed).with_context(blameless)?;
        let trial = builds.judge(jury, &case)?;
        if trial.verdict == Verdict::Accepted {
            // What a checker says of each right answer would bury the rest.
            let notes = trial
                .notes
                .into_iter()
                .filter(|it| it.starts_with("note: "));
            (notes.filter(|it| notes_given.insert(it.clone()))).for_each(|it| report(&it));
            continue;
        }
        Report::default().add(&format!("seed {seed}"), &trial);
        ensure!(trial.verdict != Verdict::JuryFailure, blameless());
        let kept = shown(&case.keep(folder)?);
        bail!("seed {seed} fails, and is kept among the samples as {kept}");
    }
    print(&format!("{cases} of {cases} cases pass\n"))
}

fn setting(name: &str, default: u64) -> Result<u64> {
    std::env::var(name).map_or(Ok(default), |text| {
        (text.parse().ok()).with_context(|| format!("{name} must be a number, not `{text}`"))
    })
}

/// A terminal gets a count so short that any later line covers it. A log gets a line for each tenth.
fn show_progress(done: u64, cases: u64) {
    if std::io::stderr().is_terminal() {
        let _ = write!(std::io::stderr(), "{done} of {cases}\r");
    } else if done > 0 && done.is_multiple_of(cases.div_ceil(10)) {
        report(&format!("{done} of {cases} cases pass so far"));
    }
}

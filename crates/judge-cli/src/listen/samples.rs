//! Bringing a folder's samples up to date with a click. A pair is corrected or removed only while
//! both of its files are as a click wrote them.

use super::problem::Test;
use super::record::{Fingerprint, Written, write};
use crate::scaffold::{create_file, is_free};
use anyhow::Result;
use judge_run::{Samples, printable};
use std::path::{Path, PathBuf};

/// What a click wrote that left no record, as far as the files still show it. Adds to `notes` the
/// inputs in the places of `tests` that the judge does not have.
pub fn presumed(folder: &Path, tests: &[Test], notes: &mut Vec<String>) -> Vec<Written> {
    let mut sent = Vec::from_iter(numbered(tests));
    for number in 1..=tests.len() {
        let stored = Fingerprint::of_file(&path(folder, number, "in"));
        if stored.is_some_and(|input| sent.iter().all(|it| it.input != input)) {
            notes.push(format!(
                "the judge has no such input as sample-{number}.in; delete that pair unless it is yours"
            ));
        }
    }
    sent.retain(|pair| is_untouched(folder, pair));
    sent
}

fn numbered(tests: &[Test]) -> impl Iterator<Item = Written> {
    tests.iter().zip(1..).map(|(test, number)| Written {
        number,
        input: Fingerprint::of(&test.input),
        output: Fingerprint::of(&test.output),
    })
}

/// Stores `tests`, and replaces `last` with the pairs that stand for them. Returns how many are
/// new, and adds to `notes` what else to tell the user.
pub fn update(
    folder: &Path,
    tests: &[Test],
    last: &mut Vec<Written>,
    notes: &mut Vec<String>,
) -> Result<usize> {
    // A page that shows no samples has not withdrawn them.
    if tests.is_empty() {
        return Ok(0);
    }
    let mut old = std::mem::take(last);
    old.retain(|pair| !is_unused(folder, pair.number));
    let mut present = Vec::new();
    for sample in Samples::find(folder)?.samples {
        let is_ours = |pair: &Written| {
            sample.input == path(folder, pair.number, "in") && is_untouched(folder, pair)
        };
        if !old.iter().any(is_ours) {
            let output = sample.expected.as_deref().and_then(Fingerprint::of_file);
            present.push((Fingerprint::of_file(&sample.input), output, sample.name));
        }
    }

    // Those that came before claim their pairs first, so that no other overwrites one.
    let mut news = Vec::new();
    for (test, sent) in tests.iter().zip(numbered(tests)) {
        match take(&mut old, |it| {
            (it.input, it.output) == (sent.input, sent.output)
        }) {
            Some(pair) => last.push(pair),
            None => news.push((test, sent)),
        }
    }
    old.retain(|pair| is_untouched(folder, pair));
    let mut added = 0;
    for (test, sent) in news {
        let own = present
            .iter()
            .find(|(input, ..)| *input == Some(sent.input));
        let number = if let Some((_, output, name)) = own {
            if *output != Some(sent.output) {
                let name = printable(name, 100);
                notes.push(format!(
                    "the judge has another answer to {name}; yours stays, unless you delete the pair and click again"
                ));
            }
            continue;
        } else if let Some(pair) = take(&mut old, |it| it.input == sent.input)
            .or_else(|| take(&mut old, |it| it.number == sent.number))
        {
            write(&path(folder, pair.number, "in"), &test.input)?;
            write(&path(folder, pair.number, "out"), &test.output)?;
            notes.push(format!("corrected sample-{}", pair.number));
            pair.number
        } else {
            let number = (sent.number..).find(|&number| is_unused(folder, number));
            let number = number.expect("the numbers never run out");
            create_file(&path(folder, number, "in"), &test.input)?;
            create_file(&path(folder, number, "out"), &test.output)?;
            added += 1;
            number
        };
        last.push(Written { number, ..sent });
    }
    for Written { number, .. } in old {
        std::fs::remove_file(path(folder, number, "in"))?;
        std::fs::remove_file(path(folder, number, "out"))?;
        notes.push(format!(
            "removed sample-{number}, which the judge has withdrawn"
        ));
    }
    Ok(added)
}

fn take(pairs: &mut Vec<Written>, is_it: impl Fn(&Written) -> bool) -> Option<Written> {
    Some(pairs.remove(pairs.iter().position(is_it)?))
}

fn is_untouched(folder: &Path, pair: &Written) -> bool {
    let found = |end| Fingerprint::of_file(&path(folder, pair.number, end));
    found("in") == Some(pair.input) && found("out") == Some(pair.output)
}

fn is_unused(folder: &Path, number: usize) -> bool {
    ["in", "out", "ans"]
        .iter()
        .all(|end| is_free(&path(folder, number, end)))
}

fn path(folder: &Path, number: usize, end: &str) -> PathBuf {
    folder.join(format!("sample-{number}.{end}"))
}

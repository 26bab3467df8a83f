//! What a run gives away, beside its verdict.

use judge_run::{Settings, Trial, Verdict, decode, printable};
use std::path::Path;
use std::time::Duration;

/// Each `println!` is a system call, and so many of them begin to show in the time.
const MANY_LINES: usize = 10_000;
/// A run is slow past this, or past half of its limit.
const SLOW: Duration = Duration::from_millis(250);

/// A sample that is run alone shows its stderr even if it passes.
pub fn about(trial: &Trial, source: &Path, settings: &Settings, is_alone: bool) -> Vec<String> {
    let stderr = match trial.verdict {
        Verdict::Accepted if is_alone && !trial.run.stderr.is_empty() => {
            Some(format!("stderr:\n{}", trial.end_of_stderr()))
        }
        Verdict::Accepted => hidden_fault(trial),
        _ => None,
    };
    let hints = [stderr, slow_printing(trial, source, settings)];
    hints.into_iter().flatten().collect()
}

/// A warning from `judge-io` points at a fault that the sample happens to hide.
fn hidden_fault(trial: &Trial) -> Option<String> {
    let stderr = decode(&trial.run.stderr);
    let warning = stderr.lines().find(|line| line.starts_with("warning: "))?;
    Some(printable(warning, 300))
}

fn slow_printing(trial: &Trial, source: &Path, settings: &Settings) -> Option<String> {
    // A dialogue needs each line at once.
    let is_dialogue = settings.interactive || settings.interactor.is_some();
    if is_dialogue || trial.run.time < SLOW.min(settings.limits().time / 2) {
        return None;
    }
    let text = decode(&std::fs::read(source).ok()?);
    let code: Vec<&str> = (text.lines().filter_map(|line| line.split("//").next())).collect();
    let code = code.join("\n").replace("eprintln!", "");
    let is_bare = code.contains("println!") && !code.contains("fastout]");
    let lines = trial
        .run
        .stdout
        .iter()
        .filter(|&&byte| byte == b'\n')
        .count();
    (is_bare && lines >= MANY_LINES).then(|| {
        "hint: `println!` writes each line by itself, which is slow for so many. Put proconio's \
         `#[fastout]` on the function that prints"
            .to_string()
    })
}

//! `cargo judge test`: one solution, judged on its samples.

use crate::compile::{self, Build};
use crate::console::{report, shown};
use crate::workspace::Workspace;
use crate::{stress, traps, verdicts};
use anyhow::{Context, Result, ensure};
use clap::Args;
use judge_run::{Reporter, Sample, Samples, Settings, Trial, Verdict};
use judge_run::{decode, parse_epsilon, parse_seconds, printable};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Past this much, a report only counts the samples that pass, and then those that fail.
const LISTED_BYTES: usize = 15_000;
const REPORT_BYTES: usize = 19_000;

#[derive(Args)]
pub struct Options {
    /// A name from `cargo judge list`, or the path of that solution
    name: String,
    /// Stop each run after this long [default: the problem's own limit, else 5]
    #[arg(short, long, value_name = "SECONDS", value_parser = parse_seconds)]
    time_limit: Option<Duration>,
    /// Allow this absolute or relative error on real numbers, such as 1e-6
    #[arg(short, long, value_name = "EPS", value_parser = parse_epsilon)]
    epsilon: Option<f64>,
    /// Accept `Yes` for `YES`
    #[arg(long)]
    ignore_case: bool,
    /// Take the samples from here [default: testdata/NAME]
    #[arg(short, long, value_name = "DIR")]
    directory: Option<PathBuf>,
    /// Run the solution's test file, with its brute force
    #[arg(long, conflicts_with_all = ["epsilon", "ignore_case", "directory"])]
    stress: bool,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    let name = workspace.problem(&options.name)?;
    let binary = compile::solution(workspace, name, Build::Checked)?;
    traps::warn(&workspace.problems[name]);
    if options.stress {
        return stress::run(workspace, name, &binary, options.time_limit);
    }

    let own_folder = workspace.sample_folder(name);
    let mut settings = Settings::load(&own_folder)?;
    settings.time_limit = options.time_limit.or(settings.time_limit);
    settings.epsilon = options.epsilon.or(settings.epsilon);
    settings.ignore_case |= options.ignore_case;
    if settings.interactive {
        report(&format!(
            "warning: {name} is interactive, so a right solution may fail a sample"
        ));
    }
    let samples = find_samples(options.directory.as_ref(), &own_folder)?;
    judge(&binary, &samples, &settings)
}

fn find_samples(chosen: Option<&PathBuf>, own_folder: &Path) -> Result<Vec<Sample>> {
    let folder = chosen.map_or(own_folder, PathBuf::as_path);
    let found = Samples::find(folder).with_context(|| format!("cannot list {}", shown(folder)))?;
    if let Some(answer) = found.lone_answers.first() {
        report(&format!("warning: {} has no input", shown(answer)));
    }
    ensure!(
        !found.samples.is_empty(),
        "no samples in {}: put sample-1.in and sample-1.out {}",
        shown(folder),
        match chosen {
            Some(_) => format!("there, or in {}", shown(own_folder)),
            None => "there".to_string(),
        }
    );
    Ok(found.samples)
}

fn judge(binary: &Path, samples: &[Sample], settings: &Settings) -> Result<()> {
    // The exit code tells the result even when nobody reads the report.
    let show = |text: &str| drop(anstream::stdout().write_all(text.as_bytes()));
    let mut reporter = Reporter::default();
    let (mut accepted, mut unlisted, mut bytes_shown) = (0, 0, 0);
    for sample in samples {
        let trial = Trial::of_sample(binary, sample, settings.limits(), settings.comparison())?;
        let line = verdicts::line(sample, &trial);
        let (entry, room) = if trial.verdict == Verdict::Accepted {
            accepted += 1;
            (format!("{line}\n{}", warning_in(&trial)), LISTED_BYTES)
        } else {
            let details = reporter.details(&trial);
            (format!("{line}: {}\n{details}", trial.reason), REPORT_BYTES)
        };
        if bytes_shown + entry.len() <= room {
            bytes_shown += entry.len();
            show(&entry);
        } else {
            unlisted += 1;
        }
    }
    if unlisted > 0 {
        show(&format!("... and {unlisted} more\n"));
    }
    let summary = format!("{accepted} of {} samples pass", samples.len());
    ensure!(accepted == samples.len(), summary);
    show(&format!("{summary}\n"));
    Ok(())
}

/// A warning from `judge-io` points at a fault that the sample happens to hide.
fn warning_in(trial: &Trial) -> String {
    let stderr = decode(&trial.run.stderr);
    let warning = stderr.lines().find(|line| line.starts_with("warning: "));
    warning.map_or(String::new(), |line| printable(line, 300) + "\n")
}

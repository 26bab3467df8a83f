//! `cargo judge test`: one solution, judged on its samples.

mod builds;
mod hints;
mod report;

use crate::console::{report, shown};
use crate::workspace::Workspace;
use crate::{stress, traps};
use anyhow::{Context, Result, ensure};
use builds::Builds;
use clap::Args;
use judge_run::{Case, Helper, Jury, Sample, Samples, Settings, Solution};
use judge_run::{parse_epsilon, parse_megabytes, parse_seconds, printable};
use report::Report;
use std::path::{Path, PathBuf};
use std::time::Duration;

#[derive(Args)]
pub struct Options {
    /// A name from `cargo judge list`, a problem's letter, or the path of a solution [default: the
    /// one edited last]
    name: Option<String>,
    /// Stop each run after this long [default: the problem's own limit, else 5]
    #[arg(short, long, value_name = "SECONDS", value_parser = parse_seconds)]
    time_limit: Option<Duration>,
    /// Give MLE above this much resident memory [default: the problem's own limit]
    #[arg(short, long, value_name = "MB", value_parser = parse_megabytes)]
    memory_limit: Option<u64>,
    /// Allow this absolute or relative error on real numbers, such as 1e-6
    #[arg(short, long, value_name = "EPS", value_parser = parse_epsilon)]
    epsilon: Option<f64>,
    /// Accept `Yes` for `YES`
    #[arg(long)]
    ignore_case: bool,
    /// Judge each output by `COMMAND input output answer`, as testlib does; a .rs file is built
    #[arg(long, value_name = "COMMAND")]
    checker: Option<Helper>,
    /// Let the solution talk to `COMMAND input output`, as testlib does; a .rs file is built
    #[arg(long, value_name = "COMMAND")]
    interactor: Option<Helper>,
    /// Take the samples, and a problem.cfg, from here [default: testdata/NAME]
    #[arg(short, long, value_name = "DIR")]
    directory: Option<PathBuf>,
    /// Run this one sample, such as sample-2
    #[arg(long, value_name = "SAMPLE")]
    only: Option<String>,
    /// Build as the judge does: optimised, with its `cfg`s and no overflow checks
    #[arg(long)]
    release: bool,
    /// Run the solution's test file, with its brute force
    #[arg(long, conflicts_with_all = [
        "memory_limit", "epsilon", "ignore_case", "checker", "interactor", "directory", "only",
        "release",
    ])]
    stress: bool,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    let name = workspace.problem(&workspace.choose(options.name.as_deref())?)?;
    let (solution, source) = (
        Solution::new(&workspace.root, name),
        &workspace.problems[name],
    );
    if options.stress {
        let binary = solution.loud().build_checked()?;
        traps::warn(source);
        return stress::run(workspace, name, &binary, options.time_limit);
    }

    let own_folder = workspace.sample_folder(name);
    let settings = options.settings(&own_folder)?;
    let builds = Builds::new(&solution, source, &settings, options.release)?;
    traps::warn(source);
    if !settings.can_judge_samples() {
        report(&format!(
            "warning: {name} is interactive, so a right solution may fail a sample; \
             --interactor judges it"
        ));
    }
    let samples = options.samples(&own_folder)?;
    let jury = Jury::new(&settings, &solution)?;
    let mut report = Report::default();
    for sample in &samples {
        let mut trial = builds.judge(&jury, &Case::read(sample)?)?;
        trial.notes.extend(hints::about(&trial, source, &settings));
        report.add(sample, &trial);
    }
    report.finish()
}

impl Options {
    /// The flags come first, then the file in the chosen folder, and then the problem's own.
    fn settings(&self, own_folder: &Path) -> Result<Settings> {
        let mut settings = Settings::load(own_folder)?;
        if let Some(chosen) = &self.directory {
            settings = settings.overlaid(chosen)?;
        }
        settings.time_limit = self.time_limit.or(settings.time_limit);
        settings.memory_limit = self.memory_limit.or(settings.memory_limit);
        settings.epsilon = self.epsilon.or(settings.epsilon);
        settings.ignore_case |= self.ignore_case;
        // These two flags ask for a comparison of tokens, which a stored checker would replace.
        settings
            .checker
            .take_if(|_| self.epsilon.is_some() || self.ignore_case);
        settings.checker = self.checker.clone().or(settings.checker);
        settings.interactor = self.interactor.clone().or(settings.interactor);
        Ok(settings)
    }

    fn samples(&self, own_folder: &Path) -> Result<Vec<Sample>> {
        let folder = self.directory.as_deref().unwrap_or(own_folder);
        let found =
            Samples::find(folder).with_context(|| format!("cannot list {}", shown(folder)))?;
        if let Some(answer) = found.lone_answers.first() {
            report(&format!("warning: {} has no input", shown(answer)));
        }
        ensure!(
            !found.samples.is_empty(),
            "no samples in {}: put sample-1.in and sample-1.out {}",
            shown(folder),
            match self.directory {
                Some(_) => format!("there, or in {}", shown(own_folder)),
                None => "there".to_string(),
            }
        );
        match &self.only {
            Some(wanted) => Ok(vec![named(&found.samples, wanted)?.clone()]),
            None => Ok(found.samples),
        }
    }
}

/// The sample that a report calls `wanted`. Its ending, its subfolder or `sample-` may be left out.
fn named<'a>(samples: &'a [Sample], wanted: &str) -> Result<&'a Sample> {
    let closeness = |sample: &Sample| {
        let name = Path::new(&sample.name);
        let (bare, stem) = (name.with_extension(""), name.file_stem()?.to_str()?);
        let number = stem.strip_prefix("sample-").unwrap_or(stem);
        let forms = [name, &bare, Path::new(stem), Path::new(number)];
        forms.iter().position(|form| *form == Path::new(wanted))
    };
    let matching = samples.iter().filter(|sample| closeness(sample).is_some());
    matching
        .min_by_key(|sample| closeness(sample))
        .with_context(|| {
            let names: Vec<&str> = samples.iter().map(|sample| sample.name.as_str()).collect();
            let names = printable(&names.join(", "), 300);
            format!("no sample is named `{wanted}`; there are {names}")
        })
}

//! `cargo judge test`: one solution, judged on its samples.

mod builds;
mod generated;
mod hints;
mod report;

use crate::console::{report, shown};
use crate::workspace::Workspace;
use crate::{slips, stress};
use anyhow::{Context, Result, ensure};
use builds::Builds;
use clap::Args;
use judge_run::{Case, Generator, Helper, Sample, Samples, Settings};
use judge_run::{parse_epsilon, parse_megabytes, parse_seconds, printable};
use report::Report;
use std::path::{Path, PathBuf};
use std::time::Duration;

#[derive(Args)]
pub struct Options {
    /// A name from `cargo judge list`, a problem's letter, or the path of a .rs file [default: the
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
    /// Let the solution talk to `COMMAND input output [answer]`, as testlib does; a .rs file is built
    #[arg(long, value_name = "COMMAND")]
    interactor: Option<Helper>,
    /// Judge each output by `COMMAND input answer feedback/`, as Kattis does; a .rs file is built
    #[arg(long, value_name = "COMMAND", conflicts_with = "checker")]
    output_validator: Option<Helper>,
    /// The problem is interactive, so the output validator talks to the solution
    #[arg(long)]
    interactive: bool,
    /// Take the samples, and a problem.cfg, from here [default: testdata/NAME]
    #[arg(short, long, value_name = "DIR")]
    directory: Option<PathBuf>,
    /// Run this one sample, such as sample-2, and show its stderr
    #[arg(long, value_name = "SAMPLE", conflicts_with_all = ["stress", "generator", "brute"])]
    only: Option<String>,
    /// Build as the judge does: optimised, with its `cfg`s and no overflow checks
    #[arg(long)]
    release: bool,
    /// Run the stress test: the generator in problem.cfg, or else the solution's test file
    #[arg(long)]
    stress: bool,
    /// Run a stress test on what `COMMAND SEED` prints, for JUDGE_CASES seeds from 1 [default: 100]
    #[arg(long, value_name = "COMMAND")]
    generator: Option<Helper>,
    /// Take the stress test's answers from this program, which reads each input
    #[arg(long, value_name = "COMMAND")]
    brute: Option<Helper>,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    let entry = workspace.entry(options.name.as_deref())?;
    let (name, source) = (&entry.name, &entry.source);
    if !entry.is_listed && options.directory.is_none() {
        report(&format!(
            "note: the samples of {name} are in {}",
            shown(&entry.samples)
        ));
    }
    let settings = options.settings(&entry.samples)?;
    if options.stress && settings.generator.is_none() && settings.brute.is_none() {
        ensure!(
            !options.steers_the_jury(),
            "a test file takes no flag but --time-limit: put the others in problem.cfg, or give --generator"
        );
        return stress::run(workspace, &entry, options.time_limit);
    }

    let link = entry.link(&settings)?;
    let builds = Builds::new(&entry.solution, &link, &settings, options.release)?;
    slips::warn(source);
    if options.stress || options.generator.is_some() || options.brute.is_some() {
        let generator = Generator::new(&settings, &entry.solution)?;
        let folder = options.directory.as_ref().unwrap_or(&entry.samples);
        return generated::run(&generator, &builds, &builds.jury()?, folder);
    }
    if !settings.can_judge_samples() {
        report(&format!(
            "warning: {name} is interactive, so a right solution may fail a sample; \
             --interactor judges it"
        ));
    }
    let samples = options.samples(&entry.samples)?;
    let jury = builds.jury()?;
    let mut report = Report::default();
    for sample in &samples {
        let mut trial = builds.judge(&jury, &Case::read(sample)?)?;
        trial.notes.extend(hints::about(
            &trial,
            source,
            &settings,
            options.only.is_some(),
        ));
        report.add(&sample.name, &trial);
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
        settings.interactive |= self.interactive;
        settings.interactor = self.interactor.clone().or(settings.interactor);
        settings.generator = self.generator.clone().or(settings.generator);
        settings.brute = self.brute.clone().or(settings.brute);
        // These two flags ask for a comparison of tokens, which a stored checker would replace.
        // After a dialogue there may be nothing to compare.
        let compares = (self.epsilon.is_some() || self.ignore_case) && !settings.has_dialogue();
        if compares || self.checker.is_some() || self.output_validator.is_some() {
            settings.checker = self.checker.clone();
            settings.output_validator = self.output_validator.clone();
        }
        Ok(settings)
    }

    /// Whether a flag is given that cannot be passed on to a test file.
    fn steers_the_jury(&self) -> bool {
        let helpers = [&self.checker, &self.interactor, &self.output_validator];
        let switches = [self.ignore_case, self.interactive, self.release];
        helpers.iter().any(|it| it.is_some())
            || switches.contains(&true)
            || self.memory_limit.is_some()
            || self.epsilon.is_some()
            || self.directory.is_some()
    }

    fn samples(&self, own_folder: &Path) -> Result<Vec<Sample>> {
        let folder = self.directory.as_deref().unwrap_or(own_folder);
        let found =
            Samples::find(folder).with_context(|| format!("cannot list {}", shown(folder)))?;
        if let Some(note) = found.note_on_unused_files(folder) {
            report(&note);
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

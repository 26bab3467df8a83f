//! `cargo judge bundle`: a program and the library code that it reaches, as one file.
//!
//! The steps run one way, and each uses only those before it: [`read`], [`resolve`], [`prune`],
//! [`check`], [`deliver`]. Beneath them lie [`source`], [`compiler`] and [`cache`].

mod cache;
mod check;
mod compiler;
mod debug_prints;
mod deliver;
mod job;
mod prune;
mod read;
mod resolve;
mod source;

pub use compiler::build_atcoders_crates;
pub use deliver::clipboard;

use crate::console::report;
use crate::judges::{Judge, Rules};
use crate::slips;
use crate::workspace::Workspace;
use anyhow::{Context, Result};
use check::Proof;
use clap::Args;
use compiler::Goal;
use job::Job;
use judge_run::Settings;

#[derive(Args)]
pub struct Options {
    /// A name from `cargo judge list`, a problem's letter, or the path of a program that ends in
    /// .rs [default: the solution edited last]
    #[arg(value_name = "NAME|FILE.rs")]
    program: Option<String>,
    /// Use this judge's flags, size limit, editions and crates [default: the judge that the header
    /// links to, with its crates only if the program needs them]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    judge: Option<Judge>,
    /// Leave out the vector kernels and the reader's rarer parts, for a shorter paste
    #[arg(long)]
    small: bool,
    #[command(flatten)]
    destination: deliver::Destination,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(source::nesting::STACK_BYTES);
        let thread = thread.spawn_scoped(scope, || make(workspace, options));
        let outcome = thread.context("cannot start a thread")?.join();
        outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

fn make(workspace: &Workspace, options: &Options) -> Result<()> {
    options.destination.check()?;
    let entry = workspace.entry(options.program.as_deref())?;
    let (name, path) = (&entry.name, &entry.source);
    let problem = entry.is_listed.then_some(name);
    let settings = problem.map(|_| Settings::load(&entry.samples));
    let settings = settings.transpose()?.unwrap_or_default();
    let rules = Rules::of(options.judge, &entry.link(&settings)?);
    let proof = problem.map(|it| Proof::of(workspace, it, &settings));
    let proof = proof.transpose()?.flatten();

    let goal = proof.as_ref().map_or(Goal::Object, |_| Goal::Executable);
    let mut job = Job::new(workspace, path, rules, goal)?;
    let bundle = std::thread::scope(|scope| {
        scope.spawn(|| proof.as_ref().map(Proof::solution));
        job.bundle(options.small)
    })?;

    slips::warn(path);
    if job.rules.has_crates {
        let is_interactive = settings.interactive || settings.interactor.is_some();
        slips::warn_of_waiting(
            path,
            (is_interactive || proof.is_some()).then_some(is_interactive),
        );
    }
    if let Some(proof) = proof {
        proof.check(&bundle, &job.compiler, &rules.facts)?;
    }
    if job.rules.has_crates && !rules.has_crates {
        report(
            "note: the bundle imports AtCoder's crates, as the program needs them and links there",
        );
    }
    deliver::deliver(name, bundle, &rules, &options.destination)
}

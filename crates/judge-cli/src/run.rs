//! `cargo judge run`: one solution, on the terminal's own input and output.

use crate::traps;
use crate::workspace::Workspace;
use anyhow::{Context, Result};
use clap::Args;
use judge_run::enlarge_the_stack_of_children;
use std::io;
use std::process::Command;

#[derive(Args)]
pub struct Options {
    /// A name from `cargo judge list`, a problem's letter, or the path of a solution [default: the
    /// one edited last]
    name: Option<String>,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    let entry = workspace.entry(options.name.as_deref())?;
    let binary = entry.solution.loud().build_checked()?;
    traps::warn(&entry.source);
    enlarge_the_stack_of_children();
    hand_over(Command::new(binary)).with_context(|| format!("cannot run {}", entry.name))
}

/// Becomes the solution, so that its signals and its exit code are the command's own.
#[cfg(unix)]
fn hand_over(mut solution: Command) -> io::Result<()> {
    Err(std::os::unix::process::CommandExt::exec(&mut solution))
}

#[cfg(not(unix))]
fn hand_over(mut solution: Command) -> io::Result<()> {
    std::process::exit(solution.status()?.code().unwrap_or(1))
}

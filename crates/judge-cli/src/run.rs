//! `cargo judge run`: one solution, on the terminal's own input and output.

use crate::judges::{Facts, Judge};
use crate::slips;
use crate::workspace::Workspace;
use anyhow::{Context, Result};
use clap::Args;
use judge_run::{Settings, enlarge_the_stack_of_children};
use std::io::{self, IsTerminal};
use std::process::Command;

#[derive(Args)]
pub struct Options {
    /// A name from `cargo judge list`, a problem's letter, or the path of any .rs file [default: the
    /// one edited last]
    name: Option<String>,
    /// Build as the judge does: optimised, with its `cfg`s and no overflow checks
    #[arg(long)]
    release: bool,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    let entry = workspace.entry(options.name.as_deref())?;
    let solution = entry.solution.clone().loud();
    let binary = match options.release {
        true => {
            let link = entry.link(&Settings::load(&entry.samples)?)?;
            let flags = Facts::of(Judge::of_link(&link)).rustc_flags();
            // What is typed comes a line at a time.
            solution.build_optimised(&flags, io::stdin().is_terminal())?
        }
        false => solution.build_checked()?,
    };
    slips::warn(&entry.source);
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

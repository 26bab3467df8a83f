//! `cargo judge`: takes a problem from a click in the browser to one tested file to paste.

mod bundle;
mod choose;
mod console;
mod header;
mod init;
mod judges;
mod list;
mod listen;
mod new;
mod run;
mod scaffold;
mod slips;
mod stress;
mod test;
mod verdicts;
mod workspace;

use anyhow::Result;
use clap::{Parser, Subcommand};
use console::{print, report};
use std::path::PathBuf;
use std::process::ExitCode;
use workspace::Workspace;

/// Takes a problem from a click in the browser to one tested file to paste
#[derive(Parser)]
#[command(name = "cargo judge", bin_name = "cargo judge", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// How `judge-start` passes on the user's folder, as it must run cargo in the checkout
    #[arg(long, hide = true)]
    in_folder: Option<PathBuf>,
}

#[derive(Subcommand)]
enum Command {
    /// Make a folder for a contest, in which the other commands work
    Init(init::Options),
    /// Receive problems from the Competitive Companion browser extension
    Listen(listen::Options),
    /// Create solutions, and folders for their samples
    New(new::Options),
    /// Build one solution, and run it on this terminal, with no limit
    Run(run::Options),
    /// Build one solution, and judge it on its samples
    Test(Box<test::Options>),
    /// Print a solution and the library code it uses as one self-contained file
    Bundle(bundle::Options),
    /// Show each problem with its title and link
    List,
}

fn main() -> ExitCode {
    if bundle::clipboard::is_holder() {
        return bundle::clipboard::hold();
    }
    match run(Cli::parse()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            report(&format!("error: {error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn run(cli: Cli) -> Result<()> {
    cli.in_folder.map_or(Ok(()), std::env::set_current_dir)?;
    let workspace = Workspace::find;
    match cli.command {
        Command::Init(options) => init::run(&options),
        Command::Listen(options) => workspace().and_then(|_| listen::run(&options)),
        Command::New(options) => new::run(&workspace()?, &options),
        Command::Run(options) => run::run(&workspace()?, &options),
        Command::Test(options) => test::run(&workspace()?, &options),
        Command::Bundle(options) => bundle::run(&workspace()?, &options),
        Command::List => print(&list::table(&workspace()?)?),
    }
}

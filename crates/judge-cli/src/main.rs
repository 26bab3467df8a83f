//! `cargo judge`: takes a problem from a click in the browser to one tested file to paste.

mod bundle;
mod choose;
mod console;
mod header;
mod judges;
mod list;
mod listen;
mod run;
mod scaffold;
mod stress;
mod test;
mod traps;
mod verdicts;
mod workspace;

use anyhow::Result;
use clap::{Parser, Subcommand};
use console::{print, report};
use std::process::ExitCode;
use workspace::Workspace;

/// Takes a problem from a click in the browser to one tested file to paste
#[derive(Parser)]
#[command(name = "cargo judge", bin_name = "cargo judge", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Receive problems from the Competitive Companion browser extension
    Listen(listen::Options),
    /// Create a solution and a folder for its samples
    New(scaffold::Options),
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
    match run(Cli::parse().command) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            report(&format!("error: {error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn run(command: Command) -> Result<()> {
    let workspace = Workspace::find()?;
    match command {
        Command::Listen(options) => listen::run(&options),
        Command::New(options) => scaffold::run(&workspace, &options),
        Command::Run(options) => run::run(&workspace, &options),
        Command::Test(options) => test::run(&workspace, &options),
        Command::Bundle(options) => bundle::run(&workspace, &options),
        Command::List => print(&list::table(&workspace)?),
    }
}

//! `cargo judge`: bundles a solution into one file, starts a new problem, and lists the problems.

mod bundle;
mod console;
mod list;
mod scaffold;
mod workspace;

use anyhow::Result;
use clap::{Parser, Subcommand};
use console::{print, report};
use std::process::ExitCode;
use workspace::Workspace;

/// Takes a problem from a template to one file to paste into a judge
#[derive(Parser)]
#[command(name = "cargo judge", bin_name = "cargo judge", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print a solution and the library code it uses as one self-contained file
    Bundle(bundle::Options),
    /// Create a solution, its test file and its sample folder
    New {
        /// The name of the new binary, such as cf-1100f
        name: String,
    },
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
        Command::Bundle(options) => bundle::run(&workspace, &options),
        Command::New { name } => print(&scaffold::create(&workspace, &name)?),
        Command::List => print(&list::table(&workspace)?),
    }
}

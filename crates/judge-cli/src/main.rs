//! `cargo judge`: bundles a solution into one file, starts a new problem, and lists the problems.

mod bundle;
mod clipboard;
mod judges;
mod list;
mod prune;
mod rustc;
mod save;
mod scaffold;
mod source;
mod workspace;

use anyhow::{Context, Result, ensure};
use clap::{Args, Parser, Subcommand};
use judges::Judge;
use std::io::{ErrorKind, Write};
use std::path::PathBuf;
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
    Bundle(BundleOptions),
    /// Create a solution, its test file and its sample folder
    New {
        /// The name of the new binary, such as cf-1100f
        name: String,
    },
    /// Show each problem with its title and link
    List,
}

#[derive(Args)]
struct BundleOptions {
    /// A name from `cargo judge list`, or the path of a program that ends in .rs
    #[arg(value_name = "NAME|FILE.rs")]
    program: String,
    /// Use this judge's size limit, editions and crates [default: fit every judge]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    judge: Option<Judge>,
    /// Write to FILE instead of stdout; only an unedited bundle is ever replaced
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Put the bundle on the clipboard instead of stdout
    #[arg(long)]
    copy: bool,
}

fn main() -> ExitCode {
    if clipboard::is_holder() {
        return clipboard::hold();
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
        Command::Bundle(options) => deliver_bundle(&workspace, &options),
        Command::New { name } => print(&scaffold::create(&workspace, &name)?),
        Command::List => print(&list::table(&workspace)?),
    }
}

fn deliver_bundle(workspace: &Workspace, options: &BundleOptions) -> Result<()> {
    let rules = Judge::rules(options.judge);
    let program = workspace.program(&options.program)?;
    let bundle = bundle::bundle(workspace, &program, &rules)?;
    let text = save::with_checksum(&bundle.text);

    let mut summary = format!("{}: {} bytes", options.program, text.len());
    if let Some(limit) = rules.size_limit {
        let hint = match options.judge {
            Some(_) => "",
            None => "; with --judge, that judge's own limit applies",
        };
        let fits = text.len() <= limit;
        ensure!(fits, "{summary} is over the limit of {limit}{hint}");
        summary += &format!(" (limit {limit})");
    }
    if let Some(path) = &options.output {
        save::write(path, &text)?;
        summary += &format!(", written to {}", path.display());
    }
    if options.copy {
        clipboard::copy(&text).context("cannot reach the clipboard (-o FILE needs none)")?;
        summary += ", copied";
    }
    if options.output.is_none() && !options.copy {
        print(&text)?;
    }
    for warning in &bundle.warnings {
        report(&format!("warning: {warning}"));
    }
    report(&summary);
    Ok(())
}

fn print(text: &str) -> Result<()> {
    let mut stdout = std::io::stdout();
    match (stdout.write_all(text.as_bytes())).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot write to stdout"),
    }
}

/// Unlike `eprintln!`, does not panic when stderr is closed.
fn report(line: &str) {
    let _ = writeln!(std::io::stderr(), "{line}");
}

//! Builds `judge-cli` if need be, and starts it.
//!
//! An alias alone cannot do this: `cargo run --quiet` says nothing during the long first build,
//! and without `--quiet` it adds two lines to every later run.

use std::io::{self, BufRead, BufReader};
use std::path::Path;
use std::process::{Command, ExitCode, Stdio};

const TOOL: [&str; 4] = ["--package", "judge-cli", "--profile", "tool"];

fn main() -> ExitCode {
    start().unwrap_or_else(|error| {
        eprintln!("error: cannot start `cargo judge`: {error}");
        ExitCode::FAILURE
    })
}

fn start() -> io::Result<ExitCode> {
    build()?;
    let mut tool = cargo("run");
    tool.args(["--quiet", "--", "--in-folder"])
        .arg(std::env::current_dir()?)
        .args(std::env::args_os().skip(1));
    hand_over(tool)
}

fn cargo(subcommand: &str) -> Command {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.arg(subcommand).args(TOOL);
    // A contest folder's settings say where the tool is, and must not change how it is built.
    if let Some(package) = std::env::var_os("JUDGE_TOOL") {
        cargo.current_dir(Path::new(&package).join("../.."));
        cargo.env_remove("JUDGE_TOOL");
    }
    cargo
}

/// Says so if there is work to do, and shows cargo's own words only if the work fails.
fn build() -> io::Result<()> {
    let mut build = cargo("build");
    build.arg("--color=never").stdin(Stdio::null());
    let mut build = build.stderr(Stdio::piped()).spawn()?;
    let mut log = String::new();
    let mut has_spoken = false;
    for line in BufReader::new(build.stderr.take().expect("stderr is piped")).lines() {
        let line = line?;
        let step = line.split_whitespace().next();
        if !has_spoken && matches!(step, Some("Updating" | "Downloading" | "Compiling")) {
            eprintln!("Building `cargo judge`. This happens once, and takes about a minute.");
            has_spoken = true;
        }
        log = log + "\n" + &line;
    }
    match build.wait()?.success() {
        true => Ok(()),
        false => Err(io::Error::other(format!("its build fails{log}"))),
    }
}

/// Becomes the tool, so that a signal to this process reaches it.
#[cfg(unix)]
fn hand_over(mut tool: Command) -> io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(&mut tool))
}

#[cfg(not(unix))]
fn hand_over(mut tool: Command) -> io::Result<ExitCode> {
    let code = tool.status()?.code().and_then(|code| code.try_into().ok());
    Ok(ExitCode::from(code.unwrap_or(1u8)))
}

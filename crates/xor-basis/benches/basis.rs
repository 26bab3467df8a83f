//! Runs the package in `bench`, with the arguments given here. The benchmarks stand on their
//! own because `cargo test` builds every dev-dependency, and divan is slow to build.

use std::process::{exit, Command};

fn main() -> std::io::Result<()> {
    let status = Command::new(env!("CARGO"))
        .args(["run", "--release", "--package", "basis-bench", "--"])
        .args(std::env::args_os().skip(1))
        .status()?;
    exit(status.code().unwrap_or(1))
}

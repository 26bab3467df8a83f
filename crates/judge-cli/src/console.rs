//! Writing to stdout and stderr, either of which may be closed.

use anyhow::{Context, Result};
use std::io::{ErrorKind, Write};
use std::path::Path;

pub fn print(text: &str) -> Result<()> {
    let mut stdout = std::io::stdout();
    match (stdout.write_all(text.as_bytes())).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        result => result.context("cannot write to stdout"),
    }
}

/// Unlike `eprintln!`, does not panic when stderr is closed.
pub fn report(line: &str) {
    let _ = writeln!(std::io::stderr(), "{line}");
}

/// `path` as one would type it in the current folder.
pub fn shown(path: &Path) -> String {
    let here = std::env::current_dir().unwrap_or_default();
    path.strip_prefix(here)
        .unwrap_or(path)
        .display()
        .to_string()
}

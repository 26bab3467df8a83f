//! Writing to stdout and stderr, either of which may be closed.

use anyhow::{Context, Result};
use std::io::{ErrorKind, Write};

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

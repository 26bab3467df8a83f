//! The warnings of input that a solution has not read. Unlike `eprintln!`, they do not panic when
//! stderr is closed or full.

use std::io::{stderr, Write};
use std::panic::Location;
use std::sync::Once;

/// Where a stream was made, and how many items it left.
pub type StoppedStream = (&'static Location<'static>, usize);

/// Only the first one in a process is reported.
pub fn warn_once((origin, left): StoppedStream) {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        warn(format!(
            "the `stream` at {} left {} of its items to the next read; `collect` it first",
            origin, left
        ))
    });
}

pub fn warn(message: String) {
    let _ = writeln!(stderr(), "warning: {}", message);
}

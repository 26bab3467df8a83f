//! The warnings of input that a solution has not read. Unlike `eprintln!`, they do not panic when
//! stderr is closed or full.

use std::io::{stderr, Write};
use std::panic::Location;
use std::sync::Once;

/// Where a stream was made, and how many items it left.
pub struct StoppedStream(pub &'static Location<'static>, pub usize);

impl StoppedStream {
    /// Only the first one in a process is reported.
    pub fn warn(self) {
        static ONCE: Once = Once::new();
        ONCE.call_once(|| {
            warn(format!(
                "the `stream` at {} left {} of its items to the next read; `collect` it first",
                self.0, self.1
            ))
        });
    }
}

pub fn warn(message: String) {
    let _ = writeln!(stderr(), "warning: {}", message);
}

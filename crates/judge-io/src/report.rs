//! Lines on stderr. Unlike `eprintln!`, these do not panic when it is closed or full.

use std::io::{stderr, Write};

pub(crate) fn fail(code: i32, message: &str) -> ! {
    let _ = writeln!(stderr(), "error: {}", message);
    std::process::exit(code)
}

#[cfg(not(feature = "small"))]
pub(crate) fn warn(message: String) {
    let _ = writeln!(stderr(), "warning: {}", message);
}

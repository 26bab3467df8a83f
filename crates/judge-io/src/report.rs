//! Ends the process with an error. Unlike `eprintln!`, it does not panic when stderr is closed or full.

use std::io::{stderr, Write};

pub fn fail(code: i32, message: &str) -> ! {
    let _ = writeln!(stderr(), "error: {}", message);
    std::process::exit(code)
}

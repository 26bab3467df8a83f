//! The `main` function of a solution.

use crate::terminal::stdin_may_be_terminal;
use crate::{Input, Output};
use proconio::source::Source;
use std::io::Write;

/// Runs `solve` on stdin and stdout. O(1) on top of `solve`.
///
/// - If the input is [rejected](crate::reject), it prints one line to stderr, discards the
///   output that is still buffered and exits with code 2.
/// - If tokens are left over, the answer stands and a warning goes to stderr.
/// - With `--help` or `-h` it prints a usage line; any other argument is an error.
///
/// It panics only if `solve` does.
pub fn run(solve: impl FnOnce(&mut Input, &mut Output)) {
    let mut source = Input::new(std::io::stdin());
    let mut out = Output { buffer: Vec::new() };
    if let Some(argument) = std::env::args_os().nth(1) {
        if argument != "--help" && argument != "-h" {
            fail(2, "unexpected argument; the input goes to stdin");
        }
        out.buffer =
            b"usage: give the problem's input on stdin; the answer goes to stdout\n".to_vec();
        return out.flush();
    }
    if let Err(message) = source.try_read(|source| solve(source, &mut out)) {
        fail(2, &message);
    }
    // The answer goes out first, since looking for leftovers waits for a pipe to close.
    out.flush();
    source.ended |= stdin_may_be_terminal();
    if source.try_read(|rest| rest.next_token().is_some()) == Ok(true) {
        report(&format!(
            "warning: line {}: input is left over",
            source.line()
        ));
    }
}

pub(crate) fn fail(code: i32, message: &str) -> ! {
    report(&format!("error: {}", message));
    std::process::exit(code)
}

/// Unlike `eprintln!`, does not panic when stderr is closed or full.
fn report(line: &str) {
    let _ = writeln!(std::io::stderr(), "{}", line);
}

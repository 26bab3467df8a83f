//! What a solution tells a person who runs it by hand.

use super::tokens::Tokens;
use crate::reject::catch_rejection;
use crate::report::{fail, warn};

/// The line to print in place of an answer, if the arguments ask for it. Exits on any others.
pub(crate) fn usage() -> Option<&'static str> {
    let argument = std::env::args_os().nth(1)?;
    if argument != "--help" && argument != "-h" {
        fail(2, "unexpected argument; the input goes to stdin");
    }
    Some("usage: give the problem's input on stdin; the answer goes to stdout\n")
}

/// Warns if a token is left that can be seen without waiting.
pub(crate) fn warn_of_leftovers(tokens: &mut Tokens) {
    // Only a file is read on: behind a pipe, an interactor may be waiting for this exit.
    if !(tokens.buffer.last_read_was_full && stdin_is_a_file()) {
        tokens.buffer.reader = Box::new(std::io::empty());
    }
    tokens.dropped_stream = None;
    if catch_rejection(|| tokens.word().is_some()) == Ok(true) {
        warn(format!("line {}: input is left over", tokens.line()));
    }
}

/// False on a system that has no such path.
fn stdin_is_a_file() -> bool {
    matches!(std::fs::metadata("/dev/stdin"), Ok(stdin) if stdin.is_file())
}

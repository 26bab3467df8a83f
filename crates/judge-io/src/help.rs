//! What a solution does with its arguments.

use super::report::fail;

/// The line to print in place of an answer, if the arguments ask for it. Exits on any others.
pub fn usage() -> Option<&'static str> {
    let argument = std::env::args_os().nth(1)?;
    if argument != "--help" && argument != "-h" {
        fail(2, "unexpected argument; the input goes to stdin");
    }
    Some("usage: give the problem's input on stdin; the answer goes to stdout\n")
}

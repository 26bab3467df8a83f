//! The `main` function of a solution.

use crate::output::{fail, warn};
use crate::{Input, Output};
use proconio::source::Source;

/// Runs `solve` on stdin and stdout. O(1) on top of `solve`.
///
/// - If the input is [rejected](crate::reject), it prints one line to stderr, discards the
///   output that is still buffered and exits with code 2.
/// - It returns as soon as the answer is out, so it suits interactive problems. If it can see
///   without waiting that tokens are left over, a warning goes to stderr.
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
        writeln!(
            out,
            "usage: give the problem's input on stdin; the answer goes to stdout"
        );
        return out.flush();
    }
    if let Err(message) = source.try_read(|source| solve(source, &mut out)) {
        fail(2, &message);
    }
    out.flush();
    // Only a file is read on: behind a pipe, an interactor may be waiting for this exit.
    if !(source.buffer.last_read_was_full && stdin_is_a_file()) {
        source.buffer.reader = Box::new(std::io::empty());
    }
    source.dropped_stream = None;
    if source.try_read(|rest| rest.next_token().is_some()) == Ok(true) {
        warn(format!("line {}: input is left over", source.line()));
    }
}

/// False on a system that has no such path.
fn stdin_is_a_file() -> bool {
    matches!(std::fs::metadata("/dev/stdin"), Ok(stdin) if stdin.is_file())
}

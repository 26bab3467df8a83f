//! The `main` function of a solution.

use super::report::fail;
use super::{Input, Output};

/// Runs `solve` on stdin and stdout. O(1) on top of `solve`.
///
/// - If the input is [rejected](crate::reject), it prints one line to stderr, discards the
///   output that is still buffered and exits with code 2.
/// - It returns as soon as the answer is out, so it suits interactive problems. If it can see
///   without waiting that tokens are left over, a warning goes to stderr. It sees those that it
///   has read already, and any in a file if the system has `/dev/stdin`.
/// - With `--help` or `-h` it prints a usage line; any other argument is an error.
///
/// The feature `small` leaves out the warning, and ignores arguments. It panics only if `solve` does.
pub fn run(solve: impl FnOnce(&mut Input, &mut Output)) {
    let mut source = Input::new(std::io::stdin());
    let mut out = Output { buffer: Vec::new() };
    #[cfg(not(feature = "small"))]
    if let Some(usage) = super::help::usage() {
        out.buffer.extend(usage.bytes());
        return out.flush();
    }
    if let Err(message) = source.try_read(|source| solve(source, &mut out)) {
        fail(2, &message);
    }
    out.flush();
    #[cfg(not(feature = "small"))]
    if source.try_read(|source| source.tokens.has_leftovers()) == Ok(true) {
        super::warnings::warn(format!("line {}: input is left over", source.tokens.line()));
    }
}

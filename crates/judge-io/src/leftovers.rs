//! Warns of input that a solution has not read.

use crate::reject::catch_rejection;
use crate::report::warn;
use crate::stopped_stream::StoppedStream;
use crate::tokens::Tokens;

/// Warns if a token is left that can be seen without waiting.
pub(crate) fn warn_of_leftovers(tokens: &mut Tokens) {
    // Only a file is read on: behind a pipe, an interactor may be waiting for this exit.
    let is_file = || matches!(std::fs::metadata("/dev/stdin"), Ok(stdin) if stdin.is_file());
    if !(tokens.blocks.last_was_full() && is_file()) {
        tokens.blocks.reader = Box::new(std::io::empty());
    }
    tokens.stopped = StoppedStream::No;
    if catch_rejection(|| tokens.word().is_some()) == Ok(true) {
        warn(format!("line {}: input is left over", tokens.line()));
    }
}

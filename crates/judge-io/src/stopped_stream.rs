//! Warns, once, when a read gets the values that a stream has left.

use crate::report::warn;
use std::panic::Location;

pub(crate) enum StoppedStream {
    No,
    /// Where the stream was made, and how many items it left.
    At(&'static Location<'static>, usize),
    Reported,
}

impl StoppedStream {
    pub(crate) fn note(&mut self, origin: &'static Location<'static>, left: usize) {
        // A stream that is dropped by a rejection was not stopped by the program.
        if matches!(self, Self::No) && !std::thread::panicking() {
            *self = Self::At(origin, left);
        }
    }

    #[inline]
    pub(crate) fn warn(&mut self) {
        if let Self::At(origin, left) = *self {
            *self = Self::Reported;
            warn(format!(
                "the `stream` at {} left {} of its items to the next read; `collect` it first",
                origin, left
            ));
        }
    }
}

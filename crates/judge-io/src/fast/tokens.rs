//! Hands out the tokens of a buffer, as text or as numbers that were parsed ahead.

use super::buffer::Buffer;
use super::findings::UNPARSED;
use crate::reject::within;
use crate::report::warn;
use std::io::Read;
use std::panic::Location;

/// So many tokens are parsed ahead of a stream: few enough to stay in the nearest cache.
const BATCH: usize = 512;

pub(crate) struct Tokens {
    pub(super) buffer: Buffer,
    /// The index in `buffer` of the next token.
    next: usize,
    /// Token `i` of `next..parsed` has the value `numbers[i % BATCH]`.
    parsed: usize,
    numbers: [u64; BATCH],
    /// Where a stream was made that has just been dropped, and how many items it left.
    pub(super) dropped_stream: Option<(&'static Location<'static>, usize)>,
    has_warned: bool,
}

impl Tokens {
    pub(crate) fn new(reader: Box<dyn Read>) -> Self {
        Tokens {
            buffer: Buffer::new(reader),
            next: 0,
            parsed: 0,
            numbers: [UNPARSED; BATCH],
            dropped_stream: None,
            has_warned: false,
        }
    }

    /// The line of the last token read.
    pub(crate) fn line(&self) -> usize {
        self.buffer.line_after(self.next)
    }

    /// Makes the next read warn that it gets what the stream made at `origin` has left.
    #[cold]
    pub(crate) fn note_dropped_stream(&mut self, origin: &'static Location<'static>, left: usize) {
        // A stream that is dropped by a rejection was not stopped by the program.
        if !self.has_warned && !std::thread::panicking() {
            self.dropped_stream.get_or_insert((origin, left));
            // Only `word` looks for the note, so the next read must go through it.
            self.parsed = 0;
        }
    }

    #[cold]
    fn warn_of_dropped_stream(&mut self) {
        if let Some((origin, left)) = self.dropped_stream.take() {
            self.has_warned = true;
            warn(format!(
                "the `stream` at {} left {} of its items to the next read; `collect` it first",
                origin, left
            ));
        }
    }

    #[cold]
    fn refill(&mut self) {
        self.next = 0;
        self.parsed = 0;
        self.buffer.refill();
    }

    /// Checks the next number by its text without moving past it, and parses those after it.
    #[cold]
    fn peek_and_parse_ahead(&mut self, name: &str, low: u64, high: u64) -> u64 {
        let value = within(self.word(), name, low, high);
        if self.next >= self.parsed {
            let numbers = &mut self.numbers[self.next % BATCH..];
            self.parsed = self.next + self.buffer.parse_tokens(self.next, numbers);
        }
        self.next -= 1;
        value
    }

    /// The next token's value. Rejects it, as `name` ("an index"), outside `low..=high`.
    #[inline(always)]
    pub(crate) fn number(&mut self, name: &str, low: u64, high: u64) -> u64 {
        let mut value = self.numbers[self.next % BATCH];
        if self.next >= self.parsed || value < low || value > high.min(UNPARSED - 1) {
            value = self.peek_and_parse_ahead(name, low, high);
        }
        // One step for both cases lets a loop keep `next` in a register.
        self.next += 1;
        value
    }

    /// As [`number`](Self::number), but starts no parsing ahead: words alone may follow, and a
    /// paste then need not carry the kernel.
    #[inline(always)]
    pub(crate) fn lone_number(&mut self, name: &str, high: u64) -> u64 {
        let value = self.numbers[self.next % BATCH];
        if self.next >= self.parsed || value > high.min(UNPARSED - 1) {
            return within(self.word(), name, 0, high);
        }
        self.next += 1;
        value
    }

    /// Takes the next token and gives its value, if it is in the buffer and has `len` binary digits.
    #[inline(always)]
    pub(crate) fn quick_binary(&mut self, len: usize) -> Option<u64> {
        if self.dropped_stream.is_some() {
            return None;
        }
        let value = self.buffer.binary_value(self.next, len)?;
        self.next += 1;
        Some(value)
    }

    #[inline]
    pub(crate) fn word(&mut self) -> Option<&str> {
        if self.dropped_stream.is_some() {
            self.warn_of_dropped_stream();
        }
        if self.at_end() {
            return None;
        }
        self.next += 1;
        Some(self.buffer.token(self.next - 1))
    }

    #[inline]
    pub(crate) fn at_end(&mut self) -> bool {
        if self.next == self.buffer.len() {
            self.refill();
        }
        self.next == self.buffer.len()
    }
}

//! The streaming source behind `input!`.

use crate::buffer::Buffer;
use crate::numbers::{within, LARGEST_COUNT};
use crate::output::warn;
use proconio::source::Source;
use std::io::{Empty, Read};
use std::panic::Location;

/// So many tokens are parsed ahead of a stream: few enough to stay in the nearest cache.
const BATCH: usize = 512;
/// Stands for a token that was not parsed ahead: one near 2^64, or longer than its value needs.
pub(crate) const UNPARSED: u64 = u64::MAX;

/// A source of whitespace-separated tokens for [`input!`](crate::input), and for proconio's.
///
/// It holds 64 KB of input at a time (more for a longer token, up to 128 MB), and never waits for
/// bytes past the separator that ends a token. It reads UTF-8, and UTF-16 with a byte order mark;
/// any Unicode whitespace separates tokens. Reading costs O(1) per byte.
///
/// ```
/// use judge_io::{input, Count, Index, Input};
///
/// let mut source = Input::new(&b"5\r\n+02\r\n"[..]);
/// input! { from source, n: Count, at: with Index(n) }
/// assert_eq!((n, at), (5, 1));
/// ```
pub struct Input {
    pub(crate) buffer: Buffer,
    /// The index in `buffer` of the next token.
    next: usize,
    /// Token `i` of `next..parsed` has the value `numbers[i % BATCH]`.
    parsed: usize,
    numbers: [u64; BATCH],
    /// Where a stream was made that has just been dropped, and how many items it left.
    pub(crate) dropped_stream: Option<(&'static Location<'static>, usize)>,
    has_warned: bool,
}

impl Input {
    /// Wraps `reader` without reading from it. O(1).
    pub fn new(reader: impl Read + 'static) -> Self {
        Input {
            buffer: Buffer::new(Box::new(reader)),
            next: 0,
            parsed: 0,
            numbers: [UNPARSED; BATCH],
            dropped_stream: None,
            has_warned: false,
        }
    }

    /// Borrows the source, for a function or macro that takes one by value. O(1).
    #[inline]
    pub fn by_ref(&mut self) -> &mut Self {
        self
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
            // Only `next_token` looks for the note, so the next read must go through it.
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
        let value = within(self.next_token(), name, low, high);
        if self.next >= self.parsed {
            let numbers = &mut self.numbers[self.next % BATCH..];
            self.parsed = self.next + self.buffer.parse_tokens(self.next, numbers);
        }
        self.next -= 1;
        value
    }

    /// The next token's value. Rejects it, as `name` ("an index"), outside `low..=high`.
    #[inline(always)]
    pub(crate) fn unsigned(&mut self, name: &str, low: u64, high: u64) -> u64 {
        let mut value = self.numbers[self.next % BATCH];
        if self.next >= self.parsed || value < low || value > high.min(UNPARSED - 1) {
            value = self.peek_and_parse_ahead(name, low, high);
        }
        // One step for both cases lets a loop keep `next` in a register.
        self.next += 1;
        value
    }

    /// The next token as a count. It starts no parsing ahead: words alone may follow, and a paste
    /// then need not carry the kernel.
    #[inline]
    pub(crate) fn next_count(&mut self) -> u64 {
        let value = self.numbers[self.next % BATCH];
        if self.next >= self.parsed || value > LARGEST_COUNT {
            return within(self.next_token(), "a count", 0, LARGEST_COUNT);
        }
        self.next += 1;
        value
    }
}

// proconio's trait names a reader type but never uses it.
impl Source<Empty> for Input {
    #[inline]
    fn next_token(&mut self) -> Option<&str> {
        if self.dropped_stream.is_some() {
            self.warn_of_dropped_stream();
        }
        if self.next == self.buffer.len() {
            self.refill();
        }
        let token = self.buffer.token(self.next)?;
        self.next += 1;
        Some(token)
    }

    fn is_empty(&mut self) -> bool {
        if self.next == self.buffer.len() {
            self.refill();
        }
        self.next == self.buffer.len()
    }
}

//! The streaming source behind `input!`.

use crate::decode::Decoder;
use crate::reject::{reject, Rejection};
use crate::scan::scan_text;
use proconio::source::Source;
use std::io::{Empty, ErrorKind, Read};
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

const CHUNK: usize = 1 << 16;
/// The spaces that the text starts with, so that a whole vector fits before any token's end.
const MARGIN: usize = 32;

/// A source of whitespace-separated tokens for proconio's `input!`.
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
    reader: Box<dyn Read>,
    decoder: Decoder,
    pub(crate) ended: bool,
    /// `text[..filled]` is UTF-8 in which exactly the bytes up to `b' '` separate tokens.
    pub(crate) text: Vec<u8>,
    filled: usize,
    /// Where each whole token in `text` ends. The first entry stands for a token now dropped.
    pub(crate) ends: Vec<u32>,
    /// The index in `ends` of the next token.
    pub(crate) next: usize,
    /// The value of each token, once a stream has asked for one of them.
    pub(crate) numbers: Vec<u64>,
    /// The line of `text[filled]`.
    last_line: usize,
}

impl Input {
    /// Wraps `reader` without reading from it. O(1).
    pub fn new(reader: impl Read + 'static) -> Self {
        Input {
            reader: Box::new(reader),
            decoder: Decoder::default(),
            ended: false,
            text: vec![b' '; MARGIN],
            filled: MARGIN,
            ends: vec![MARGIN as u32],
            next: 1,
            numbers: Vec::new(),
            last_line: 1,
        }
    }

    /// Borrows the source, for a function or macro that takes one by value. O(1).
    #[inline]
    pub fn by_ref(&mut self) -> &mut Self {
        self
    }

    /// Calls `read`, and turns a [rejection](crate::reject) into a message that names the line.
    /// A panic passes through. A rejection costs one pass over the buffer.
    ///
    /// ```
    /// use proconio::read_value;
    ///
    /// let mut source = judge_io::Input::new(&b"\n3"[..]);
    /// let index = source.try_read(|source| read_value!(from source, with judge_io::Index(2)));
    /// assert_eq!(index.unwrap_err(), "line 2: expected an index in 1..=2, found `3`");
    /// ```
    pub fn try_read<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> Result<T, String> {
        let result = catch_unwind(AssertUnwindSafe(|| read(self)));
        result.map_err(|payload| match payload.downcast::<Rejection>() {
            Ok(rejection) => format!("line {}: {}", self.line(), rejection.0),
            Err(panic) => resume_unwind(panic),
        })
    }

    /// The line of the last token read.
    pub(crate) fn line(&self) -> usize {
        let end = self.ends[self.next - 1] as usize;
        self.last_line - scan_text(&self.text[..self.filled], end, &mut Vec::new()).line_breaks
    }

    /// Drops the tokens, which have all been read, and reads until there is another or the input
    /// ends.
    #[cold]
    fn refill(&mut self) {
        let read = self.ends[self.next - 1] as usize;
        self.text.copy_within(read..self.filled, MARGIN);
        self.filled -= read - MARGIN;
        self.next = 1;
        self.ends.truncate(1);
        self.numbers.clear();
        while self.ends.len() == 1 && !self.ended {
            let start = self.filled;
            // This keeps positions within `u32`, and endless garbage from filling the memory.
            if start >> 27 > 0 {
                reject("no token ends within 128 MB");
            }
            self.text.resize(start + CHUNK, 0);
            self.filled += match self.reader.read(&mut self.text[start..]) {
                Ok(count) => count,
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => reject(format!("cannot read the input: {}", error)),
            };
            self.ended = self.filled == start;
            self.text.truncate(self.filled);
            let mut found = scan_text(&self.text, start, &mut self.ends);
            if self.decoder.is_needed(found.needs_decoding || self.ended) {
                let clean = self.decoder.clean(&self.text.split_off(start));
                self.text.extend(clean.bytes());
                self.filled = self.text.len();
                self.ends.truncate(1);
                found = scan_text(&self.text, start, &mut self.ends);
            }
            self.last_line += found.line_breaks;
        }
    }
}

// proconio's trait names a reader type but never uses it.
impl Source<Empty> for Input {
    #[inline]
    fn next_token(&mut self) -> Option<&str> {
        if self.next == self.ends.len() {
            self.refill();
        }
        let end = *self.ends.get(self.next)? as usize;
        let mut start = self.ends[self.next - 1] as usize;
        while self.text[start] <= b' ' {
            start += 1;
        }
        self.next += 1;
        // SAFETY: the token lies between two ASCII separators of `text[..filled]`, which the scan
        // has found to be ASCII or the decoder has made valid UTF-8.
        Some(unsafe { std::str::from_utf8_unchecked(&self.text[start..end]) })
    }

    fn is_empty(&mut self) -> bool {
        if self.next == self.ends.len() {
            self.refill();
        }
        self.next == self.ends.len()
    }
}

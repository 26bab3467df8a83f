//! The streaming source behind `input!`.

use crate::decode::Decoder;
use crate::reject::{reject, Rejection};
use crate::scan::{find_gaps, line_breaks};
use proconio::source::Source;
use std::io::{Empty, ErrorKind, Read};
use std::panic::{catch_unwind, resume_unwind, AssertUnwindSafe};

const CHUNK: usize = 1 << 16;
/// Keeps positions within `u32`, and endless garbage from filling the memory.
const LONGEST_TOKEN: usize = 1 << 27;

/// A source of whitespace-separated tokens for proconio's `input!`.
///
/// It holds 64 KB of input at a time (more for a longer token), and never waits for bytes past
/// the separator that ends a token. It reads UTF-8, and UTF-16 with a byte order mark; any
/// Unicode whitespace separates tokens. Reading costs O(1) per byte.
///
/// ```
/// use judge_io::{Count, Index, Input};
/// use proconio::input;
///
/// let mut source = Input::new(&b"5\r\n+02\r\n"[..]);
/// input! { from &mut source, n: Count, at: with Index(n) }
/// assert_eq!((n, at), (5, 1));
/// ```
pub struct Input {
    reader: Box<dyn Read>,
    decoder: Decoder,
    ended: bool,
    /// `text[..filled]` is clean UTF-8 that starts with a separator.
    text: Vec<u8>,
    filled: usize,
    /// The positions of all separators in `text[..filled]`. Tokens lie between neighbours.
    gaps: Vec<u32>,
    /// The index in `gaps` up to which the text has been read.
    next: usize,
    /// The line that follows `text[0]`.
    first_line: usize,
    /// The line of the last token that has left `text`.
    token_line: usize,
}

impl Input {
    /// Wraps `reader` without reading from it. O(1).
    pub fn new(reader: impl Read + 'static) -> Self {
        Input {
            reader: Box::new(reader),
            decoder: Decoder::default(),
            ended: false,
            text: vec![b' '],
            filled: 1,
            gaps: vec![0],
            next: 0,
            first_line: 1,
            token_line: 1,
        }
    }

    /// Calls `read`, and turns a [rejection](crate::reject) into a message that names the line.
    /// A panic passes through. O(1) on top of `read`.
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
            Ok(rejection) => format!("line {}: {}", self.lines().0, rejection.0),
            Err(panic) => resume_unwind(panic),
        })
    }

    /// The line of the first unread token, if any. Only with `may_wait` does it read on.
    pub(crate) fn leftover_line(&mut self, may_wait: bool) -> Option<usize> {
        self.ended |= !may_wait;
        self.next_token()?;
        Some(self.lines().0)
    }

    /// The line of the last token read, and the line that reading has reached.
    fn lines(&self) -> (usize, usize) {
        let read = &self.text[..=self.gaps[self.next] as usize];
        let line = self.first_line + line_breaks(read);
        match read.iter().rposition(|&byte| byte > b' ') {
            Some(token_end) => (line - line_breaks(&read[token_end..]), line),
            None => (self.token_line, line),
        }
    }

    /// Moves to the next token and returns its place in `text`.
    #[inline(always)]
    fn peek(&mut self) -> Option<std::ops::Range<usize>> {
        loop {
            match self.gaps.get(self.next..self.next + 2) {
                Some(&[a, b]) if b > a + 1 => return Some(a as usize + 1..b as usize),
                Some(_) => self.next += 1,
                None if self.ended => return None,
                None => self.refill(),
            }
        }
    }

    /// Drops the text that has been read, and reads once more.
    #[cold]
    fn refill(&mut self) {
        let (token_line, line) = self.lines();
        self.token_line = token_line;
        self.first_line = line;
        let last_gap = self.gaps[self.next] as usize;
        if last_gap > 0 {
            self.text.copy_within(last_gap..self.filled, 0);
            self.filled -= last_gap;
        }
        self.gaps.truncate(1);
        self.next = 0;

        let start = self.filled;
        if start > LONGEST_TOKEN {
            reject("a token is too long");
        }
        self.text.resize(start + CHUNK, 0);
        let count = match self.reader.read(&mut self.text[start..]) {
            Ok(count) => count,
            Err(error) if error.kind() == ErrorKind::Interrupted => return,
            Err(error) => reject(format!("cannot read the input: {}", error)),
        };
        self.ended = count == 0;
        if let Some(clean) = self.decoder.clean(&self.text[start..start + count]) {
            self.text.truncate(start);
            self.text.extend(clean.as_bytes());
            self.filled += clean.len();
        } else {
            self.filled += count;
        }
        find_gaps(&self.text[..self.filled], start, &mut self.gaps);
    }
}

// proconio's trait names a reader type but never uses it.
impl Source<Empty> for Input {
    #[inline(always)]
    fn next_token(&mut self) -> Option<&str> {
        let token = self.peek()?;
        self.next += 1;
        // SAFETY: the token lies between two ASCII separators of `text[..filled]`, which the
        // decoder has made valid UTF-8.
        Some(unsafe { std::str::from_utf8_unchecked(self.text.get_unchecked(token)) })
    }

    fn is_empty(&mut self) -> bool {
        self.peek().is_none()
    }
}

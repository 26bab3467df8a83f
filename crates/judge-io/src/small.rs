//! The reader of the `small` feature: a byte at a time, for a paste that people will read.

use crate::numbers::LARGEST_COUNT;
use crate::output::fail;
use crate::{reject, Numeric, Output};
use proconio::source::Source;
use std::io::{BufRead, BufReader, Empty, Read};

/// A source of whitespace-separated tokens for [`input!`](crate::input), and for proconio's.
///
/// It reads ASCII, rejects any other byte, and never waits for bytes past the separator that ends
/// a token. Reading costs O(1) per byte.
pub struct Input {
    reader: BufReader<Box<dyn Read>>,
    token: String,
    line: usize,
}

impl Input {
    /// Wraps `reader` without reading from it. O(1).
    pub fn new(reader: impl Read + 'static) -> Self {
        Input {
            reader: BufReader::new(Box::new(reader)),
            token: String::new(),
            line: 1,
        }
    }

    /// Borrows the source, for a function or macro that takes one by value. O(1).
    pub fn by_ref(&mut self) -> &mut Self {
        self
    }

    /// Reads `count` values of one `kind`, each when the iterator is asked for it. O(1) memory.
    pub fn stream<T: Numeric>(
        &mut self,
        count: usize,
        kind: T,
    ) -> impl Iterator<Item = T::Item> + '_ {
        std::iter::from_fn(move || Some(kind.read_from(self))).take(count)
    }

    /// Reads `count` values, each by a call to `read` when the iterator is asked for it.
    /// O(1) memory.
    pub fn stream_by<'a, T>(
        &'a mut self,
        count: usize,
        mut read: impl FnMut(&mut Self) -> T + 'a,
    ) -> impl Iterator<Item = T> + 'a {
        std::iter::from_fn(move || Some(read(self))).take(count)
    }

    pub(crate) fn line(&self) -> usize {
        self.line
    }

    fn peek(&mut self) -> Option<u8> {
        match self.reader.fill_buf() {
            Ok(bytes) => bytes.first().copied(),
            Err(error) => reject(error),
        }
    }

    pub(crate) fn next_count(&mut self) -> u64 {
        self.unsigned("a count", 0, LARGEST_COUNT)
    }

    /// The next token's value. Rejects it, as `name` ("an index"), outside `low..=high`.
    pub(crate) fn unsigned(&mut self, name: &str, low: u64, high: u64) -> u64 {
        match self.next_token().map(str::parse) {
            Some(Ok(value)) if low <= value && value <= high => value,
            Some(_) => reject(format!(
                "expected {} in {}..={}, found `{:.32}`",
                name, low, high, self.token
            )),
            None => reject(format!("the input ends where {} was expected", name)),
        }
    }
}

// proconio's trait names a reader type but never uses it.
impl Source<Empty> for Input {
    fn next_token(&mut self) -> Option<&str> {
        self.token.clear();
        while let Some(byte) = self.peek() {
            match byte {
                b'!'..=b'~' => self.token.push(byte as char),
                b'\t'..=b'\r' | b' ' if !self.token.is_empty() => break,
                b'\t'..=b'\r' | b' ' => self.line += (byte == b'\n') as usize,
                _ => reject("the input is not ASCII text"),
            }
            self.reader.consume(1);
        }
        Some(self.token.as_str()).filter(|token| !token.is_empty())
    }

    fn is_empty(&mut self) -> bool {
        while let Some(blank @ (b'\t'..=b'\r' | b' ')) = self.peek() {
            self.line += (blank == b'\n') as usize;
            self.reader.consume(1);
        }
        self.peek().is_none()
    }
}

/// Runs `solve` on stdin and stdout. O(1) on top of `solve`, and it panics only if `solve` does.
///
/// If the input is [rejected](crate::reject), it prints one line to stderr, discards the output
/// that is still buffered and exits with code 2.
pub fn run(solve: impl FnOnce(&mut Input, &mut Output)) {
    let mut out = Output { buffer: Vec::new() };
    match Input::new(std::io::stdin()).try_read(|source| solve(source, &mut out)) {
        Ok(()) => out.flush(),
        Err(message) => fail(2, &message),
    }
}

//! Cuts ASCII text into tokens, a byte at a time.

use crate::reject::{reject, within};
use std::io::{BufRead, BufReader, Read};
use std::panic::Location;

pub(crate) struct Tokens {
    reader: BufReader<Box<dyn Read>>,
    token: String,
    line: usize,
}

impl Tokens {
    pub(crate) fn new(reader: Box<dyn Read>) -> Self {
        Tokens {
            reader: BufReader::new(reader),
            token: String::new(),
            line: 1,
        }
    }

    /// The line on which reading has stopped.
    pub(crate) fn line(&self) -> usize {
        self.line
    }

    fn peek(&mut self) -> Option<u8> {
        match self.reader.fill_buf() {
            Ok(bytes) => bytes.first().copied(),
            Err(error) => reject(error),
        }
    }

    /// Skips separators, and says whether nothing follows them.
    pub(crate) fn at_end(&mut self) -> bool {
        while let Some(blank @ (b'\t'..=b'\r' | b' ')) = self.peek() {
            self.line += (blank == b'\n') as usize;
            self.reader.consume(1);
        }
        self.peek().is_none()
    }

    pub(crate) fn word(&mut self) -> Option<&str> {
        if self.at_end() {
            return None;
        }
        self.token.clear();
        loop {
            match self.peek() {
                Some(byte @ b'!'..=b'~') => self.token.push(byte as char),
                Some(b'\t'..=b'\r' | b' ') | None => return Some(&self.token),
                _ => reject("the input is not ASCII text"),
            }
            self.reader.consume(1);
        }
    }

    /// The next token's value. Rejects it, as `name` ("an index"), outside `low..=high`.
    pub(crate) fn number(&mut self, name: &str, low: u64, high: u64) -> u64 {
        within(self.word(), name, low, high)
    }

    /// As [`number`](Self::number), where other numbers are not likely to follow.
    pub(crate) fn lone_number(&mut self, name: &str, high: u64) -> u64 {
        self.number(name, 0, high)
    }

    /// Takes the next token and gives its value, if that is quick and it has `len` binary digits.
    pub(crate) fn quick_binary(&mut self, _len: usize) -> Option<u64> {
        None
    }

    /// Hears that the stream made at a place was dropped with so many items left.
    pub(crate) fn note_dropped_stream(&mut self, _: &'static Location<'static>, _: usize) {}
}

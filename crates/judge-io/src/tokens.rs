//! Cuts text into tokens, holding one block of it at a time.

use crate::blocks::Blocks;
use crate::decimal::leading_number;
use crate::reject::{reject, within};
#[cfg(not(feature = "small"))]
use crate::stopped_stream::StoppedStream;
use std::io::Read;

/// Keeps endless garbage from filling the memory.
#[cfg(not(feature = "small"))]
const LONGEST_TOKEN: usize = 128 << 20;

pub(crate) struct Tokens {
    pub(crate) blocks: Blocks,
    /// Exactly the bytes up to `b' '` separate its tokens.
    text: String,
    /// Where the last token read ends. The byte there is a separator.
    end: usize,
    /// The line on which `text` starts.
    first_line: usize,
    #[cfg(not(feature = "small"))]
    pub(crate) stopped: StoppedStream,
}

impl Tokens {
    pub(crate) fn new(reader: Box<dyn Read>) -> Self {
        Tokens {
            blocks: Blocks::new(reader),
            text: String::from(" "),
            end: 0,
            first_line: 1,
            #[cfg(not(feature = "small"))]
            stopped: StoppedStream::No,
        }
    }

    /// The next token's value. Rejects it, as `name` ("an index"), outside `low..=high`.
    #[inline(always)]
    pub(crate) fn number(&mut self, name: &str, low: u64, high: u64) -> u64 {
        let (value, end) = match self.peek(leading_number) {
            Some((value, end)) if low <= value && value <= high => (value, end),
            _ => (self.unusual_number(name, low, high), self.end),
        };
        // One store for both cases lets a loop keep `end` in a register.
        self.end = end;
        value
    }

    /// For a sign, the end of a block, or a fault.
    #[cold]
    fn unusual_number(&mut self, name: &str, low: u64, high: u64) -> u64 {
        within(self.word(), name, low, high)
    }

    /// The hot path. `parse` gives a value and the number of bytes that it stands for. If they are
    /// the whole of the next token, this gives the value and the token's end.
    #[inline(always)]
    fn peek<T>(&self, parse: impl Fn(&[u8]) -> Option<(T, usize)>) -> Option<(T, usize)> {
        #[cfg(not(feature = "small"))]
        if let StoppedStream::At(..) = self.stopped {
            return None;
        }
        let (bytes, mut start) = (self.text.as_bytes(), self.end + 1);
        while *bytes.get(start)? <= b' ' {
            start += 1;
        }
        let (value, len) = parse(&bytes[start..])?;
        (*bytes[start..].get(len)? <= b' ').then(|| (value, start + len))
    }

    /// Takes the next token if [`peek`](Self::peek) can. Otherwise it is left for `word`.
    #[inline(always)]
    pub(crate) fn take<T>(&mut self, parse: impl Fn(&[u8]) -> Option<(T, usize)>) -> Option<T> {
        let (value, end) = self.peek(parse)?;
        self.end = end;
        Some(value)
    }

    /// The next token, whatever it holds and however many blocks it spans.
    pub(crate) fn word(&mut self) -> Option<&str> {
        #[cfg(not(feature = "small"))]
        self.stopped.warn();
        let blanks = self.skip(0, blank_len)?;
        let len = self.skip(blanks, token_len)?;
        self.end += len;
        let token = &self.text[self.end - len + blanks..self.end];
        #[cfg(feature = "small")]
        if !token.is_ascii() {
            reject("the input is not ASCII text");
        }
        Some(token)
    }

    pub(crate) fn at_end(&mut self) -> bool {
        self.skip(0, blank_len).is_none()
    }

    /// Lengthens `len`, a distance from `end`, by a run of bytes that may go on in later blocks.
    /// Gives `None` if the run ends only with the input.
    #[inline]
    fn skip(&mut self, mut len: usize, run_len: impl Fn(&[u8]) -> usize) -> Option<usize> {
        loop {
            len += run_len(&self.text.as_bytes()[self.end + len..]);
            if self.end + len < self.text.len() {
                return Some(len);
            }
            self.refill()?;
        }
    }

    /// Drops the tokens that have been read, and appends the next block if there is one.
    #[cold]
    fn refill(&mut self) -> Option<()> {
        self.first_line = self.line();
        self.text.drain(..self.end);
        self.end = 0;
        #[cfg(not(feature = "small"))]
        if self.text.len() >= LONGEST_TOKEN {
            reject("no token ends within 128 MB");
        } else if self.text.len() > LONGEST_TOKEN / 8 {
            // Doubling could take 256 MB. A sixty-fourth more is room for the last block.
            self.text.reserve(LONGEST_TOKEN / 64 * 65 - self.text.len());
        }
        self.blocks.append_next(&mut self.text)
    }

    /// The line of the last token read.
    pub(crate) fn line(&self) -> usize {
        let (bytes, mut line) = (&self.text.as_bytes()[..=self.end], self.first_line);
        // A count that fits in a byte is made in vector instructions.
        for (chunk, nexts) in bytes.chunks(224).zip(bytes[1..].chunks(224)) {
            let pairs = chunk.iter().zip(nexts);
            let breaks = pairs.map(|(&a, &b)| (a == b'\n') | (a == b'\r') & (b != b'\n'));
            line += breaks.fold(0, |sum, is_break| sum + is_break as u8) as usize;
        }
        line
    }
}

#[inline]
fn blank_len(bytes: &[u8]) -> usize {
    bytes.iter().take_while(|&&byte| byte <= b' ').count()
}

#[inline]
fn token_len(bytes: &[u8]) -> usize {
    // A long token is passed over 32 bytes at a time.
    let is_solid = |chunk: &&[u8]| chunk.iter().fold(true, |all, &byte| all & (byte > b' '));
    let solid = 32 * bytes.chunks_exact(32).take_while(is_solid).count();
    let rest = bytes[solid..].iter();
    solid + rest.take_while(|&&byte| byte > b' ').count()
}

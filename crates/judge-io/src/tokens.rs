//! Cuts the input into tokens, holding one block of it at a time.
//!
//! A number is parsed where it lies, without a copy. Anything rare, such as a `+`, the end of
//! a block or a fault, is left untouched for `word`. The bytes stay as they were read until `word`
//! meets one that is not plain ASCII. From there on they go through a decoder.

use super::binary::leading_bits;
use super::decimal::leading_number;
#[cfg(not(feature = "small"))]
use super::decode::Decoder;
use super::reject::{reject, within};
#[cfg(not(feature = "small"))]
use super::warnings::{warn_once, StoppedStream};
use std::io::{ErrorKind, Read};
use std::ops::Range;

const BLOCK: usize = 1 << 16;

/// The system copies up to five times as fast to the start of a cache line as to some other places.
#[repr(align(64))]
struct Block([u8; BLOCK]);

pub struct Tokens {
    reader: Box<dyn Read>,
    block: Box<Block>,
    /// How many bytes the last read gave, which is 0 at the end of the input.
    last_read: usize,
    text: Vec<u8>,
    /// Just past the blank that ended the last token, or 0 before the first.
    at: usize,
    /// The line on which `text` starts.
    first_line: usize,
    #[cfg(not(feature = "small"))]
    decoder: Option<Decoder>,
    /// A stream that has left items to the next read.
    #[cfg(not(feature = "small"))]
    pub stopped: Option<StoppedStream>,
}

impl Tokens {
    pub fn new(reader: Box<dyn Read>) -> Self {
        Tokens {
            reader,
            block: Box::new(Block([0; BLOCK])),
            last_read: 1,
            text: Vec::new(),
            at: 0,
            first_line: 1,
            #[cfg(not(feature = "small"))]
            decoder: None,
            #[cfg(not(feature = "small"))]
            stopped: None,
        }
    }

    /// The next token's value. Rejects it, as `name` ("an index"), outside `low..=high`.
    #[inline(always)]
    pub fn number(&mut self, name: &str, low: u64, high: u64) -> u64 {
        if let Some(start) = self.next_start() {
            if let Some((value, len)) = leading_number(&self.text[start..]) {
                if low <= value && value <= high && self.end_at(start + len) {
                    return value;
                }
            }
        }
        within(self.word(), name, low, high)
    }

    /// Takes the next token and gives its value, if it is an `i64` and that is quick.
    #[inline(always)]
    pub fn take_signed(&mut self) -> Option<i64> {
        let start = self.next_start()?;
        let minus = (self.text[start] == b'-') as usize;
        let (size, len) = leading_number(&self.text[start + minus..])?;
        let fits = len > 0 && size <= i64::MAX as u64;
        (fits && self.end_at(start + minus + len)).then(|| size as i64 * [1, -1][minus])
    }

    /// Takes the next token and gives its value, if it has `len` binary digits and that is quick.
    #[inline(always)]
    pub fn take_bits(&mut self, len: usize) -> Option<u64> {
        let start = self.next_start()?;
        let value = leading_bits(&self.text[start..], len)?;
        self.end_at(start + len).then(|| value)
    }

    /// Where the next token starts, if that is in `text` and no warning is due.
    #[inline(always)]
    fn next_start(&self) -> Option<usize> {
        #[cfg(not(feature = "small"))]
        if self.stopped.is_some() {
            return None;
        }
        let mut start = self.at;
        while is_blank(*self.text.get(start)?) {
            start += 1;
        }
        Some(start)
    }

    /// Moves past `end` if a token ends there, and says whether one does.
    #[inline(always)]
    fn end_at(&mut self, end: usize) -> bool {
        let ends = matches!(self.text.get(end), Some(&byte) if is_blank(byte));
        if ends {
            self.at = end + 1;
        }
        ends
    }

    /// The next token, whatever it holds and however many blocks it spans.
    pub fn word(&mut self) -> Option<&str> {
        #[cfg(not(feature = "small"))]
        if let Some(stream) = self.stopped.take() {
            warn_once(stream);
        }
        let token = self.find()?;
        self.at = token.end + 1;
        #[cfg(feature = "small")]
        if !self.text[token.clone()].iter().all(u8::is_ascii_graphic) {
            reject("the input is not ASCII text");
        }
        Some(std::str::from_utf8(&self.text[token]).unwrap())
    }

    /// Where in `text` the next token lies. It reads no further than the blank after it.
    pub fn find(&mut self) -> Option<Range<usize>> {
        let (mut blanks, mut len) = (0, 0);
        loop {
            let rest = self.text[self.at + blanks..].iter();
            blanks += rest.take_while(|&&byte| is_blank(byte)).count();
            len += graphic_len(&self.text[self.at + blanks + len..]);
            let end = self.at + blanks + len;
            match self.text.get(end) {
                None => self.refill()?,
                Some(&byte) if is_blank(byte) => return Some(end - len..end),
                #[cfg(not(feature = "small"))]
                Some(_) if self.decoder.is_none() => {
                    let decoder = self.decoder.insert(Decoder::default());
                    decoder.at_start = end == 0;
                    decoder.decode(&mut self.text, end);
                }
                // A letter beyond ASCII, or damage, belongs to the token.
                Some(_) => {
                    let rest = self.text[end..].iter();
                    len += rest.take_while(|&&byte| !is_blank(byte)).count();
                }
            }
        }
    }

    /// Drops the tokens that have been read, and reads once. The end of the input adds a blank,
    /// which closes the last token. After that it gives `None`.
    #[cold]
    fn refill(&mut self) -> Option<()> {
        if self.last_read == 0 {
            return None;
        }
        self.first_line = self.line();
        // The blank stays, as its line break is not counted yet.
        self.text.drain(..self.at.saturating_sub(1));
        self.at = self.at.min(1);
        #[cfg(not(feature = "small"))]
        let kept = self.text.len();
        #[cfg(not(feature = "small"))]
        if kept >= 128 << 20 {
            reject("no token ends within 128 MB");
        } else if kept >= 16 << 20 {
            // Doubling could take 256 MB.
            self.text.reserve((129 << 20) - kept);
        }
        self.last_read = match self.reader.read(&mut self.block.0) {
            Ok(len) if len <= BLOCK => len,
            Ok(_) => reject("cannot read the input: the reader claims more bytes than fit"),
            Err(error) if error.kind() == ErrorKind::Interrupted => return Some(()),
            Err(error) => reject(format!("cannot read the input: {}", error)),
        };
        self.text.extend(&self.block.0[..self.last_read]);
        #[cfg(not(feature = "small"))]
        if let Some(decoder) = &mut self.decoder {
            decoder.decode(&mut self.text, kept);
        }
        self.text.extend((self.last_read == 0).then(|| b' '));
        Some(())
    }

    /// The line of the last token read.
    pub fn line(&self) -> usize {
        let mut line = self.first_line;
        let nexts = self.text.get(1..self.at).unwrap_or(&[]);
        // Sums that fit in a byte, with no early exit, run in vector instructions.
        for (chunk, nexts) in self.text.chunks(224).zip(nexts.chunks(224)) {
            if chunk.iter().fold(b' ', |least, &byte| least.min(byte)) < b' ' {
                let pairs = chunk.iter().zip(nexts);
                let breaks = pairs.map(|(&a, &b)| (a == b'\n') | (a == b'\r') & (b != b'\n'));
                line += breaks.map(u8::from).sum::<u8>() as usize;
            }
        }
        line
    }

    /// Takes a token if one can be seen without waiting, and says whether it did.
    #[cfg(not(feature = "small"))]
    pub fn has_leftovers(&mut self) -> bool {
        // Only a file is read on: behind a pipe, an interactor may be waiting for this exit.
        let is_file = || matches!(std::fs::metadata("/dev/stdin"), Ok(stdin) if stdin.is_file());
        if self.last_read < BLOCK || !is_file() {
            self.reader = Box::new(std::io::empty());
        }
        self.stopped = None;
        self.word().is_some()
    }
}

#[inline(always)]
fn is_blank(byte: u8) -> bool {
    // Tab, LF, VT, FF, CR and space, as a set of bits.
    const BLANKS: u64 = 0b11111 << b'\t' | 1 << b' ';
    byte <= b' ' && BLANKS >> byte & 1 == 1
}

/// How many bytes of printable ASCII `bytes` starts with. A long run goes by 32 at a time.
fn graphic_len(bytes: &[u8]) -> usize {
    let all_graphic = |chunk: &&[u8]| chunk.iter().fold(true, |all, b| all & b.is_ascii_graphic());
    let len = 32 * bytes.chunks_exact(32).take_while(all_graphic).count();
    let rest = bytes[len..].iter();
    len + rest.take_while(|b| b.is_ascii_graphic()).count()
}

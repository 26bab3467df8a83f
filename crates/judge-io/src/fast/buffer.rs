//! A stretch of the input, cut into tokens.

use super::decode::Decoder;
use super::scan::scan_text;
use crate::reject::reject;
use std::io::{ErrorKind, Read};

/// The bytes asked for in one read.
const CHUNK: usize = 1 << 16;
/// Keeps positions within `u32`, and endless garbage from filling the memory.
const MOST_BYTES: usize = 128 << 20;
/// The bytes before the text, so that a vector may be loaded from before any token's end.
const MARGIN: usize = 32;
const CACHE_LINE: usize = 64;

pub(crate) struct Buffer {
    pub(crate) reader: Box<dyn Read>,
    decoder: Decoder,
    ended: bool,
    /// `text[ends[0]..filled]` is UTF-8 in which exactly the bytes up to `b' '` separate tokens.
    text: Vec<u8>,
    filled: usize,
    /// Token `i`, with the separators before it, is `text[ends[i]..ends[i + 1]]`. Each entry lies
    /// in `MARGIN..filled`, and the byte there is a separator.
    ends: Vec<u32>,
    /// Whether some token holds more than digits.
    has_non_digits: bool,
    /// Whether the last read gave all that was asked for.
    pub(crate) last_read_was_full: bool,
    /// The line of `text[filled]`.
    last_line: usize,
}

impl Buffer {
    pub(crate) fn new(reader: Box<dyn Read>) -> Self {
        Buffer {
            reader,
            decoder: Decoder::default(),
            ended: false,
            text: vec![b' '; MARGIN + 1],
            filled: MARGIN + 1,
            ends: vec![MARGIN as u32],
            has_non_digits: false,
            last_read_was_full: false,
            last_line: 1,
        }
    }

    /// The number of whole tokens.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.ends.len() - 1
    }

    #[inline]
    pub(crate) fn token(&self, index: usize) -> &str {
        let end = self.ends[index + 1] as usize;
        let mut start = self.ends[index] as usize + 1;
        while self.text[start] <= b' ' {
            start += 1;
        }
        // SAFETY: the token lies between two ASCII separators of text that the scan has found to
        // be ASCII, or that the decoder has made valid UTF-8.
        unsafe { std::str::from_utf8_unchecked(&self.text[start..end]) }
    }

    /// The value of a token, if it is there and has exactly `len` binary digits, from 1 to 64.
    #[inline(always)]
    pub(crate) fn binary_value(&self, index: usize, len: usize) -> Option<u64> {
        let end = *self.ends.get(index + 1)? as usize;
        super::binary::value_before(&self.text, end, len)
    }

    /// Parses the tokens from `first` on into `numbers`, and returns how many it has done, which
    /// is none without AVX2 or where some token is more than digits.
    #[allow(unused_variables)]
    pub(crate) fn parse_tokens(&self, first: usize, numbers: &mut [u64]) -> usize {
        #[cfg(target_arch = "x86_64")]
        if !self.has_non_digits && super::cpu::has_avx2() {
            // SAFETY: the processor has AVX2, and each end lies in the text, past its margin.
            return unsafe { super::parse::parse_batch(&self.text, &self.ends[first..], numbers) };
        }
        0
    }

    /// The line on which the first `count` tokens end.
    pub(crate) fn line_after(&self, count: usize) -> usize {
        let mut line = self.last_line;
        // A scan reserves memory for the ends that it may find, so it takes a chunk at a time.
        for start in (self.ends[count] as usize..self.filled).step_by(CHUNK) {
            let text = &self.text[..self.filled.min(start + CHUNK)];
            line -= scan_text(text, start, &mut Vec::new()).line_breaks;
        }
        line
    }

    /// Drops the whole tokens, and reads until there is another or the input ends.
    pub(crate) fn refill(&mut self) {
        self.drop_tokens();
        while self.len() == 0 && !self.ended {
            if self.filled >= MOST_BYTES {
                reject("no token ends within 128 MB");
            }
            let count = self.read();
            self.ended = count == 0;
            self.last_read_was_full = count == CHUNK;
            self.take_in(count);
        }
    }

    /// Moves what follows the last whole token to the front, so that it ends where a cache line
    /// does. The system copies up to five times as fast to such a place as to a bad one.
    fn drop_tokens(&mut self) {
        let rest = self.ends[self.len()] as usize..self.filled;
        // Room for any usual token from the start saves moving to a second block.
        self.make_room(MARGIN + CACHE_LINE + rest.len().max(CACHE_LINE) + CHUNK);
        let earliest_end = self.text.as_ptr() as usize + MARGIN + rest.len();
        let start = MARGIN + earliest_end.wrapping_neg() % CACHE_LINE;
        self.filled = start + rest.len();
        let is_numeric = |&byte: &u8| byte <= b' ' || byte.is_ascii_digit();
        self.has_non_digits =
            self.has_non_digits && !self.text[rest.clone()].iter().all(is_numeric);
        self.text.copy_within(rest, start);
        // A scan looks at the byte before its start, where a stale CR would count as a line.
        self.text[start - 1] = b' ';
        self.ends.clear();
        self.ends.push(start as u32);
    }

    /// Lengthens `text` to `len`. It doubles like a `Vec`, but then jumps to just past
    /// [`MOST_BYTES`], so that the old block and the new stay well under 256 MB together.
    fn make_room(&mut self, len: usize) {
        if len > MOST_BYTES / 4 {
            self.text
                .reserve_exact(MOST_BYTES + 8 * CHUNK - self.text.len());
        }
        self.text.resize(len.max(self.text.len()), 0);
    }

    /// Reads once to `text[filled..]`, and returns the count, which is 0 at the end of the input.
    fn read(&mut self) -> usize {
        self.make_room(self.filled + CHUNK);
        loop {
            match self.reader.read(&mut self.text[self.filled..][..CHUNK]) {
                Ok(count) if count <= CHUNK => return count,
                Ok(_) => reject("cannot read the input: the reader claims more bytes than fit"),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => reject(format!("cannot read the input: {}", error)),
            }
        }
    }

    /// Adds the `count` bytes just read to the text, and finds the tokens that end in them.
    fn take_in(&mut self, count: usize) {
        let (start, mut end) = (self.filled, self.filled + count);
        let mut found = scan_text(&self.text[..end], start, &mut self.ends);
        if self.decoder.is_needed(found.needs_decoding || self.ended) {
            self.ends.truncate(1);
            let clean = self.decoder.clean(&self.text[start..end]);
            end = start + clean.len();
            self.make_room(end);
            self.text[start..end].copy_from_slice(clean.as_bytes());
            found = scan_text(&self.text[..end], start, &mut self.ends);
        }
        self.filled = end;
        self.last_line += found.line_breaks;
        self.has_non_digits |= found.has_non_digits;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn filled_with(text: String) -> Buffer {
        let mut buffer = Buffer::new(Box::new(std::io::Cursor::new(text)));
        buffer.refill();
        buffer
    }

    #[test]
    fn tokens_are_those_of_split_whitespace() {
        let text = "naïve\u{a0}12\r\n\t日本語  x\n".repeat(9);
        let buffer = filled_with(text.clone());
        let tokens = (0..buffer.len()).map(|index| buffer.token(index));
        assert!(tokens.eq(text.split_whitespace()));
    }

    #[test]
    fn numbers_at_both_ends_of_a_chunk_parse_as_in_std() {
        let buffer = filled_with("7 12345678901234567890 ".repeat(CHUNK / 20));
        for first in [0, buffer.len() - 4] {
            let mut numbers = [0; 4];
            let count = buffer.parse_tokens(first, &mut numbers);
            let expected = (first..first + count).map(|index| buffer.token(index).parse());
            assert!(expected.eq(numbers[..count].iter().map(|&number| Ok(number))));
        }
    }

    #[test]
    fn a_binary_value_has_exactly_its_digits() {
        let digits = format!("{:b}", 0xd1b5_4a32_d192_ed03u64);
        for len in 1..=64 {
            let row = &digits[..len];
            let buffer = filled_with(format!("{0}\r\n{0} ", row));
            for index in 0..2 {
                let expected = u64::from_str_radix(row, 2).ok();
                assert_eq!(buffer.binary_value(index, len), expected);
                for other in (0..=64).filter(|&other| other != len) {
                    assert_eq!(buffer.binary_value(index, other), None, "{}", row);
                }
            }
            for (at, wrong) in (0..len).zip("2a/".chars().cycle()) {
                let spoiled = format!("{}{}{} ", &row[..at], wrong, &row[at + 1..]);
                assert_eq!(filled_with(spoiled).binary_value(0, len), None);
            }
        }
    }
}

//! Reading words.

use super::reject::reject_token;
use super::Input;
use proconio::source::{Readable, Source};
use std::io::BufRead;

/// Reads any token as a `String`. Rejects the end of the input, and a token with control
/// characters or bytes that are not text. O(token length).
pub struct Text;

impl Readable for Text {
    type Output = String;
    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> String {
        match source.next_token() {
            Some(token) if !token.contains(char::REPLACEMENT_CHARACTER) => token.to_string(),
            other => reject_token(other, "a word", ""),
        }
    }
}

impl Input {
    /// Reads a word of the letters `a` to `z` without copying it, and rejects other tokens.
    /// O(token length).
    #[inline]
    pub fn letters(&mut self) -> &str {
        match self.next_token() {
            Some(token) if token.bytes().all(|byte| byte.is_ascii_lowercase()) => token,
            other => reject_token(other, "a word", " of the letters a to z"),
        }
    }

    /// Reads a string of exactly `len` binary digits without copying it, and rejects other
    /// tokens. An empty string is no token, so with `len` 0 it reads nothing. O(token length).
    ///
    /// ```
    /// let mut source = judge_io::Input::new(&b"011"[..]);
    /// assert_eq!(source.binary_digits(0), "");
    /// assert_eq!(source.binary_digits(3), "011");
    /// ```
    #[inline]
    pub fn binary_digits(&mut self, len: usize) -> &str {
        if len == 0 {
            return "";
        }
        match self.next_token() {
            Some(token) if token.len() == len && is_binary(token) => token,
            other => reject_token(other, "a binary string", format_args!(" of length {}", len)),
        }
    }

    /// Reads exactly `len` binary digits as a number, the first digit the highest, and rejects
    /// other tokens. With `len` 0 it reads nothing. O(token length).
    ///
    /// ```
    /// let mut source = judge_io::Input::new(&b"011 110"[..]);
    /// assert!(source.stream_by(2, |source| source.binary_value(3)).eq([3, 6]));
    /// ```
    ///
    /// # Panics
    /// If `len` is over 64.
    #[inline(always)]
    #[track_caller]
    pub fn binary_value(&mut self, len: usize) -> u64 {
        match self.tokens.take_bits(len) {
            Some(value) => value,
            None => self.binary_value_by_text(len),
        }
    }

    #[cold]
    #[track_caller]
    fn binary_value_by_text(&mut self, len: usize) -> u64 {
        assert!(len <= 64, "{} binary digits do not fit in a u64", len);
        let digits = self.binary_digits(len).bytes();
        digits.fold(0, |value, digit| 2 * value + (digit & 1) as u64)
    }

    /// Reads a string of binary digits of any length without copying it, and rejects other
    /// tokens. O(token length).
    #[inline]
    pub fn binary_number(&mut self) -> &str {
        match self.next_token() {
            Some(token) if is_binary(token) => token,
            other => reject_token(other, "a binary number", ""),
        }
    }

    /// Reads one of `words` and returns it, and rejects other tokens. O(the words' total length).
    ///
    /// ```
    /// let mut source = judge_io::Input::new(&b"Undo"[..]);
    /// assert_eq!(source.one_of(&["Add", "Undo"]), "Undo");
    /// ```
    pub fn one_of<'a>(&mut self, words: &[&'a str]) -> &'a str {
        let token = self.next_token();
        match words.iter().find(|&&word| token == Some(word)) {
            Some(word) => word,
            None => reject_token(token, &format!("one of `{}`", words.join("`, `")), ""),
        }
    }
}

#[inline]
fn is_binary(token: &str) -> bool {
    // Without an early exit the check runs in vector instructions.
    token.bytes().fold(0, |seen, byte| seen | (byte ^ b'0')) < 2
}

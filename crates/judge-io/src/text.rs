//! Readable types for words.

use crate::reject::reject_token;
use proconio::source::{Readable, Source};
use std::io::BufRead;

/// Reads any token as a `String`. Rejects the end of the input, and a token with control
/// characters or bytes that are not text. O(token length).
pub enum Text {}

impl Readable for Text {
    type Output = String;
    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> String {
        match source.next_token() {
            Some(token) if !token.contains(char::REPLACEMENT_CHARACTER) => token.to_string(),
            other => reject_token(other, "a word", ""),
        }
    }
}

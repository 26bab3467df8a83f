//! Damaged input, and readers that misbehave.

use crate::source;
use judge_io::{Count, Input, Text, Unsigned};
use proconio::read_value;
use std::io::Read;

#[test]
fn a_long_or_damaged_token_is_shown_briefly() {
    let fault = |text: &str| {
        source(text)
            .try_read(|s| read_value!(from s, Text))
            .unwrap_err()
    };
    assert_eq!(fault("a\x1b"), "line 1: expected a word, found `a\u{fffd}`");
    let shown = format!("line 2: expected a word, found `{}...`", "é".repeat(32));
    assert_eq!(fault(&format!("\n{}\0", "é".repeat(99))), shown);
}

struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> {
        Err(std::io::Error::other("broken"))
    }
}

#[test]
fn nothing_is_read_past_a_token_and_a_failed_read_is_reported() {
    let mut source = Input::new(b"5\n".chain(Broken));
    let mut count = || source.try_read(|source| read_value!(from source, Count));
    assert_eq!(count(), Ok(5));
    assert_eq!(
        count(),
        Err("line 1: cannot read the input: broken".to_string())
    );
}

#[test]
fn an_endless_token_is_refused() {
    let outcome = Input::new(std::io::repeat(b'1')).try_read(|s| read_value!(from s, Count));
    assert_eq!(
        outcome,
        Err("line 1: no token ends within 128 MB".to_string())
    );
}

/// Answers each call by the next of its replies: some bytes, and the count that it claims.
struct Scripted(std::vec::IntoIter<(&'static str, usize)>);

impl Read for Scripted {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let (text, count) = self.0.next().unwrap_or(("", 0));
        buffer.fill(0xff);
        buffer[..text.len()].copy_from_slice(text.as_bytes());
        Ok(count)
    }
}

#[test]
fn a_reader_that_claims_too_many_bytes_is_refused() {
    for claim in [(1 << 16) + 1, 1 << 30, usize::MAX] {
        let replies = vec![("4 ", 2), ("5 6 7 8 9 ", claim), ("3 ", 2)];
        let mut source = Input::new(Scripted(replies.into_iter()));
        let mut number = || source.try_read(|source| source.stream(1, Unsigned).next());
        let refusal = "line 1: cannot read the input: the reader claims more bytes than fit";
        assert_eq!(number(), Ok(Some(4)));
        assert_eq!(number(), Err(refusal.to_string()));
        assert_eq!(number(), Ok(Some(3)));
    }
}

#[test]
fn bytes_that_a_reader_claims_but_never_wrote_are_checked_like_others() {
    let mut source = Input::new(Scripted(vec![("1", 2)].into_iter()));
    let word = source.try_read(|source| read_value!(from source, Text));
    assert_eq!(
        word,
        Err("line 1: expected a word, found `1\u{fffd}`".into())
    );
}

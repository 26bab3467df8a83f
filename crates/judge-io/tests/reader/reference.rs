//! The reader's contract in plain terms, shared by the seeded tests and the fuzzer.

use judge_io::{reject, Input, Signed, Unsigned};
use proconio::source::{Readable, Source};
use std::collections::VecDeque;
use std::io::{ErrorKind, Read};

/// Delivers its bytes in pieces of the given sizes, over and over. Size 0 is an interruption.
struct Pieces {
    bytes: VecDeque<u8>,
    sizes: VecDeque<usize>,
}

impl Read for Pieces {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        self.sizes.rotate_left(1);
        match self.sizes[0].min(buffer.len()) {
            0 => Err(ErrorKind::Interrupted.into()),
            size => self.bytes.read(&mut buffer[..size]),
        }
    }
}

fn decode(bytes: &[u8]) -> String {
    let join = match bytes {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => return String::from_utf8_lossy(bytes).into_owned(),
    };
    let units = bytes
        .chunks(2)
        .map(|pair| join([pair[0], *pair.get(1).unwrap_or(&0xff)]));
    String::from_utf16_lossy(&units.collect::<Vec<u16>>())
}

/// Each token with its line. Control characters, and text after a Ctrl-Z, are marked as damaged.
fn tokens(bytes: &[u8]) -> Vec<(usize, String)> {
    let text = decode(bytes).replace('\u{feff}', "").replace("\r\n", "\n");
    let (mut tokens, mut after_ctrl_z) = (Vec::new(), false);
    for (line, number) in text.split(['\n', '\r']).zip(1..) {
        for (index, part) in line.split('\x1a').enumerate() {
            after_ctrl_z |= index > 0;
            for token in part.split_whitespace() {
                let spoiled = std::mem::take(&mut after_ctrl_z) as usize;
                let token = token.replacen(|_| true, "\u{fffd}", spoiled);
                tokens.push((number, token.replace(char::is_control, "\u{fffd}")));
            }
        }
    }
    tokens
}

/// Checks tokens, numbers and line numbers against `split_whitespace` and `parse`.
pub fn check(bytes: &[u8], piece_sizes: &[usize]) {
    let open = || {
        Input::new(Pieces {
            bytes: bytes.iter().copied().collect(),
            sizes: piece_sizes.iter().copied().chain([1]).collect(),
        })
    };
    let (mut words, mut unsigned, mut signed) = (open(), open(), open());
    let (mut streamed, mut signed_stream, tokens) = (open(), open(), tokens(bytes));
    for (index, (line, token)) in tokens.iter().enumerate() {
        assert_eq!(words.next_token(), Some(token.as_str()));
        assert_eq!(unsigned.try_read(Unsigned::read).ok(), token.parse().ok());
        assert_eq!(signed.try_read(Signed::read).ok(), token.parse().ok());
        let from_stream = streamed.try_read(|source| source.stream(1, Unsigned).next());
        assert_eq!(from_stream.ok().flatten(), token.parse().ok());
        let from_stream = signed_stream.try_read(|source| source.stream(1, Signed).next());
        assert_eq!(from_stream.ok().flatten(), token.parse().ok());
        if index % 8 == 0 {
            assert_eq!(
                words.try_read::<()>(|_| reject("here")),
                Err(format!("line {}: here", line))
            );
        }
    }
    let last_line = tokens.last().map_or(1, |token| token.0);
    let ending = format!(
        "line {}: the input ends where a number was expected",
        last_line
    );
    assert_eq!(words.try_read(Unsigned::read), Err(ending));
}

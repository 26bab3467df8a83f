//! Reads the input a block at a time, as text in which a byte separates tokens exactly when it is
//! at most `b' '`.

#[cfg(not(feature = "small"))]
use crate::decode::Decoder;
use crate::reject::reject;
use std::io::{ErrorKind, Read};

const BLOCK: usize = 1 << 16;

/// The system copies up to five times as fast to the start of a cache line as to other places.
#[repr(align(64))]
struct Block([u8; BLOCK]);

pub(crate) struct Blocks {
    pub(crate) reader: Box<dyn Read>,
    block: Box<Block>,
    /// How many bytes the last read gave. None are left once it is 0.
    last_len: usize,
    #[cfg(not(feature = "small"))]
    decoder: Decoder,
}

impl Blocks {
    pub(crate) fn new(reader: Box<dyn Read>) -> Self {
        Blocks {
            reader,
            block: Box::new(Block([0; BLOCK])),
            last_len: usize::MAX,
            #[cfg(not(feature = "small"))]
            decoder: Decoder::default(),
        }
    }

    /// Reads once, so it never waits while it has bytes to give. The end of the input adds a
    /// separator, which closes the last token. After that it gives `None`.
    pub(crate) fn append_next(&mut self, text: &mut String) -> Option<()> {
        if self.last_len == 0 {
            return None;
        }
        self.last_len = loop {
            match self.reader.read(&mut self.block.0) {
                Ok(len) if len <= BLOCK => break len,
                Ok(_) => reject("cannot read the input: the reader claims more bytes than fit"),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => reject(format!("cannot read the input: {}", error)),
            }
        };
        let bytes = &self.block.0[..self.last_len];
        // Without an early exit the check runs in vector instructions.
        let all_plain = bytes.iter().fold(true, |all, &byte| all & is_plain(byte));
        #[cfg(not(feature = "small"))]
        self.decoder.append(bytes, all_plain, text);
        #[cfg(feature = "small")]
        match std::str::from_utf8(bytes) {
            Ok(plain) if all_plain => text.push_str(plain),
            _ => text.extend(bytes.iter().map(plain_or_damaged)),
        }
        text.extend(bytes.is_empty().then(|| ' '));
        Some(())
    }

    /// Whether the last read gave all that was asked for, as one of a file does until its end.
    #[cfg(not(feature = "small"))]
    pub(crate) fn last_was_full(&self) -> bool {
        self.last_len == BLOCK
    }
}

/// Whether `byte` is printable ASCII or its whitespace.
fn is_plain(byte: u8) -> bool {
    (b' '..=b'~').contains(&byte) | (b'\t'..=b'\r').contains(&byte)
}

#[cfg(feature = "small")]
fn plain_or_damaged(&byte: &u8) -> char {
    match is_plain(byte) {
        true => byte as char,
        false => char::REPLACEMENT_CHARACTER,
    }
}

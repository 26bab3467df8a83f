//! Writes values as `println!` does.

use std::fmt::Display;
use std::io::Write;

pub(crate) fn append_integer(integer: &impl Display, buffer: &mut Vec<u8>) {
    append_formatted(integer, buffer);
}

pub(crate) fn append_formatted(value: &impl Display, buffer: &mut Vec<u8>) {
    write!(buffer, "{}", value).expect("formatting failed");
}

//! What a short paste leaves out: the fast paths, other encodings, and advice.
//!
//! `buffer` finds the tokens of 64 KB at a time, with `scan` and `decode`. `tokens` hands them out,
//! and has `parse` turn hundreds of them into numbers at once.

pub(crate) mod advice;
mod binary;
#[cfg(target_arch = "x86_64")]
mod blocks;
mod buffer;
#[cfg(target_arch = "x86_64")]
mod cpu;
mod decode;
pub(crate) mod digits;
mod findings;
#[cfg(target_arch = "x86_64")]
mod parse;
mod scan;
pub(crate) mod tokens;

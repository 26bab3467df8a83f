//! Reading and writing binary digits, eight or more at a time.

use super::BitVector;
use std::fmt::{Binary, Debug, Display, Formatter, Result};
use std::str::FromStr;

/// Eight digits `0`, as the bytes of a word.
const ZEROS: u64 = 0x3030_3030_3030_3030;
/// The lowest bit of every byte: all that tells `1` from `0`.
const LOW_BITS: u64 = 0x0101_0101_0101_0101;
/// A product with this adds eight copies, nine bits apart. They line the low bits of eight bytes
/// up in the top byte, or put each bit of one byte at the top of a byte of its own.
const STAGGER: u64 = 0x8040_2010_0804_0201;
/// How many words are spelled out for each call to the formatter.
const WORDS_PER_WRITE: usize = 16;

impl BitVector {
    /// The vector that `digits` spells, and as wide. The first digit has place 0, and is the most
    /// significant. O(width).
    ///
    /// # Panics
    /// If a character is not `0` or `1`.
    #[track_caller]
    pub fn from_digits(digits: &str) -> Self {
        let words = Vec::with_capacity((digits.len() + 63) / 64);
        let mut vector = BitVector { words, width: 0 };
        vector.push_digits(digits);
        vector
    }

    /// Appends `digits` on the right. If it panics, nothing has changed.
    #[inline]
    #[track_caller]
    pub(crate) fn push_digits(&mut self, digits: &str) {
        let (whole, tail) = digits.as_bytes().split_at(digits.len() / 64 * 64);
        let (last, is_binary) = pack_word(tail);
        let is_binary = is_binary && (whole.is_empty() || self.push_whole_words(whole));
        assert!(is_binary, "expected only the digits 0 and 1");
        if !tail.is_empty() {
            self.push_word(last << (64 - tail.len()), tail.len());
        }
    }

    /// Appends a multiple of 64 digits if they are all binary, and returns whether they are.
    fn push_whole_words(&mut self, digits: &[u8]) -> bool {
        let (start, offset) = (self.words.len(), self.width % 64);
        self.words.resize(start + digits.len() / 64, 0);
        if !pack(digits, &mut self.words[start..]) {
            self.words.truncate(start);
            return false;
        }
        if offset > 0 {
            // Close the gap that the padding of the old last word left.
            for index in start..self.words.len() {
                self.words[index - 1] |= self.words[index] >> offset;
                self.words[index] <<= 64 - offset;
            }
        }
        self.width += digits.len();
        true
    }

    /// Writes the digits from the place `start` on.
    fn write_from(&self, start: usize, f: &mut Formatter<'_>) -> Result {
        let mut buffer = [0; 64 * WORDS_PER_WRITE];
        for (index, words) in self.words.chunks(WORDS_PER_WRITE).enumerate() {
            let first = index * buffer.len();
            let end = buffer.len().min(self.width - first);
            unpack(words, &mut buffer);
            let digits = &buffer[start.saturating_sub(first).min(end)..end];
            f.write_str(std::str::from_utf8(digits).expect("digits are text"))?;
        }
        Ok(())
    }
}

/// The number that up to 64 `digits` spell, and whether they are all binary.
#[inline]
fn pack_word(digits: &[u8]) -> (u64, bool) {
    let (mut word, mut seen) = (0, 0);
    let octets = digits.chunks_exact(8);
    let tail = octets.remainder();
    for octet in octets {
        let mut bytes = [0; 8];
        bytes.copy_from_slice(octet);
        let bits = u64::from_le_bytes(bytes) ^ ZEROS;
        word = word << 8 | bits.wrapping_mul(STAGGER) >> 56;
        seen |= bits;
    }
    for digit in tail {
        let bit = (digit ^ b'0') as u64;
        word = word << 1 | bit;
        seen |= bit;
    }
    (word, seen & !LOW_BITS == 0)
}

/// Fills each word from 64 digits, and returns whether they are all binary.
fn pack(digits: &[u8], words: &mut [u64]) -> bool {
    #[cfg(not(feature = "small"))]
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { super::avx2::pack(digits, words) };
    }
    pack_portably(digits, words)
}

pub(super) fn pack_portably(digits: &[u8], words: &mut [u64]) -> bool {
    let mut pairs = words.iter_mut().zip(digits.chunks_exact(64));
    pairs.all(|(word, digits)| {
        let (packed, is_binary) = pack_word(digits);
        *word = packed;
        is_binary
    })
}

/// Spells each word out as 64 digits.
fn unpack(words: &[u64], digits: &mut [u8]) {
    #[cfg(not(feature = "small"))]
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2.
        return unsafe { super::avx2::unpack(words, digits) };
    }
    unpack_portably(words, digits)
}

pub(super) fn unpack_portably(words: &[u64], digits: &mut [u8]) {
    for (word, digits) in words.iter().zip(digits.chunks_exact_mut(64)) {
        for (&byte, octet) in word.to_be_bytes().iter().zip(digits.chunks_exact_mut(8)) {
            let bits = (byte as u64).wrapping_mul(STAGGER) >> 7 & LOW_BITS;
            octet.copy_from_slice(&(bits | ZEROS).to_le_bytes());
        }
    }
}

/// The error of parsing a [`BitVector`] from text that is not all `0` and `1`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBitVectorError;

impl Display for ParseBitVectorError {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        f.write_str("expected only the digits 0 and 1")
    }
}

impl std::error::Error for ParseBitVectorError {}

/// As [`BitVector::from_digits`], with an error in place of the panic. So proconio reads
/// `input! { rows: [BitVector; n] }`. O(width).
///
/// ```
/// use xor_basis::BitVector;
///
/// assert_eq!("0110".parse(), Ok(BitVector::from_integer(4, 6)));
/// assert!("0120".parse::<BitVector>().is_err());
/// ```
impl FromStr for BitVector {
    type Err = ParseBitVectorError;

    fn from_str(digits: &str) -> std::result::Result<Self, Self::Err> {
        let is_binary = digits.bytes().all(|digit| digit | 1 == b'1');
        (is_binary.then(|| Self::from_digits(digits))).ok_or(ParseBitVectorError)
    }
}

/// Writes every digit, from the left. O(width).
impl Display for BitVector {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.write_from(0, f)
    }
}

/// `{:b}` writes the number as it does an integer: without leading zeros, `0` for zero, and
/// padded as asked. O(width).
impl Binary for BitVector {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let is_plain = f.width().is_none() && !f.alternate() && !f.sign_plus();
        match self.first_one() {
            None => f.pad_integral(true, "0b", "0"),
            Some(first) if is_plain => self.write_from(first, f),
            Some(first) => f.pad_integral(true, "0b", &self.to_string()[first..]),
        }
    }
}

/// As `Display`.
impl Debug for BitVector {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Display::fmt(self, f)
    }
}

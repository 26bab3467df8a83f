//! Reading and writing binary digits.

#[cfg(all(target_arch = "x86_64", not(feature = "small")))]
mod avx2;

use super::BitVector;
use std::convert::TryInto;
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

/// Fills each word from 64 digits, highest bit first, and the last from those that are left.
/// Returns whether they are all binary.
#[inline]
pub(crate) fn pack(digits: &[u8], words: &mut [u64]) -> bool {
    #[cfg(all(target_arch = "x86_64", not(feature = "small")))]
    let (digits, words) = {
        let filled = avx2::pack_whole_words(digits, words);
        (&digits[64 * filled..], &mut words[filled..])
    };
    pack_portably(digits, words)
}

#[inline]
fn pack_portably(digits: &[u8], words: &mut [u64]) -> bool {
    let mut seen = 0;
    for (word, digits) in words.iter_mut().zip(digits.chunks(64)) {
        let (octets, mut number) = (digits.chunks_exact(8), 0);
        let tail = octets.remainder();
        for octet in octets {
            let bits = u64::from_le_bytes(octet.try_into().expect("it has 8 bytes")) ^ ZEROS;
            number = number << 8 | bits.wrapping_mul(STAGGER) >> 56;
            seen |= bits;
        }
        for bit in tail.iter().map(|digit| (digit ^ b'0') as u64) {
            number = number << 1 | bit;
            seen |= bit;
        }
        *word = number << (64 - digits.len());
    }
    seen & !LOW_BITS == 0
}

impl BitVector {
    /// The vector that `digits` spells, and as wide. The first digit has place 0, and is the most
    /// significant. O(width).
    ///
    /// # Panics
    /// If a character is not `0` or `1`.
    #[track_caller]
    pub fn from_digits(digits: &str) -> Self {
        match digits.parse() {
            Ok(vector) => vector,
            Err(error) => panic!("{}", error),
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
        let mut vector = Self::new(digits.len());
        let is_binary = pack(digits.as_bytes(), &mut vector.words);
        is_binary.then(|| vector).ok_or(ParseBitVectorError)
    }
}

/// Writes every digit, from the left. O(width).
impl Display for BitVector {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let mut buffer = [0; 64 * WORDS_PER_WRITE];
        for (index, words) in self.words.chunks(WORDS_PER_WRITE).enumerate() {
            for (word, digits) in words.iter().zip(buffer.chunks_exact_mut(64)) {
                for (&byte, octet) in word.to_be_bytes().iter().zip(digits.chunks_exact_mut(8)) {
                    let bits = (byte as u64).wrapping_mul(STAGGER) >> 7 & LOW_BITS;
                    octet.copy_from_slice(&(bits | ZEROS).to_le_bytes());
                }
            }
            let digits = &buffer[..buffer.len().min(self.width - index * buffer.len())];
            f.write_str(std::str::from_utf8(digits).expect("digits are text"))?;
        }
        Ok(())
    }
}

/// `{:b}` writes the number as it does an integer: without leading zeros, `0` for zero, and
/// padded as asked. O(width).
impl Binary for BitVector {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self.first_one() {
            None => f.pad_integral(true, "0b", "0"),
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

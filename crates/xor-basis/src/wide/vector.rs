//! A vector over GF(2) of any width.

use super::assert_width;
use std::fmt::{Debug, Display, Formatter, Result};
use std::iter::FromIterator;
use std::ops::BitXorAssign;

/// A row of bits, packed 64 to a word. It prints as binary digits, with bit 0 on the left.
///
/// ```
/// use xor_basis::BitVector;
///
/// let mut vector = BitVector::from_digits("0110");
/// vector.set(0, true);
/// vector ^= &BitVector::from_digits("0011");
/// assert_eq!(vector.to_string(), "1101");
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct BitVector {
    /// Bit 0 is the highest bit of the first word. Bits past the width are zero.
    pub(super) words: Vec<u64>,
    width: usize,
}

impl BitVector {
    /// The zero vector of `width` bits. O(width / 64).
    pub fn new(width: usize) -> Self {
        let words = vec![0; (width + 63) / 64];
        BitVector { words, width }
    }

    /// The vector that `digits` spells, bit 0 first. O(width).
    ///
    /// # Panics
    /// If a character is not `0` or `1`.
    pub fn from_digits(digits: &str) -> Self {
        let mut vector = Self::new(0);
        vector.push_digits(digits);
        vector
    }

    /// The number of bits. O(1).
    pub fn width(&self) -> usize {
        self.width
    }

    /// The bit at `place`. O(1).
    ///
    /// # Panics
    /// If `place` is not below the width.
    #[inline]
    pub fn get(&self, place: usize) -> bool {
        self.words[self.word_of(place)] << (place % 64) >> 63 == 1
    }

    /// Replaces the bit at `place`. O(1).
    ///
    /// # Panics
    /// If `place` is not below the width.
    #[inline]
    pub fn set(&mut self, place: usize, bit: bool) {
        let flip = (self.get(place) != bit) as u64;
        self.words[place / 64] ^= flip << (63 - place % 64);
    }

    #[inline]
    fn word_of(&self, place: usize) -> usize {
        assert!(place < self.width, "no bit {} in 0..{}", place, self.width);
        place / 64
    }

    /// The place of the first set bit.
    pub(super) fn first_one(&self) -> Option<usize> {
        let index = self.words.iter().position(|&word| word != 0)?;
        Some(64 * index + self.words[index].leading_zeros() as usize)
    }

    /// The bits of `start..start + len` in words of their own, with zeros after the last.
    #[inline]
    pub(super) fn slice(&self, start: usize, len: usize) -> impl Iterator<Item = u64> + '_ {
        (0..(len + 63) / 64).map(move |index| {
            let (first, offset) = (start / 64 + index, start % 64);
            let next = self.words.get(first + 1).unwrap_or(&0);
            let word = self.words[first] << offset | next >> 1 >> (63 - offset);
            word & !0 << 64usize.saturating_sub(len - 64 * index)
        })
    }

    /// Appends the highest `count` bits of `word`, 1 to 64 of them. Its other bits must be zero.
    #[inline]
    pub(super) fn push_word(&mut self, word: u64, count: usize) {
        let offset = self.width % 64;
        match self.words.last_mut() {
            Some(last) if offset > 0 => {
                *last |= word >> offset;
                if offset + count > 64 {
                    self.words.push(word << (64 - offset));
                }
            }
            _ => self.words.push(word),
        }
        self.width += count;
    }

    /// Appends the first `len` bits of `words`. Its other bits must be zero.
    #[inline]
    pub(super) fn push_words(&mut self, words: impl Iterator<Item = u64>, len: usize) {
        for (done, word) in (0..len).step_by(64).zip(words) {
            self.push_word(word, (len - done).min(64));
        }
    }

    #[inline]
    pub(super) fn push_digits(&mut self, digits: &str) {
        let strays = digits.bytes().fold(0, |seen, digit| seen | (digit ^ b'0'));
        assert!(strays < 2, "expected only the digits 0 and 1");
        for chunk in digits.as_bytes().chunks(64) {
            let mut word = 0u64;
            let octets = chunk.chunks_exact(8);
            let tail = octets.remainder();
            for octet in octets {
                let mut bytes = [0; 8];
                bytes.copy_from_slice(octet);
                // The product gathers the lowest bit of every byte in the top byte.
                let bits = u64::from_le_bytes(bytes) & 0x0101_0101_0101_0101;
                word = word << 8 | bits.wrapping_mul(0x8040_2010_0804_0201) >> 56;
            }
            for digit in tail {
                word = word << 1 | (digit & 1) as u64;
            }
            self.push_word(word << (64 - chunk.len()), chunk.len());
        }
    }
}

/// Adds `other` over GF(2). O(width / 64). Panics if the widths differ.
impl BitXorAssign<&BitVector> for BitVector {
    fn bitxor_assign(&mut self, other: &BitVector) {
        assert_width(self.width, other.width);
        for (word, other) in self.words.iter_mut().zip(&other.words) {
            *word ^= other;
        }
    }
}

/// The vector of the bits, bit 0 first. O(width).
impl FromIterator<bool> for BitVector {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut vector = Self::new(0);
        for bit in bits {
            vector.push_word((bit as u64) << 63, 1);
        }
        vector
    }
}

/// Writes the binary digits, bit 0 first. O(width).
impl Display for BitVector {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        for (index, word) in self.words.iter().enumerate() {
            let mut digits = [b'0'; 64];
            for (place, digit) in digits.iter_mut().enumerate() {
                *digit += (word << place >> 63) as u8;
            }
            let count = (self.width - 64 * index).min(64);
            f.write_str(std::str::from_utf8(&digits[..count]).expect("digits are text"))?;
        }
        Ok(())
    }
}

/// As `Display`.
impl Debug for BitVector {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Display::fmt(self, f)
    }
}

//! Moving runs of bits in and out of a vector, a word at a time.

use super::BitVector;

impl BitVector {
    /// The vector of the first `width` bits of `words`, with zeros if they run out.
    pub(crate) fn from_words(words: Vec<u64>, width: usize) -> Self {
        let mut vector = BitVector { words, width };
        vector.resize_right(width);
        vector
    }

    /// Zeroes the bits of the last word that lie past the width.
    #[inline]
    pub(super) fn clear_padding(&mut self) {
        let padding = 64 * self.words.len() - self.width;
        if let Some(last) = self.words.last_mut() {
            *last &= !0 << padding;
        }
    }

    /// The bits of `start..start + len` in words of their own, with zeros after the last.
    #[inline]
    pub(crate) fn slice(&self, start: usize, len: usize) -> impl Iterator<Item = u64> + '_ {
        (0..(len + 63) / 64).map(move |index| {
            let (first, offset) = (start / 64 + index, start % 64);
            let next = self.words.get(first + 1).unwrap_or(&0);
            let word = self.words[first] << offset | next >> 1 >> (63 - offset);
            word & !0 << 64usize.saturating_sub(len - 64 * index)
        })
    }

    /// Appends the highest `count` bits of `word`, 1 to 64 of them. Its other bits must be zero.
    #[inline]
    pub(crate) fn push_word(&mut self, word: u64, count: usize) {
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
    pub(crate) fn push_words(&mut self, words: impl Iterator<Item = u64>, len: usize) {
        for (done, word) in (0..len).step_by(64).zip(words) {
            self.push_word(word, (len - done).min(64));
        }
    }
}

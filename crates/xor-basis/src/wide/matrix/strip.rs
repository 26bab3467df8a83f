//! Copying strips of 512 columns out of a matrix, and back in.

use super::BitMatrix;
use std::convert::TryInto;
use std::ops::BitXorAssign;

pub(super) const STRIP_PANELS: usize = 8;
pub(super) const STRIP_WIDTH: usize = 64 * STRIP_PANELS;

/// One row of a strip: a cache line, and two AVX2 vectors.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(align(64))]
pub(super) struct Block(pub(super) [u64; STRIP_PANELS]);

impl BitXorAssign for Block {
    #[inline(always)]
    fn bitxor_assign(&mut self, other: Block) {
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            *word ^= other;
        }
    }
}

/// The columns in which some block has a one.
pub(super) fn union(blocks: &[Block]) -> Block {
    let mut union = Block::default();
    for block in blocks {
        for (word, other) in union.0.iter_mut().zip(&block.0) {
            *word |= other;
        }
    }
    union
}

impl BitMatrix {
    /// The first column of each strip.
    pub(super) fn strip_starts(&self) -> impl Iterator<Item = usize> {
        (0..self.width).step_by(STRIP_WIDTH)
    }

    /// Fills `strip` with these `rows` of the strip that starts at `column`. Past the last column
    /// it has zeros.
    pub(super) fn read_strip(
        &self,
        rows: impl Iterator<Item = usize>,
        column: usize,
        strip: &mut Vec<Block>,
    ) {
        let len = STRIP_WIDTH.min(self.width - column);
        strip.clear();
        if self.width % 64 == 0 && len == STRIP_WIDTH {
            strip.extend(rows.map(|row| {
                let words = &self.entries.words[(row * self.width + column) / 64..];
                Block(words[..STRIP_PANELS].try_into().expect("it is cut to size"))
            }));
        } else {
            strip.extend(rows.map(|row| {
                let mut block = Block::default();
                let words = self.entries.slice(row * self.width + column, len);
                for (slot, word) in block.0.iter_mut().zip(words) {
                    *slot = word;
                }
                block
            }));
        }
    }

    /// Writes `strip` with its corner at `first_row` and `column`. The entries that it covers must
    /// be zero, and so must its own bits past the last column.
    pub(super) fn write_strip(&mut self, first_row: usize, column: usize, strip: &[Block]) {
        let len = STRIP_WIDTH.min(self.width - column);
        for (row, block) in (first_row..).zip(strip) {
            let start = row * self.width + column;
            if self.width % 64 == 0 && len == STRIP_WIDTH {
                self.entries.words[start / 64..][..STRIP_PANELS].copy_from_slice(&block.0);
            } else {
                for (offset, &word) in (0..len).step_by(64).zip(&block.0) {
                    self.add_word(start + offset, word);
                }
            }
        }
    }

    /// The `len` entries from `place` on, at most 64, as the highest bits of a word.
    #[inline]
    pub(super) fn word_at(&self, place: usize, len: usize) -> u64 {
        self.entries.slice(place, len).next().unwrap_or(0)
    }

    /// Adds `word` to the 64 entries from `place` on. Its bits past the last entry must be zero.
    #[inline]
    pub(super) fn add_word(&mut self, place: usize, word: u64) {
        let (index, offset) = (place / 64, place % 64);
        self.entries.words[index] ^= word >> offset;
        if let Some(next) = self.entries.words.get_mut(index + 1) {
            *next ^= word << 1 << (63 - offset);
        }
    }
}

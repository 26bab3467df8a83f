//! Copying strips of 512 columns out of a matrix, and back in.

use super::BitMatrix;
use std::convert::TryInto;
use std::ops::BitXor;

const STRIP_PANELS: usize = 8;
pub(super) const STRIP_WIDTH: usize = 64 * STRIP_PANELS;

/// One row of a strip: a cache line, and two AVX2 vectors.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(align(64))]
pub(super) struct Block(pub(super) [u64; STRIP_PANELS]);

impl BitXor for Block {
    type Output = Block;

    #[inline(always)]
    fn bitxor(mut self, other: Block) -> Block {
        (0..STRIP_PANELS).for_each(|at| self.0[at] ^= other.0[at]);
        self
    }
}

/// The columns in which some block has a one.
pub(super) fn union(blocks: &[Block]) -> Block {
    let mut union = Block::default();
    for block in blocks {
        (0..STRIP_PANELS).for_each(|at| union.0[at] |= block.0[at]);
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
        strip.clear();
        if column + STRIP_WIDTH <= self.stride {
            return strip.extend(rows.map(|row| {
                let words = &self.words[(row * self.stride + column) / 64..];
                Block(words[..STRIP_PANELS].try_into().expect("it is cut to size"))
            }));
        }
        for (index, row) in rows.enumerate() {
            strip.push(Block::default());
            let (slots, words) = (strip[index].0.iter_mut(), self.words_of(row, column / 64));
            slots.zip(words).for_each(|(slot, word)| *slot = word);
        }
    }

    /// Adds `strip` with its corner at `top` and `column`. Past the last column it must be zero.
    pub(super) fn add_strip(&mut self, top: usize, column: usize, strip: &[Block]) {
        for (row, block) in (top..).zip(strip) {
            self.add_words(row, column / 64, block.0.iter().copied());
        }
    }
}

//! Matrices of at most 64 columns, whose words hold whole rows: each row is a *lane* of its word.
//!
//! A row times a word that has a 0 or a 1 in each lane is a copy of the row in each lane with a 1.
//! So a single product adds it to several other rows.

use super::BitMatrix;

/// The word with a one at the end of each lane of `stride` bits.
#[inline]
fn lane_ends(stride: usize) -> u64 {
    const ENDS: [u64; 7] = [!0, !0 / 3, !0 / 15, !0 / 255, !0 / 0xffff, 1 << 32 | 1, 1];
    ENDS[stride.trailing_zeros() as usize]
}

/// Clears a one of each row from itself and from the rows that are still to come.
#[inline(always)]
fn eliminate(mut words: &mut [u64], stride: usize) -> usize {
    let (mut rank, ends) = (0, lane_ends(stride));
    while let Some((&mut mut word, later)) = words.split_first_mut() {
        for lane in 0..64 / stride {
            let row = word << (lane * stride) >> (64 - stride);
            if row != 0 {
                let cleared = |word: u64| word ^ (row * (word >> row.trailing_zeros() & ends));
                word = cleared(word);
                later.iter_mut().for_each(|word| *word = cleared(*word));
                rank += 1;
            }
        }
        words = later;
    }
    rank
}

impl BitMatrix {
    /// The rank, if the rows take at most 64 words.
    pub(super) fn small_rank(&self) -> usize {
        // With four words of four rows, the loops have a fixed length and the words stay in registers.
        if let (16, &[a, b, c, d]) = (self.stride, &self.words[..]) {
            return eliminate(&mut [a, b, c, d], 16);
        }
        let words = &mut [0; 64][..self.words.len()];
        words.copy_from_slice(&self.words);
        eliminate(words, self.stride)
    }

    /// Adds each row of `right` to those that pick it. All three must have the same stride.
    pub(super) fn add_small_product(&mut self, left: &Self, right: &Self) {
        let (stride, ends) = (self.stride, lane_ends(self.stride));
        for index in 0..right.height {
            let row = right.word(index, 0) >> (64 - stride);
            for (sum, word) in self.words.iter_mut().zip(&left.words) {
                *sum ^= row * (word >> (stride - 1 - index) & ends);
            }
        }
    }
}

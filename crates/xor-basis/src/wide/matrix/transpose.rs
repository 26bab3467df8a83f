//! Transposing, a tile of 64 by 64 entries at a time.

use super::BitMatrix;

impl BitMatrix {
    /// The matrix whose rows are the columns of this one. O(height · width / 10), with both
    /// rounded up to 64.
    pub fn transpose(&self) -> Self {
        let mut transposed = Self::zero(self.width, self.height);
        for left in (0..self.width).step_by(64) {
            for top in (0..self.height).step_by(64) {
                let (mut tile, len) = ([0; 64], (self.width - left).min(64));
                for (word, row) in tile.iter_mut().zip(top..self.height) {
                    *word = self.word_at(row * self.width + left, len);
                }
                transpose_tile(&mut tile);
                for (&word, row) in tile.iter().zip(left..self.width) {
                    transposed.add_word(row * self.height + top, word);
                }
            }
        }
        transposed
    }
}

/// Swaps the upper right and lower left quarters of the tile, then those of each quarter, and so
/// on down to single entries.
fn transpose_tile(tile: &mut [u64; 64]) {
    let (mut half, mut right_halves) = (32, u64::MAX >> 32);
    while half > 0 {
        for rows in tile.chunks_exact_mut(2 * half) {
            let (uppers, lowers) = rows.split_at_mut(half);
            for (upper, lower) in uppers.iter_mut().zip(lowers) {
                let difference = (*upper ^ *lower >> half) & right_halves;
                *upper ^= difference;
                *lower ^= difference << half;
            }
        }
        half /= 2;
        right_halves ^= right_halves << half;
    }
}

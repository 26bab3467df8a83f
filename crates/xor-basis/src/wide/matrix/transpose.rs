//! Transposing, a square of 512 by 512 entries at a time: a cache line of each row, on both sides.

use super::strip::STRIP_WIDTH;
use super::BitMatrix;

impl BitMatrix {
    /// The matrix whose rows are the columns of this one. O(height · width / 10), with both
    /// rounded up to 64.
    pub fn transpose(&self) -> Self {
        let (mut transposed, mut square) = (Self::new(self.height), Vec::new());
        transposed.words = Vec::with_capacity((self.width * transposed.stride + 63) / 64);
        for left in self.strip_starts() {
            let width = STRIP_WIDTH.min(self.width - left);
            let row_len = (width + 63) / 64;
            transposed.set_height(left + width);
            for top in (0..self.height).step_by(STRIP_WIDTH) {
                let height = STRIP_WIDTH.min(self.height - top);
                square.clear();
                for row in top..top + height {
                    square.extend(self.words_of(row, left / 64).take(row_len));
                }
                square.resize((height + 63) / 64 * 64 * row_len, 0);
                transpose_tiles(&mut square, row_len);
                // Each tile is transposed where it lies, so a new row has a word in each.
                for row in 0..width {
                    let word = |tile| square[(64 * tile + row % 64) * row_len + row / 64];
                    transposed.add_words(left + row, top / 64, (0..(height + 63) / 64).map(word));
                }
            }
        }
        transposed
    }
}

/// In each tile of 64 by 64 entries, swaps the upper right and lower left quarters, then those of
/// each quarter, and so on down to single entries.
fn transpose_tiles(words: &mut [u64], row_len: usize) {
    let (mut half, mut right_halves) = (32, u64::MAX >> 32);
    while half > 0 {
        for rows in words.chunks_exact_mut(2 * half * row_len) {
            let (uppers, lowers) = rows.split_at_mut(half * row_len);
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

//! Products and powers.

use super::four_russians::{BlockSums, Selectors, WordSums};
use super::strip::{Block, STRIP_WIDTH};
use super::BitMatrix;
use crate::cpu::vectorised;
use crate::wide::vector::{assert_width, dot, mask_of, BitVector};
use std::ops::Range;

/// A product is worked out this many rows at a time: enough to repay the tables, and few enough
/// that a strip of them stays in the second-level cache.
const BAND_HEIGHT: usize = 4096;

impl BitMatrix {
    /// The product of this matrix and `right`, which `&self * &right` gives too. For an n by m
    /// and an m by k matrix it costs O(n m k / 384), with m rounded up to 64, and k to 64 or to a
    /// multiple of 512.
    ///
    /// # Panics
    /// If `right` does not have one row per column of this matrix.
    #[track_caller]
    pub fn multiply(&self, right: &Self) -> Self {
        assert!(
            self.width == right.height,
            "cannot multiply {} columns by {} rows",
            self.width,
            right.height
        );
        let mut product = Self::new(right.width);
        product.set_height(self.height);
        match right.width {
            1..=32 if self.stride == right.stride => product.add_small_product(self, right),
            1..=64 => product.add_word_product(self, right, 0),
            65..=128 if self.height <= 256 => {
                (0..2).for_each(|index| product.add_word_product(self, right, index))
            }
            _ => product.add_product(self, right),
        }
        product
    }

    /// Each word of a row on the left selects among 64 rows on the right: here of one word of each.
    fn add_word_product(&mut self, left: &Self, right: &Self, index: usize) {
        for first in (0..right.height).step_by(64) {
            let mut sources = [0; 64];
            for (source, row) in sources.iter_mut().zip(first..right.height) {
                *source = right.word(row, index);
            }
            let sums = WordSums::new(&sources[..64.min(right.height - first)]);
            for row in 0..left.height {
                self.add_words(row, index, [sums.sum(left.word(row, first / 64))]);
            }
        }
    }

    /// The same for each strip of `right`, whose rows are blocks.
    fn add_product(&mut self, left: &Self, right: &Self) {
        let (mut sums, mut sources, mut strip) = (BlockSums::default(), Vec::new(), Vec::new());
        for top in (0..self.height).step_by(BAND_HEIGHT) {
            let band = top..self.height.min(top + BAND_HEIGHT);
            let panels = left.panels(band.clone());
            for column in right.strip_starts() {
                strip.clear();
                strip.resize(band.len(), Block::default());
                for (first, selectors) in (0..).step_by(64).zip(&panels) {
                    right.read_strip(first..right.height.min(first + 64), column, &mut sources);
                    sums.add(&sources, selectors, &mut strip);
                }
                self.add_strip(top, column, &strip);
            }
        }
    }

    /// The product `A x` of this matrix and the column `x`, which `&self * &x` gives too. For `x`
    /// as a row on the left, write `&x * &self`. O(height · (1 + width / 64)).
    ///
    /// ```
    /// use xor_basis::{BitMatrix, BitVector};
    ///
    /// let triangle = BitMatrix::from_fn(3, 3, |row, column| row <= column);
    /// let x = BitVector::from_digits("010");
    /// assert_eq!(triangle.multiply_vector(&x).to_string(), "110");
    /// assert_eq!((&x * &triangle).to_string(), "011");
    /// ```
    ///
    /// # Panics
    /// If `x` has another width.
    #[track_caller]
    pub fn multiply_vector(&self, x: &BitVector) -> BitVector {
        assert_width(self.width, x.width());
        let mut product = BitVector::new(self.height);
        match x.words[..] {
            [] => {}
            [word] => (0..self.height).for_each(|row| {
                product.words[row / 64] |= mask_of(row) * dot(&[self.word(row, 0)], &[word]) as u64
            }),
            _ => vectorised(
                #[inline(always)]
                || dot_rows(&self.words, &x.words, &mut product.words),
            ),
        }
        product
    }

    /// The product of `exponent` copies of this matrix, which for 0 is the identity. Costs
    /// O(log exponent) products.
    ///
    /// ```
    /// // The parities of the Fibonacci numbers repeat every three steps.
    /// let step = xor_basis::BitMatrix::from_fn(2, 2, |row, column| row + column < 2);
    /// assert_eq!(step.pow(1_000_000_000_000_000_000), step);
    /// ```
    ///
    /// # Panics
    /// If the matrix is not square.
    #[track_caller]
    pub fn pow(&self, exponent: u64) -> Self {
        self.assert_square();
        match exponent {
            0 => Self::identity(self.height),
            1 => self.clone(),
            _ if exponent % 2 == 1 => self.pow(exponent - 1).multiply(self),
            _ => {
                let root = self.pow(exponent / 2);
                root.multiply(&root)
            }
        }
    }

    /// The words of these `rows`, panel by panel.
    fn panels(&self, rows: Range<usize>) -> Vec<Selectors> {
        let (mut panels, mut strip) = (Vec::new(), Vec::new());
        for column in self.strip_starts() {
            self.read_strip(rows.clone(), column, &mut strip);
            for index in 0..(STRIP_WIDTH.min(self.width - column) + 63) / 64 {
                let words = strip.iter().map(|block| block.0[index]);
                panels.push(Selectors::new(words.collect()));
            }
        }
        panels
    }
}

/// The XOR of the rows at which `chosen` has ones.
#[track_caller]
pub(super) fn sum_of_rows(chosen: &BitVector, matrix: &BitMatrix) -> BitVector {
    assert_width(matrix.height, chosen.width());
    let mut sum = BitVector::new(matrix.width);
    for row in chosen.ones() {
        for (sum, word) in sum.words.iter_mut().zip(matrix.words_of(row, 0)) {
            *sum ^= word;
        }
    }
    sum
}

/// Fills each word of `product` with the dot products of `x` and the next 64 `rows`.
#[inline(always)]
fn dot_rows(rows: &[u64], x: &[u64], product: &mut [u64]) {
    for (word, rows) in product.iter_mut().zip(rows.chunks(64 * x.len())) {
        let mut bits = 0;
        for row in rows.chunks_exact(x.len()) {
            bits = bits << 1 | dot(row, x) as u64;
        }
        *word = bits << (64 - rows.len() / x.len());
    }
}

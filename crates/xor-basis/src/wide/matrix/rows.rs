//! A matrix as a list of rows.

use super::BitMatrix;
use crate::wide::vector::digits::{pack, ParseBitVectorError};
use crate::wide::vector::{assert_width, BitVector};
use std::borrow::Borrow;
use std::iter::FromIterator;

impl BitMatrix {
    /// The matrix of `rows`, given by value or by reference. Unlike `collect`, it knows its
    /// `width` even when there are none. O(width / 64) per row.
    ///
    /// # Panics
    /// If a row has another width.
    #[track_caller]
    pub fn from_rows(width: usize, rows: impl IntoIterator<Item = impl Borrow<BitVector>>) -> Self {
        let mut matrix = Self::new(width);
        matrix.extend(rows);
        matrix
    }

    /// The number of rows, as [`height`](Self::height). O(1).
    pub fn len(&self) -> usize {
        self.height
    }

    /// Whether there are no rows. O(1).
    pub fn is_empty(&self) -> bool {
        self.height == 0
    }

    /// Removes every row, and keeps the width. O(1).
    pub fn clear(&mut self) {
        self.set_height(0);
    }

    /// Appends `row`. O(width / 64), amortised.
    ///
    /// # Panics
    /// If `row` has another width.
    #[track_caller]
    pub fn push(&mut self, row: &BitVector) {
        assert_width(self.width, row.width());
        self.set_height(self.height + 1);
        self.add_words(self.height - 1, 0, row.words.iter().copied());
    }

    /// Appends the row that `digits` spells, without allocating a vector for it. O(width),
    /// amortised.
    ///
    /// # Panics
    /// If `digits` has another width, or a character that is not `0` or `1`.
    #[inline]
    #[track_caller]
    pub fn push_digits(&mut self, digits: &str) {
        assert_width(self.width, digits.len());
        let (row, mut word) = (self.height, [0]);
        self.set_height(row + 1);
        let words = match self.width {
            0..=64 => &mut word,
            _ => &mut self.words[row * self.stride / 64..],
        };
        if !pack(digits.as_bytes(), words) {
            self.set_height(row);
            panic!("{}", ParseBitVectorError);
        }
        self.add_words(row, 0, word);
    }

    /// A copy of row `index`. O(width / 64).
    ///
    /// # Panics
    /// If `index` is not below the height.
    #[track_caller]
    pub fn row(&self, index: usize) -> BitVector {
        let height = self.height;
        assert!(index < height, "no row {} in 0..{}", index, height);
        BitVector::from_words(self.words_of(index, 0).collect(), self.width)
    }

    /// The rows, from the top. O(width / 64) per row.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = BitVector> + ExactSizeIterator + '_ {
        (0..self.height).map(move |index| self.row(index))
    }

    /// The words of `row`, from the one with the index `first` on.
    #[inline]
    pub(super) fn words_of(&self, row: usize, first: usize) -> impl Iterator<Item = u64> + '_ {
        let (start, mask) = (row * self.stride, !0 << (64 - self.width.clamp(1, 64)));
        let words = &self.words[start / 64..][first..(self.stride + 63) / 64];
        words.iter().map(move |word| word << (start % 64) & mask)
    }

    /// One of those words.
    #[inline]
    pub(super) fn word(&self, row: usize, index: usize) -> u64 {
        let (start, mask) = (row * self.stride, !0 << (64 - self.width.clamp(1, 64)));
        self.words[start / 64 + index] << (start % 64) & mask
    }

    /// Adds `words` to those of `row` from `first` on. Bits past the last column must be zero.
    #[inline]
    pub(super) fn add_words(
        &mut self,
        row: usize,
        first: usize,
        words: impl IntoIterator<Item = u64>,
    ) {
        let start = row * self.stride;
        let sums = &mut self.words[start / 64..][first..(self.stride + 63) / 64];
        for (sum, word) in sums.iter_mut().zip(words) {
            *sum ^= word >> (start % 64);
        }
    }

    /// Adds rows of zeros or drops rows. A word that is kept in part must end in zeros.
    #[inline]
    pub(super) fn set_height(&mut self, height: usize) {
        self.words.resize((height * self.stride + 63) / 64, 0);
        self.height = height;
    }
}

/// Appends rows, given by value or by reference. O(width / 64) per row. Panics if one has another
/// width.
impl<R: Borrow<BitVector>> Extend<R> for BitMatrix {
    #[track_caller]
    fn extend<I: IntoIterator<Item = R>>(&mut self, rows: I) {
        for row in rows {
            self.push(row.borrow());
        }
    }
}

/// The matrix of the rows, as wide as the first, or 0 by 0 if there is none. O(width / 64) per row.
/// Panics if their widths differ.
impl<R: Borrow<BitVector>> FromIterator<R> for BitMatrix {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = R>>(rows: I) -> Self {
        let mut rows = rows.into_iter().peekable();
        let width = rows.peek().map_or(0, |row| row.borrow().width());
        Self::from_rows(width, rows)
    }
}

//! A matrix as a list of rows.

use super::BitMatrix;
use crate::wide::{assert_width, BitVector};
use std::borrow::Borrow;
use std::iter::FromIterator;

impl BitMatrix {
    /// The matrix of `rows`, given by value or by reference. Unlike `collect`, it knows its
    /// `width` even when there are none. O(width / 64) per row.
    ///
    /// ```
    /// use xor_basis::{BitMatrix, BitVector};
    ///
    /// let rows = ["110", "011"].map(BitVector::from_digits);
    /// let matrix = BitMatrix::from_rows(3, &rows);
    /// assert_eq!(matrix.row(1), rows[1]);
    /// assert_eq!(matrix, rows.iter().collect());
    /// ```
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
        self.truncate(0);
    }

    /// Appends `row`. O(width / 64), amortised.
    ///
    /// # Panics
    /// If `row` has another width.
    #[track_caller]
    pub fn push(&mut self, row: &BitVector) {
        assert_width(self.width, row.width());
        if self.width % 64 == 0 {
            self.entries.words.extend(&row.words);
            self.entries.resize_right((self.height + 1) * self.width);
        } else {
            self.entries
                .push_words(row.words.iter().copied(), self.width);
        }
        self.height += 1;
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
        self.entries.push_digits(digits);
        self.height += 1;
    }

    /// A copy of row `index`. O(width / 64).
    ///
    /// # Panics
    /// If `index` is not below the height.
    #[track_caller]
    pub fn row(&self, index: usize) -> BitVector {
        assert!(
            index < self.height,
            "no row {} in 0..{}",
            index,
            self.height
        );
        let words = match self.width % 64 {
            0 => self.entries.words[index * self.width / 64..][..self.width / 64].to_vec(),
            _ => self.row_words(index).collect(),
        };
        BitVector::from_words(words, self.width)
    }

    /// The rows, from the top. O(width / 64) per row.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = BitVector> + ExactSizeIterator + '_ {
        (0..self.height).map(move |index| self.row(index))
    }

    #[inline]
    pub(super) fn row_words(&self, row: usize) -> impl Iterator<Item = u64> + '_ {
        self.entries.slice(row * self.width, self.width)
    }

    pub(super) fn truncate(&mut self, height: usize) {
        self.entries.resize_right(height * self.width);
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

//! A matrix over GF(2), and the linear systems it stands for.
//!
//! The heavy work is cut up in two ways. A *strip* is 512 columns, copied out so that it stays in
//! the cache. A *panel* is 64 columns: one word of each row.

#[cfg(not(feature = "small"))]
#[cfg(target_arch = "x86_64")]
mod avx2;
mod echelon;
mod elimination;
mod four_russians;
mod inverse;
mod operators;
mod panel;
mod product;
mod rows;
mod step;
mod strip;
mod systems;
mod transpose;

use super::BitVector;
use std::fmt::{Display, Formatter, Result};

/// A matrix over GF(2). It takes one bit per entry, whatever its shape.
///
/// Below, *E* is the cost of elimination: O(height · width · (1 + rank / 384)). With AVX2 it is
/// about a quarter of that, since one step adds six rows to 256 columns.
///
/// ```
/// use xor_basis::{BitMatrix, BitVector};
///
/// let mut matrix = BitMatrix::new(3);
/// matrix.push_digits("110");
/// matrix.push_digits("011");
/// assert_eq!((matrix.height(), matrix.width(), matrix.rank()), (2, 3, 2));
/// assert_eq!(matrix.solve(&BitVector::from_digits("01")).unwrap().to_string(), "110");
/// assert!(matrix.null_space().eq([BitVector::from_digits("111")]));
///
/// let square = &matrix * &matrix.transpose();
/// assert_eq!(square.to_string(), "01\n10");
/// assert_eq!(square.pow(2), BitMatrix::identity(2));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct BitMatrix {
    /// Row after row, without padding.
    entries: BitVector,
    height: usize,
    width: usize,
}

impl BitMatrix {
    /// A matrix with `width` columns and no rows yet. O(1).
    pub fn new(width: usize) -> Self {
        Self::zero(0, width)
    }

    /// The matrix of `height` rows and `width` columns of zeros. O(height · width / 64).
    ///
    /// # Panics
    /// If `height * width` overflows.
    #[track_caller]
    pub fn zero(height: usize, width: usize) -> Self {
        let size = height.checked_mul(width).filter(|&size| size <= !63);
        BitMatrix {
            entries: BitVector::new(size.expect("the matrix is too large")),
            height,
            width,
        }
    }

    /// The square matrix with ones on its diagonal alone. O(size² / 64).
    ///
    /// # Panics
    /// If `size * size` overflows.
    #[track_caller]
    pub fn identity(size: usize) -> Self {
        let mut matrix = Self::zero(size, size);
        (0..size).for_each(|index| matrix.set(index, index, true));
        matrix
    }

    /// The matrix of the values `entry(row, column)`, asked for row by row. O(height · width).
    ///
    /// ```
    /// let triangle = xor_basis::BitMatrix::from_fn(2, 3, |row, column| row <= column);
    /// assert_eq!(triangle.to_string(), "111\n011");
    /// ```
    ///
    /// # Panics
    /// If `height * width` overflows.
    #[track_caller]
    pub fn from_fn(
        height: usize,
        width: usize,
        mut entry: impl FnMut(usize, usize) -> bool,
    ) -> Self {
        let mut matrix = Self::zero(height, width);
        for row in 0..height {
            (0..width).for_each(|column| matrix.set(row, column, entry(row, column)));
        }
        matrix
    }

    /// The number of rows. O(1).
    pub fn height(&self) -> usize {
        self.height
    }

    /// The number of columns. O(1).
    pub fn width(&self) -> usize {
        self.width
    }

    /// The entry in `row` and `column`, which `matrix[(row, column)]` gives too. O(1).
    ///
    /// # Panics
    /// If the matrix has no such entry.
    #[inline]
    #[track_caller]
    pub fn get(&self, row: usize, column: usize) -> bool {
        self.entries.get(self.place_of(row, column))
    }

    /// Replaces the entry in `row` and `column`. O(1).
    ///
    /// # Panics
    /// If the matrix has no such entry.
    #[inline]
    #[track_caller]
    pub fn set(&mut self, row: usize, column: usize, bit: bool) {
        self.entries.set(self.place_of(row, column), bit);
    }

    /// Adds 1 to the entry in `row` and `column`. O(1).
    ///
    /// # Panics
    /// If the matrix has no such entry.
    #[inline]
    #[track_caller]
    pub fn flip(&mut self, row: usize, column: usize) {
        self.entries.flip(self.place_of(row, column));
    }

    #[inline]
    #[track_caller]
    fn place_of(&self, row: usize, column: usize) -> usize {
        assert!(
            row < self.height && column < self.width,
            "no entry ({}, {}) in a {} by {} matrix",
            row,
            column,
            self.height,
            self.width
        );
        row * self.width + column
    }

    #[track_caller]
    fn assert_square(&self) {
        assert!(
            self.height == self.width,
            "expected a square matrix, found {} by {}",
            self.height,
            self.width
        );
    }
}

/// Writes the rows as binary digits, with a line break between them. O(height · width).
impl Display for BitMatrix {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        for (index, row) in self.rows().enumerate() {
            write!(f, "{}{}", if index > 0 { "\n" } else { "" }, row)?;
        }
        Ok(())
    }
}

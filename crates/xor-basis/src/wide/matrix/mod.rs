//! A matrix over GF(2), and the linear systems it stands for.
//!
//! The heavy work is cut up in two ways. A *strip* is 512 columns, copied out so that it stays in
//! the cache. A *panel* is 64 columns: one word of each row.

mod echelon;
mod elimination;
mod four_russians;
mod inverse;
mod operators;
mod panel;
mod product;
mod rows;
mod small;
mod strip;
mod systems;
mod transpose;

use super::vector::mask_of;
use std::fmt::{Debug, Display, Formatter, Result};

/// A matrix over GF(2). It takes under two bits per entry, whatever its shape.
///
/// Below, *E* is the cost of elimination: O(height · width · (1 + rank / 384)). One lookup adds
/// six rows or more to 64 columns.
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
///
/// # Operators
/// `a * b` is [`multiply`](Self::multiply), and `a * x` is [`multiply_vector`](Self::multiply_vector).
/// `x * a` is the XOR of the rows at which `x` has ones, and `a ^ b` is the sum, both in
/// O(height · width / 64). They take values or references, and panic if the shapes do not fit.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct BitMatrix {
    /// Row after row from the highest bit down, padded with zeros.
    words: Vec<u64>,
    /// The bits from one row to the next: whole words, or so few that a word holds whole rows.
    stride: usize,
    height: usize,
    width: usize,
}

impl BitMatrix {
    /// A matrix with `width` columns and no rows yet. O(1).
    #[inline]
    pub fn new(width: usize) -> Self {
        let stride = match width {
            1..=32 => width.next_power_of_two(),
            _ => width.saturating_add(63) / 64 * 64,
        };
        BitMatrix {
            words: Vec::new(),
            stride,
            height: 0,
            width,
        }
    }

    /// The matrix of `height` rows and `width` columns of zeros. O(height · width / 64).
    ///
    /// # Panics
    /// If `height * width` overflows.
    #[track_caller]
    pub fn zero(height: usize, width: usize) -> Self {
        let mut matrix = Self::new(width);
        let size = height.checked_mul(matrix.stride).filter(|&it| it <= !63);
        matrix.words = vec![0; (size.expect("the matrix is too large") + 63) / 64];
        matrix.height = height;
        matrix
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
        let place = self.place_of(row, column);
        self.words[place / 64] & mask_of(place) != 0
    }

    /// Replaces the entry in `row` and `column`. O(1).
    ///
    /// # Panics
    /// If the matrix has no such entry.
    #[inline]
    #[track_caller]
    pub fn set(&mut self, row: usize, column: usize, bit: bool) {
        let (place, differs) = (self.place_of(row, column), self.get(row, column) != bit);
        self.words[place / 64] ^= mask_of(place) * differs as u64;
    }

    /// Adds 1 to the entry in `row` and `column`. O(1).
    ///
    /// # Panics
    /// If the matrix has no such entry.
    #[inline]
    #[track_caller]
    pub fn flip(&mut self, row: usize, column: usize) {
        let place = self.place_of(row, column);
        self.words[place / 64] ^= mask_of(place);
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
        row * self.stride + column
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

/// Shows the entries as one run of digits, and the shape. O(height · width).
impl Debug for BitMatrix {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let entries: String = self.rows().map(|row| row.to_string()).collect();
        let mut fields = f.debug_struct("BitMatrix");
        fields.field("entries", &format_args!("{}", entries));
        fields.field("height", &self.height);
        fields.field("width", &self.width).finish()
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

//! Whether a square matrix has an inverse, and what it is.

use super::elimination::{Clear, Elimination};
use super::strip::{Block, STRIP_WIDTH};
use super::BitMatrix;
use crate::wide::vector::mask_of;

impl BitMatrix {
    /// The determinant: whether the rows are independent. That of a 0 by 0 matrix is `true`.
    /// Costs *E*.
    ///
    /// # Panics
    /// If the matrix is not square.
    #[track_caller]
    pub fn determinant(&self) -> bool {
        self.eliminate_square(Clear::Below).is_some()
    }

    /// The matrix whose product with this one is the identity, or `None` if the rows are
    /// dependent. Costs *E*.
    ///
    /// ```
    /// let triangle = xor_basis::BitMatrix::from_fn(3, 3, |row, column| row <= column);
    /// assert_eq!(triangle.inverse().unwrap().to_string(), "110\n011\n001");
    /// assert_eq!(xor_basis::BitMatrix::zero(3, 3).inverse(), None);
    /// ```
    ///
    /// # Panics
    /// If the matrix is not square.
    #[track_caller]
    pub fn inverse(&self) -> Option<Self> {
        let (mut elimination, size) = (self.eliminate_square(Clear::AboveAndBelow)?, self.height);
        // The row operations that turn this matrix into the identity turn that into the inverse.
        let (mut inverse, mut strip) = (Self::zero(size, size), vec![Block::default(); size]);
        for column in self.strip_starts() {
            strip.fill(Block::default());
            for (place, block) in strip[column..].iter_mut().take(STRIP_WIDTH).enumerate() {
                block.0[place / 64] = mask_of(place);
            }
            elimination.replay(&mut strip);
            inverse.write_strip(0, column, &strip);
        }
        Some(inverse)
    }

    /// The whole elimination, or `None` at the first strip in which a column has no pivot.
    #[track_caller]
    fn eliminate_square(&self, clear: Clear) -> Option<Elimination> {
        self.assert_square();
        let (mut elimination, mut strip) = (Elimination::new(clear), Vec::new());
        for column in self.strip_starts() {
            self.read_strip(0..self.height, column, &mut strip);
            elimination.eliminate(&mut strip, column);
            if elimination.rank() < self.width.min(column + STRIP_WIDTH) {
                return None;
            }
        }
        Some(elimination)
    }
}

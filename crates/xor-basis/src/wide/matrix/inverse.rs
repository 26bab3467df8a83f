//! Whether a square matrix has an inverse, and what it is.

use super::elimination::{Clear, Elimination};
use super::panel::Panel;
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
        self.assert_square();
        match self.width {
            0..=64 => self.rank() == self.width,
            _ => self.eliminate_square(Clear::Below).is_some(),
        }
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
        self.assert_square();
        let (mut inverse, size) = (Self::new(self.width), self.width);
        inverse.set_height(size);
        if size <= 64 {
            // Row `i` of the inverse picks the rows that add up to row `i` of the identity.
            let panel = Panel::new((0..size).map(|row| self.word(row, 0)), size);
            (0..size).for_each(|row| inverse.add_words(row, 0, [panel.recipes[row]]));
            return (panel.sources.len() == size).then(|| inverse);
        }
        let mut elimination = self.eliminate_square(Clear::AboveAndBelow)?;
        // The row operations that turn this matrix into the identity turn that into the inverse.
        let mut strip = vec![Block::default(); size];
        for column in self.strip_starts() {
            strip.fill(Block::default());
            for (place, block) in strip[column..].iter_mut().take(STRIP_WIDTH).enumerate() {
                block.0[place / 64] = mask_of(place);
            }
            elimination.replay(&mut strip);
            inverse.add_strip(0, column, &strip);
        }
        Some(inverse)
    }

    /// The whole elimination, or `None` at the first strip in which a column has no pivot.
    fn eliminate_square(&self, clear: Clear) -> Option<Elimination> {
        let rows = (0..self.height).collect();
        let (mut elimination, mut strip) = (Elimination::new(rows, clear), Vec::new());
        for column in self.strip_starts() {
            elimination.eliminate(self, column, &mut strip);
            if elimination.rank() < self.width.min(column + STRIP_WIDTH) {
                return None;
            }
        }
        Some(elimination)
    }
}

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
        let (mut inverse, size) = (Self::zero(self.height, self.width), self.width);
        match size {
            0..=64 => return self.invert_row_by_row::<2>(inverse),
            65..=128 => return self.invert_row_by_row::<4>(inverse),
            _ => {}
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

    /// Gauss and Jordan's method, which on a small matrix beats any table. A row has `WORDS` words:
    /// half are this matrix, and half begin as the identity and are at last added to `zero`.
    fn invert_row_by_row<const WORDS: usize>(&self, mut zero: Self) -> Option<Self> {
        let mut rows = vec![[0; WORDS]; self.height];
        for (index, row) in rows.iter_mut().enumerate() {
            (0..WORDS / 2).for_each(|at| row[at] = self.word(index, at));
            row[WORDS / 2 + index / 64] = mask_of(index);
        }
        for column in 0..self.width {
            let entry = |row: &[u64; WORDS]| row[column / 64] << (column % 64) >> 63;
            let found = column + rows[column..].iter().position(|row| entry(row) == 1)?;
            rows.swap(column, found);
            let pivot_row = rows[column];
            for row in &mut rows {
                let ones_if_set = entry(row).wrapping_neg();
                (0..WORDS).for_each(|at| row[at] ^= pivot_row[at] & ones_if_set);
            }
            rows[column] = pivot_row;
        }
        for (index, row) in rows.iter().enumerate() {
            zero.add_words(index, 0, row[WORDS / 2..].iter().copied());
        }
        Some(zero)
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

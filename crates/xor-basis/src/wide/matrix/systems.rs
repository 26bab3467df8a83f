//! Solving `A x = b`: for one `b`, for zero, and for all at once.

use super::elimination::Clear;
use super::strip::{Block, STRIP_WIDTH};
use super::BitMatrix;
use crate::wide::vector::mask_of;
use crate::wide::{assert_width, BitVector};

impl BitMatrix {
    /// Some `x` with `A x = b`, where `A` is this matrix, or `None` if there is none. The others
    /// differ from it by the [null space](Self::null_space). Costs *E*.
    ///
    /// # Panics
    /// If `b` does not have one bit per row.
    #[track_caller]
    pub fn solve(&self, b: &BitVector) -> Option<BitVector> {
        assert_width(self.height, b.width());
        let rows = self.spanning_rows();
        let mut elimination = self.eliminate(&rows, Clear::AboveAndBelow);
        // The same row operations turn `b` into the values of the pivots' unknowns.
        let mut values = vec![Block::default(); rows.len()];
        for (value, &row) in values.iter_mut().zip(&rows) {
            value.0[0] = b.get(row) as u64;
        }
        elimination.replay(&mut values);
        let mut x = BitVector::new(self.width);
        for (&pivot, value) in elimination.pivots.iter().zip(&values) {
            x.set(pivot, value.0[0] == 1);
        }
        // That meets the independent equations. If any `x` meets the rest too, this one does.
        (self.multiply_vector(&x) == *b).then(|| x)
    }

    /// A basis of the vectors `x` with `A x = 0`: width − rank of them. Costs *E* to start, then
    /// O(rank + width / 64) per vector.
    pub fn null_space(&self) -> impl ExactSizeIterator<Item = BitVector> + '_ {
        let (reduced, pivots) = self.reduced_with_pivots();
        let columns = reduced.transpose();
        let mut pivots_passed = 0;
        (0..self.width - pivots.len()).map(move |free_passed| {
            while pivots.get(pivots_passed) == Some(&(free_passed + pivots_passed)) {
                pivots_passed += 1;
            }
            // A column without a pivot is the sum of the pivot columns that its ones name.
            let free = free_passed + pivots_passed;
            let mut vector = BitVector::new(self.width);
            vector.flip(free);
            for row in columns.row(free).ones() {
                vector.flip(pivots[row]);
            }
            vector
        })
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
        let size = self.height;
        let rows: Vec<usize> = (0..size).collect();
        let mut elimination = self.eliminate(&rows, Clear::AboveAndBelow);
        if elimination.rank() < size {
            return None;
        }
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
}

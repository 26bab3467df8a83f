//! Solving `A x = b`: one solution, and the null space by which the others differ from it.

use super::elimination::Clear;
use super::strip::Block;
use super::BitMatrix;
use crate::wide::{assert_width, BitVector, WideBasis};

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

    /// The [null space](Self::null_space) as a basis, which has this matrix's width even when its
    /// span is {0}. Costs *E*, and an insertion for each of its width − rank rows.
    ///
    /// ```
    /// let kernel = xor_basis::BitMatrix::identity(3).kernel();
    /// assert_eq!((kernel.rank(), kernel.orthogonal_complement().rank()), (0, 3));
    /// ```
    pub fn kernel(&self) -> WideBasis {
        let mut kernel = WideBasis::new(self.width);
        kernel.extend(self.null_space());
        kernel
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
}

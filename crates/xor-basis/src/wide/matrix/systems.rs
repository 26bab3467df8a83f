//! Solving `A x = b`: one solution, and the null space by which the others differ from it.

use super::elimination::{Clear, Elimination};
use super::strip::Block;
use super::BitMatrix;
use crate::wide::{vector::assert_width, BitVector, WideBasis};

impl BitMatrix {
    /// Some `x` with `A x = b`, where `A` is this matrix, or `None` if there is none. The others
    /// differ from it by the [null space](Self::null_space). Costs *E*.
    ///
    /// # Panics
    /// If `b` does not have one bit per row.
    #[track_caller]
    pub fn solve(&self, b: &BitVector) -> Option<BitVector> {
        assert_width(self.height, b.width());
        let mut elimination = self.eliminate(self.spanning_rows(), Clear::AboveAndBelow);
        self.solve_after(&mut elimination, b)
    }

    /// What [`solve`](Self::solve) and [`null_space`](Self::null_space) give, for the cost of the
    /// second alone. Panics where `solve` does.
    ///
    /// ```
    /// let matrix = xor_basis::BitMatrix::from_fn(1, 2, |_, _| true);
    /// let (x, differences) = matrix.solve_with_null_space(&"1".parse().unwrap()).unwrap();
    /// assert_eq!(format!("{} {:?}", x, Vec::from_iter(differences)), "10 [11]");
    /// ```
    #[track_caller]
    pub fn solve_with_null_space(
        &self,
        b: &BitVector,
    ) -> Option<(BitVector, Box<dyn ExactSizeIterator<Item = BitVector>>)> {
        assert_width(self.height, b.width());
        let (reduced, mut elimination) = self.reduce();
        let x = self.solve_after(&mut elimination, b)?;
        Some((x, Box::new(null_basis(reduced, elimination.pivots))))
    }

    /// A basis of the vectors `x` with `A x = 0`: width − rank of them. Costs *E* to start, then
    /// O(rank + width / 64) per vector.
    pub fn null_space(&self) -> impl ExactSizeIterator<Item = BitVector> + '_ {
        let (reduced, elimination) = self.reduce();
        null_basis(reduced, elimination.pivots)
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

    /// The row operations that have reduced this matrix turn `b` into the pivots' unknowns.
    fn solve_after(&self, done: &mut Elimination, b: &BitVector) -> Option<BitVector> {
        let value_of = |&row: &usize| Block([b.get(row) as u64; 8]);
        let mut values: Vec<Block> = done.rows.iter().map(value_of).collect();
        done.replay(&mut values);
        let mut x = BitVector::new(self.width);
        for (&pivot, value) in done.pivots.iter().zip(&values) {
            x.set(pivot, value.0[0] == 1);
        }
        // That meets the independent equations. If any `x` meets the rest too, this one does.
        (self.multiply_vector(&x) == *b).then(|| x)
    }
}

fn null_basis(reduced: BitMatrix, pivots: Vec<usize>) -> impl ExactSizeIterator<Item = BitVector> {
    let (columns, mut pivots_passed) = (reduced.transpose(), 0);
    (0..columns.height - pivots.len()).map(move |free_passed| {
        while pivots.get(pivots_passed) == Some(&(free_passed + pivots_passed)) {
            pivots_passed += 1;
        }
        // A column without a pivot is the sum of the pivot columns that its ones name.
        let (free, mut vector) = (free_passed + pivots_passed, BitVector::new(columns.height));
        vector.flip(free);
        (columns.row(free).ones()).for_each(|row| vector.flip(pivots[row]));
        vector
    })
}

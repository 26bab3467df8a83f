//! `*` for products, `^` for sums, and indexing. Each operand may be a value or a reference.

use super::product::sum_of_rows;
use super::BitMatrix;
use crate::BitVector;
use std::borrow::Borrow;
use std::ops::{BitXor, BitXorAssign, Index, Mul, MulAssign};

/// The entry at `(row, column)`, as [`get`](BitMatrix::get).
impl Index<(usize, usize)> for BitMatrix {
    type Output = bool;

    #[inline]
    #[track_caller]
    fn index(&self, (row, column): (usize, usize)) -> &bool {
        &[false, true][self.get(row, column) as usize]
    }
}

/// Adds `other` over GF(2). O(height · width / 64). Panics if the shapes differ.
impl<M: Borrow<BitMatrix>> BitXorAssign<M> for BitMatrix {
    #[track_caller]
    fn bitxor_assign(&mut self, other: M) {
        let other = other.borrow();
        assert!(
            (self.height, self.width) == (other.height, other.width),
            "cannot add a {} by {} matrix to a {} by {} one",
            other.height,
            other.width,
            self.height,
            self.width
        );
        for (word, other) in self.words.iter_mut().zip(&other.words) {
            *word ^= other;
        }
    }
}

/// Multiplies by `right` on the right, as [`multiply`](BitMatrix::multiply).
impl<M: Borrow<BitMatrix>> MulAssign<M> for BitMatrix {
    #[track_caller]
    fn mul_assign(&mut self, right: M) {
        *self = self.multiply(right.borrow());
    }
}

/// Defines an operator by a function on references. `M` is a matrix or a reference to one.
macro_rules! operator {
    ($name:ident $(<$m:ident>)?, $method:ident($left:ty, $right:ty) -> $out:ty = $work:path) => {
        /// See [the operators](BitMatrix#operators).
        impl<$($m: Borrow<BitMatrix>)?> $name<$right> for $left {
            type Output = $out;

            #[track_caller]
            fn $method(self, right: $right) -> $out {
                $work(self.borrow(), right.borrow())
            }
        }
    };
}

operator!(BitXor<M>, bitxor(BitMatrix, M) -> BitMatrix = sum);
operator!(BitXor<M>, bitxor(&BitMatrix, M) -> BitMatrix = sum);
operator!(Mul<M>, mul(BitMatrix, M) -> BitMatrix = BitMatrix::multiply);
operator!(Mul<M>, mul(&BitMatrix, M) -> BitMatrix = BitMatrix::multiply);
operator!(Mul, mul(BitMatrix, BitVector) -> BitVector = BitMatrix::multiply_vector);
operator!(Mul, mul(BitMatrix, &BitVector) -> BitVector = BitMatrix::multiply_vector);
operator!(Mul, mul(&BitMatrix, BitVector) -> BitVector = BitMatrix::multiply_vector);
operator!(Mul, mul(&BitMatrix, &BitVector) -> BitVector = BitMatrix::multiply_vector);
operator!(Mul<M>, mul(BitVector, M) -> BitVector = sum_of_rows);
operator!(Mul<M>, mul(&BitVector, M) -> BitVector = sum_of_rows);

#[track_caller]
fn sum(left: &BitMatrix, right: &BitMatrix) -> BitMatrix {
    let mut sum = left.clone();
    sum ^= right;
    sum
}

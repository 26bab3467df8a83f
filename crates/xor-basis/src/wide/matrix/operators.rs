//! `*` for products, `^` for sums, and indexing. Each operand may be a value or a reference.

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
        self.entries ^= &other.entries;
    }
}

/// The sum over GF(2). O(height · width / 64). Panics if the shapes differ.
impl<M: Borrow<BitMatrix>> BitXor<M> for BitMatrix {
    type Output = BitMatrix;

    #[track_caller]
    fn bitxor(mut self, other: M) -> BitMatrix {
        self ^= other;
        self
    }
}

/// The sum over GF(2). O(height · width / 64). Panics if the shapes differ.
impl<M: Borrow<BitMatrix>> BitXor<M> for &BitMatrix {
    type Output = BitMatrix;

    #[track_caller]
    fn bitxor(self, other: M) -> BitMatrix {
        self.clone() ^ other
    }
}

/// Multiplies by `right` on the right, as [`multiply`](BitMatrix::multiply).
impl<M: Borrow<BitMatrix>> MulAssign<M> for BitMatrix {
    #[track_caller]
    fn mul_assign(&mut self, right: M) {
        *self = self.multiply(right.borrow());
    }
}

/// Implements `*` by `$product` for each of the `$left` and `$right` types in a list.
macro_rules! product {
    ($product:path => $output:ty, $doc:literal, $($left:ty, $right:ty;)*) => {$(
        #[doc = $doc]
        impl Mul<$right> for $left {
            type Output = $output;

            #[track_caller]
            fn mul(self, right: $right) -> $output {
                $product(self.borrow(), right.borrow())
            }
        }
    )*};
}

product! {
    BitMatrix::multiply => BitMatrix,
    "As [`BitMatrix::multiply`].",
    BitMatrix, BitMatrix; BitMatrix, &BitMatrix; &BitMatrix, BitMatrix; &BitMatrix, &BitMatrix;
}

product! {
    BitMatrix::multiply_vector => BitVector,
    "As [`BitMatrix::multiply_vector`].",
    BitMatrix, BitVector; BitMatrix, &BitVector; &BitMatrix, BitVector; &BitMatrix, &BitVector;
}

product! {
    row_times_matrix => BitVector,
    "The XOR of the rows at which the vector has ones. O(height · width / 64). Panics if the \
     vector does not have one bit per row.",
    BitVector, BitMatrix; BitVector, &BitMatrix; &BitVector, BitMatrix; &BitVector, &BitMatrix;
}

#[track_caller]
fn row_times_matrix(row: &BitVector, matrix: &BitMatrix) -> BitVector {
    matrix.sum_of_rows(row)
}

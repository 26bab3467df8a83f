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

/// As [`BitMatrix::multiply`].
impl<M: Borrow<BitMatrix>> Mul<M> for BitMatrix {
    type Output = BitMatrix;

    #[track_caller]
    fn mul(self, right: M) -> BitMatrix {
        self.multiply(right.borrow())
    }
}

/// As [`BitMatrix::multiply`].
impl<M: Borrow<BitMatrix>> Mul<M> for &BitMatrix {
    type Output = BitMatrix;

    #[track_caller]
    fn mul(self, right: M) -> BitMatrix {
        self.multiply(right.borrow())
    }
}

/// As [`BitMatrix::multiply_vector`].
impl Mul<BitVector> for BitMatrix {
    type Output = BitVector;

    #[track_caller]
    fn mul(self, x: BitVector) -> BitVector {
        self.multiply_vector(&x)
    }
}

/// As [`BitMatrix::multiply_vector`].
impl Mul<&BitVector> for BitMatrix {
    type Output = BitVector;

    #[track_caller]
    fn mul(self, x: &BitVector) -> BitVector {
        self.multiply_vector(x)
    }
}

/// As [`BitMatrix::multiply_vector`].
impl Mul<BitVector> for &BitMatrix {
    type Output = BitVector;

    #[track_caller]
    fn mul(self, x: BitVector) -> BitVector {
        self.multiply_vector(&x)
    }
}

/// As [`BitMatrix::multiply_vector`].
impl Mul<&BitVector> for &BitMatrix {
    type Output = BitVector;

    #[track_caller]
    fn mul(self, x: &BitVector) -> BitVector {
        self.multiply_vector(x)
    }
}

/// The XOR of the rows at which the vector has ones. O(height · width / 64). Panics if the vector
/// does not have one bit per row.
impl<M: Borrow<BitMatrix>> Mul<M> for BitVector {
    type Output = BitVector;

    #[track_caller]
    fn mul(self, matrix: M) -> BitVector {
        matrix.borrow().sum_of_rows(&self)
    }
}

/// The XOR of the rows at which the vector has ones. O(height · width / 64). Panics if the vector
/// does not have one bit per row.
impl<M: Borrow<BitMatrix>> Mul<M> for &BitVector {
    type Output = BitVector;

    #[track_caller]
    fn mul(self, matrix: M) -> BitVector {
        matrix.borrow().sum_of_rows(self)
    }
}

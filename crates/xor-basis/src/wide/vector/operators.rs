//! The bitwise operators and the shifts.

use super::{assert_width, BitVector};
use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign};
use std::ops::{Not, Shl, ShlAssign, Shr, ShrAssign};

/// Defines `a op= b`.
macro_rules! assigning_form {
    ($name:ident, $method:ident, $operator:tt, $right:ty) => {
        /// Bit by bit. O(width / 64). Panics if the widths differ.
        impl $name<$right> for BitVector {
            #[inline]
            #[track_caller]
            fn $method(&mut self, other: $right) {
                assert_width(self.width, other.width);
                for (word, other) in self.words.iter_mut().zip(&other.words) {
                    *word $operator other;
                }
            }
        }
    };
}

assigning_form!(BitAndAssign, bitand_assign, &=, &BitVector);
assigning_form!(BitAndAssign, bitand_assign, &=, BitVector);
assigning_form!(BitOrAssign, bitor_assign, |=, &BitVector);
assigning_form!(BitOrAssign, bitor_assign, |=, BitVector);
// `^=` has this one impl. With a second, `a ^= &b` would stop coercing a `b` that is a reference or
// a box.
assigning_form!(BitXorAssign, bitxor_assign, ^=, &BitVector);

/// Moves the digits left, towards place 0, so each step doubles the number. Zeros come in, and
/// digits that leave the width are lost. O(width / 64).
impl ShlAssign<usize> for BitVector {
    fn shl_assign(&mut self, steps: usize) {
        let (len, offset) = (self.words.len(), steps % 64);
        let whole = len.min(steps / 64);
        self.words.copy_within(whole.., 0);
        self.words[len - whole..].fill(0);
        if offset > 0 {
            let mut carry = 0;
            for word in self.words.iter_mut().rev() {
                let leaving = *word >> (64 - offset);
                *word = *word << offset | carry;
                carry = leaving;
            }
        }
    }
}

/// Moves the digits right, away from place 0, so each step halves the number. Zeros come in, and
/// digits that leave the width are lost. O(width / 64).
impl ShrAssign<usize> for BitVector {
    fn shr_assign(&mut self, steps: usize) {
        let (len, offset) = (self.words.len(), steps % 64);
        let whole = len.min(steps / 64);
        self.words.copy_within(..len - whole, whole);
        self.words[..whole].fill(0);
        if offset > 0 {
            let mut carry = 0;
            for word in &mut self.words {
                let leaving = *word << (64 - offset);
                *word = *word >> offset | carry;
                carry = leaving;
            }
        }
        self.clear_padding();
    }
}

/// Inverts every bit. O(width / 64).
impl Not for BitVector {
    type Output = BitVector;

    fn not(mut self) -> BitVector {
        self.words.iter_mut().for_each(|word| *word = !*word);
        self.clear_padding();
        self
    }
}

/// Inverts every bit of a copy. O(width / 64).
impl Not for &BitVector {
    type Output = BitVector;

    fn not(self) -> BitVector {
        !self.clone()
    }
}

/// Derives `a op b` from `a op= b`, for an `a` that is a vector or a reference.
macro_rules! from_assigning_form {
    ($name:ident, $method:ident, $assign:ident, $right:ty $(, $borrow:tt)?) => {
        /// As the assigning form.
        impl $name<$right> for BitVector {
            type Output = BitVector;

            #[track_caller]
            fn $method(mut self, right: $right) -> BitVector {
                self.$assign($($borrow)? right);
                self
            }
        }

        /// As the assigning form, on a copy.
        impl $name<$right> for &BitVector {
            type Output = BitVector;

            #[track_caller]
            fn $method(self, right: $right) -> BitVector {
                self.clone().$method(right)
            }
        }
    };
}

from_assigning_form!(BitXor, bitxor, bitxor_assign, &BitVector);
from_assigning_form!(BitXor, bitxor, bitxor_assign, BitVector, &);
from_assigning_form!(BitAnd, bitand, bitand_assign, &BitVector);
from_assigning_form!(BitAnd, bitand, bitand_assign, BitVector, &);
from_assigning_form!(BitOr, bitor, bitor_assign, &BitVector);
from_assigning_form!(BitOr, bitor, bitor_assign, BitVector, &);
from_assigning_form!(Shl, shl, shl_assign, usize);
from_assigning_form!(Shr, shr, shr_assign, usize);

//! The integer types that serve as vectors.

use std::fmt::Debug;
use std::hash::Hash;
use std::ops::{BitAnd, BitOr, BitXor, BitXorAssign, Not, Shl, Shr, Sub};

/// An unsigned integer seen as a vector over GF(2), one coordinate per bit: `u32`, `u64` or
/// `u128`. The trait is sealed. Generic code may rely on `Copy`, `Ord`, `Hash`, `Debug`,
/// `Into<u128>`, `!`, `&`, `|`, `^`, `^=` and shifts by a `usize`, and on nothing else.
///
/// In costs throughout this crate, *W* is the number of bits, and an operation on a whole word
/// counts as one step.
pub trait Word: Bits {}

impl<W: Bits> Word for W {}

/// What the crate needs of a [`Word`]. Not exported, so it can change.
pub trait Bits:
    'static
    + Copy
    + Ord
    + Hash
    + Debug
    + Into<u128>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Sub<Output = Self>
    + BitXorAssign
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
{
    const WIDTH: usize = 8 * std::mem::size_of::<Self>();
    const ZERO: Self;
    const ONE: Self;
    /// One word per bit.
    type Rows: Copy + AsRef<[Self]> + AsMut<[Self]>;
    const NO_ROWS: Self::Rows;

    /// The low bits of `value`.
    fn truncate(value: u128) -> Self;

    #[inline]
    fn has_bit(self, place: usize) -> bool {
        (self >> (place % Self::WIDTH)) & Self::ONE == Self::ONE
    }

    /// The word if `wanted`, else zero. Vectorised loops keep it free of branches; others may not.
    #[inline]
    fn only_if(self, wanted: bool) -> Self {
        self & Self::truncate((wanted as u128).wrapping_neg())
    }

    /// The place of the highest set bit of a non-zero word.
    #[inline]
    fn top_bit(self) -> usize {
        127 - self.into().leading_zeros() as usize
    }
}

macro_rules! words {
    ($($word:ty: $width:expr),*) => {$(
        impl Bits for $word {
            const ZERO: Self = 0;
            const ONE: Self = 1;
            type Rows = [Self; $width];
            const NO_ROWS: Self::Rows = [0; $width];
            #[inline]
            fn truncate(value: u128) -> Self {
                value as Self
            }
        }
    )*};
}
words!(u32: 32, u64: 64, u128: 128);

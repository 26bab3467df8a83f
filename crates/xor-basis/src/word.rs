//! The integer types that serve as vectors.

use std::ops::{BitAnd, BitOr, BitXor, BitXorAssign, Not, Shl, Shr, Sub};

/// An unsigned integer seen as a vector over GF(2), one coordinate per bit: `u32`, `u64`, `u128`
/// or `usize`. The trait is sealed. Generic code may rely on `Copy`, `Ord`, `Hash`, `Debug`, `!`,
/// `&`, `|`, `^`, `^=` and shifts by a `usize`, and on nothing else.
///
/// In costs throughout this crate, *W* is the number of bits, and an operation on a whole word
/// counts as one step.
///
/// ```
/// use xor_basis::{AnyWord, Basis};
///
/// fn rank<W: AnyWord>(values: &[W]) -> usize {
///     values.iter().copied().collect::<Basis<W>>().rank()
/// }
/// assert_eq!(rank::<usize>(&[3, 5, 6]), 2);
/// ```
pub trait AnyWord: Bits {}

impl<W: Bits> AnyWord for W {}

/// An [`AnyWord`] that is also `Into<u128>`, which `usize` is not: `u32`, `u64` or `u128`.
///
/// ```
/// fn largest<W: xor_basis::Word>(basis: &xor_basis::Basis<W>, start: W) -> u128 {
///     basis.maximize(start).into()
/// }
/// assert_eq!(largest(&[3u32, 5].into_iter().collect(), 0), 6);
/// ```
pub trait Word: AnyWord + Into<u128> {}

impl<W: AnyWord + Into<u128>> Word for W {}

/// What the crate needs of an [`AnyWord`]. Not exported, so it can change.
#[rustfmt::skip]
pub trait Bits:
    'static + Copy + Ord + std::hash::Hash + std::fmt::Debug
    + Not<Output = Self> + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self>
    + BitXorAssign + Sub<Output = Self> + Shl<usize, Output = Self> + Shr<usize, Output = Self>
{
    const WIDTH: usize = 8 * std::mem::size_of::<Self>();
    const ZERO: Self;
    const ONE: Self;
    /// One word per bit.
    type Rows: Copy + AsRef<[Self]> + AsMut<[Self]>;
    const NO_ROWS: Self::Rows;

    /// The low bits of `value`.
    fn truncate(value: u128) -> Self;

    fn as_u128(self) -> u128;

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
        127 - self.as_u128().leading_zeros() as usize
    }

    /// The place of the lowest set bit of a non-zero word.
    #[inline]
    fn low_bit(self) -> usize {
        self.as_u128().trailing_zeros() as usize
    }
}

/// The same value in another word, or its low bits if it does not fit.
#[inline(always)]
pub(crate) fn cast<From: AnyWord, To: AnyWord>(value: From) -> To {
    To::truncate(value.as_u128())
}

/// The word whose bit `i` is item `i`.
#[inline]
pub(crate) fn word_of<W: AnyWord>(bits: impl DoubleEndedIterator<Item = bool>) -> W {
    let append = |word: W, bit: bool| word << 1 | W::truncate(bit as u128);
    bits.rev().fold(W::ZERO, append)
}

macro_rules! words {
    ($($word:ty),*) => {$(
        impl Bits for $word {
            const ZERO: Self = 0;
            const ONE: Self = 1;
            type Rows = [Self; <$word>::BITS as usize];
            const NO_ROWS: Self::Rows = [0; <$word>::BITS as usize];
            #[inline]
            fn truncate(value: u128) -> Self {
                value as Self
            }
            #[inline]
            fn as_u128(self) -> u128 {
                self as u128
            }
        }
    )*};
}
words!(u32, u64, u128, usize);

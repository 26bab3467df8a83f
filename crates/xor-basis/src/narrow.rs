//! Values that fit in 32 bits may travel in 32 bits, whatever their type. They take half the
//! memory of a `u64`, and twice as many fit in a vector register.

// The plain code narrows nothing.
#![allow(dead_code)]

use crate::word::AnyWord;

/// Something made of `u32`s while its values fit, and of the caller's words otherwise.
#[derive(Clone, Debug)]
pub(crate) enum ByWidth<Narrow, Wide> {
    Narrow(Narrow),
    Wide(Wide),
}

/// Whether `bits`, which is a value or the OR of many, fits in 32 bits.
#[inline(always)]
pub(crate) fn is_narrow<W: AnyWord>(bits: W) -> bool {
    cast::<u32, W>(cast(bits)) == bits
}

/// The same value in another word, or its low bits if it does not fit.
#[inline(always)]
pub(crate) fn cast<From: AnyWord, To: AnyWord>(value: From) -> To {
    To::truncate(value.as_u128())
}

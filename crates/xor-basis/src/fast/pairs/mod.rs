//! The searches among pairs, for values that fit in 32 bits.

#[cfg(target_arch = "x86_64")]
mod blocks;
mod radix;
mod sieve;

use crate::narrow::{cast, is_narrow, ByWidth};
use crate::plain::pairs as plain;
use crate::word::AnyWord;
#[cfg(target_arch = "x86_64")]
pub(crate) use blocks::{least_in_all_pairs, small_tree_weight};
#[cfg(not(target_arch = "x86_64"))]
pub(crate) use plain::{least_in_all_pairs, small_tree_weight};

/// A comparison sort is quicker for fewer values.
const FEW: usize = 512;

#[inline]
pub(crate) fn sorted_distinct<W: AnyWord>(
    values: impl Iterator<Item = W>,
) -> ByWidth<Vec<u32>, Vec<W>> {
    sort_if_narrow(values, |_| {})
}

#[inline]
pub(crate) fn sorted_contenders<W: AnyWord>(
    values: impl Iterator<Item = W>,
) -> ByWidth<Vec<u32>, Vec<W>> {
    sort_if_narrow(values, sieve::keep_opposites)
}

/// Keeps the values in 32 bits, until one comes that does not fit. If none does, `thin_out` may
/// drop some before the sort.
#[inline]
fn sort_if_narrow<W: AnyWord>(
    mut values: impl Iterator<Item = W>,
    thin_out: impl FnOnce(&mut Vec<u32>),
) -> ByWidth<Vec<u32>, Vec<W>> {
    let mut narrow: Vec<u32> = Vec::with_capacity(values.size_hint().0);
    while let Some(value) = values.next() {
        if !is_narrow(value) {
            let earlier = narrow.into_iter().map(cast);
            return plain::sorted_distinct(earlier.chain(Some(value)).chain(values));
        }
        // Runs of one value, or of two in turn, would make each count wait for the one before.
        let value = cast(value);
        if !matches!(narrow[..], [.., a, b] if value == a || value == b) {
            narrow.push(value);
        }
    }
    // A comparison sort takes values that are in order, either way, in one pass.
    let is_slow = |values: &[u32]| {
        let mut pairs = values.windows(2);
        let rises = pairs.clone().any(|pair| pair[0] < pair[1]);
        values.len() >= FEW && rises && pairs.any(|pair| pair[0] > pair[1])
    };
    if is_slow(&narrow) {
        thin_out(&mut narrow);
    }
    if is_slow(&narrow) && narrow.len() <= u32::MAX as usize {
        radix::sort(&mut narrow);
    } else {
        narrow.sort_unstable();
    }
    narrow.dedup();
    ByWidth::Narrow(narrow)
}

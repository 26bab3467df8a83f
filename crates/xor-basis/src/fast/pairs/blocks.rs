//! Near the leaves of a trie, comparing all pairs in vectors beats choosing between branches.

use crate::fast::cpu::{dispatch, Cpu};
use crate::narrow::cast;
use crate::plain::pairs as plain;
use crate::word::AnyWord;

/// So many 32-bit values stay in registers.
const BLOCK: usize = 32;

/// [`plain::least_in_all_pairs`], for a whole block.
#[inline]
pub(crate) fn least_in_all_pairs<W: AnyWord>(few: &[W], many: &[W], flip: W) -> Option<W> {
    dispatch(
        #[inline(always)]
        |cpu| {
            if !suits(cpu, few) {
                return plain::least_in_all_pairs(few, many, flip);
            }
            let (block, mut nearest) = (padded(few), [u32::MAX; BLOCK]);
            for &value in many {
                approach(&mut nearest, &block, cast(value ^ flip));
            }
            Some(cast(nearest.iter().copied().fold(u32::MAX, u32::min)))
        },
    )
}

/// [`plain::small_tree_weight`], for a whole block: the sum of the lightest edges across each gap.
/// Each gap is a fork of the trie, and a pair from outside that fork differs in a higher bit.
#[inline]
pub(crate) fn small_tree_weight<W: AnyWord>(values: &[W]) -> Option<u128> {
    dispatch(
        #[inline(always)]
        |cpu| {
            if !suits(cpu, values) {
                return plain::small_tree_weight(values);
            }
            let (block, mut nearest, mut weight) = (padded(values), [u32::MAX; BLOCK], 0);
            for &before_gap in &values[..values.len() - 1] {
                approach(&mut nearest, &block, cast(before_gap));
                // The lanes that the gap has passed have met themselves. Their zeros wrap round.
                let lowered = nearest.iter().map(|xor| xor.wrapping_sub(1));
                weight += lowered.fold(u32::MAX, u32::min) as u64 + 1;
            }
            Some(weight as u128)
        },
    )
}

/// The portable instructions have no minimum of 32-bit lanes.
#[inline(always)]
fn suits<W: AnyWord>(cpu: Cpu, values: &[W]) -> bool {
    cpu != Cpu::Portable && W::WIDTH == 32 && values.len() <= BLOCK
}

/// The values, and then copies of the last, which change no minimum.
#[inline(always)]
fn padded<W: AnyWord>(values: &[W]) -> [u32; BLOCK] {
    let mut block = [cast(values[values.len() - 1]); BLOCK];
    for (lane, &value) in block.iter_mut().zip(values) {
        *lane = cast(value);
    }
    block
}

/// Lowers each lane's least XOR so far to its XOR with `value`, if that is less.
#[inline(always)]
fn approach(nearest: &mut [u32; BLOCK], block: &[u32; BLOCK], value: u32) {
    for lane in 0..BLOCK {
        nearest[lane] = nearest[lane].min(block[lane] ^ value);
    }
}

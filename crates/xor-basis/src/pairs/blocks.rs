//! The vector kernels of the searches among pairs. Near the leaves of a trie, comparing all pairs
//! in vectors is quicker than choosing between branches.

// Compilers disagree on which of these calls need an `unsafe` block. All need AVX2, and no more.
#![allow(unsafe_op_in_unsafe_fn)]

use crate::cpu::has_avx2;
use crate::word::{cast, AnyWord};
use std::arch::x86_64::*;

/// So many 32-bit values stay in registers.
const BLOCK: usize = 32;
type Vectors = [__m256i; BLOCK / 8];

/// Whether the kernels may run, with `values` as their block. The XORs of the pairs must differ
/// only up to the highest bit of `open`.
#[inline]
fn suit<W: AnyWord>(values: &[W], open: W) -> bool {
    values.len() <= BLOCK && open.as_u128() >> 32 == 0 && has_avx2()
}

/// The least `a ^ b ^ flip`, with `a` from `few` and `b` from `many`, if a kernel suits.
#[inline]
pub(super) fn least_across<W: AnyWord>(few: &[W], many: &[W], flip: W, open: W) -> Option<W> {
    // SAFETY: `suit` has found AVX2.
    suit(few, open).then(|| unsafe { least_in_block(few, many, flip) })
}

/// The weight of the lightest tree on sorted, distinct `values`, if a kernel suits.
#[inline]
pub(super) fn tree_weight<W: AnyWord>(values: &[W], open: W) -> Option<u128> {
    // SAFETY: `suit` has found AVX2.
    suit(values, open).then(|| unsafe { weight_of_block(values) })
}

#[target_feature(enable = "avx2")]
unsafe fn least_in_block<W: AnyWord>(few: &[W], many: &[W], flip: W) -> W {
    let (block, mut nearest) = (padded(few), [_mm256_set1_epi32(-1); BLOCK / 8]);
    for &value in many {
        approach(&mut nearest, &block, value ^ flip);
    }
    (few[0] ^ many[0] ^ flip) & !cast::<u32, W>(u32::MAX) | cast(least_lane(&nearest))
}

/// The sum of the lightest edges across each gap in a block of sorted, distinct values. Each gap
/// is a fork of the trie, and a pair from outside that fork differs in a higher bit.
#[target_feature(enable = "avx2")]
unsafe fn weight_of_block<W: AnyWord>(values: &[W]) -> u128 {
    let (block, mut nearest) = (padded(values), [_mm256_set1_epi32(-1); BLOCK / 8]);
    let mut weight = 0;
    for &before_gap in &values[..values.len() - 1] {
        approach(&mut nearest, &block, before_gap);
        // The values before the gap have met themselves. Less one, their zeros wrap and lose.
        let mut lowered = nearest;
        for lanes in &mut lowered {
            *lanes = _mm256_sub_epi32(*lanes, _mm256_set1_epi32(1));
        }
        weight += least_lane(&lowered) as u128 + 1;
    }
    weight
}

/// The low 32 bits of the values, and then copies of the last, which change no minimum.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn padded<W: AnyWord>(values: &[W]) -> Vectors {
    let mut block = [cast::<W, u32>(values[values.len() - 1]); BLOCK];
    for (lane, &value) in block.iter_mut().zip(values) {
        *lane = cast(value);
    }
    // SAFETY: the two types have one size, and any bits are valid in both.
    std::mem::transmute::<[u32; BLOCK], Vectors>(block)
}

/// Lowers each lane's least XOR so far to its XOR with `value`, if that is less.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn approach<W: AnyWord>(nearest: &mut Vectors, block: &Vectors, value: W) {
    let value = _mm256_set1_epi32(cast::<W, u32>(value) as i32);
    for (nearest, &lanes) in nearest.iter_mut().zip(block) {
        *nearest = _mm256_min_epu32(*nearest, _mm256_xor_si256(lanes, value));
    }
}

/// Folds the lanes in half, again and again.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn least_lane(&[a, b, c, d]: &Vectors) -> u32 {
    let eight = _mm256_min_epu32(_mm256_min_epu32(a, b), _mm256_min_epu32(c, d));
    let high_half = _mm256_extracti128_si256::<1>(eight);
    let four = _mm_min_epu32(_mm256_castsi256_si128(eight), high_half);
    let two = _mm_min_epu32(four, _mm_unpackhi_epi64(four, four));
    _mm_cvtsi128_si32(_mm_min_epu32(two, _mm_srli_epi64::<32>(two))) as u32
}

#[cfg(test)]
mod tests {
    use super::super::least_in_all_pairs;
    use super::*;
    use rand::prelude::*;

    #[test]
    fn a_block_matches_the_portable_loop() {
        for seed in (0..300).filter(|_| has_avx2()) {
            let mut rng = StdRng::seed_from_u64(seed);
            let [few, many, flip] = [BLOCK, 50, 1].map(|most| {
                let (base, len) = (rng.random::<u64>(), rng.random_range(1..=most));
                let value = |_| base ^ u64::from(rng.random::<u32>() >> (seed % 32));
                super::super::sorted_distinct((0..len).map(value).collect())
            });
            let input = (seed, &few, &many, flip[0]);
            let least = least_in_all_pairs(&few, &many, flip[0]);
            let edge = |gap| least_in_all_pairs(&few[..gap], &few[gap..], 0) as u128;
            let weight = (1..few.len()).map(edge).sum();
            // SAFETY: the processor has AVX2.
            let found = unsafe { (least_in_block(&few, &many, flip[0]), weight_of_block(&few)) };
            assert_eq!(found, (least, weight), "{:?}", input);
        }
    }
}

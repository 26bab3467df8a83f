//! Near the leaves of a trie, comparing all pairs in vectors beats choosing between branches.

use crate::fast::cpu::{dispatch, Cpu};
use crate::narrow::cast;
use crate::plain::pairs as plain;
use crate::word::AnyWord;
use std::arch::x86_64::*;

/// So many 32-bit values stay in registers.
const BLOCK: usize = 32;
const LANES: usize = 8;
type Vectors = [__m256i; BLOCK / LANES];

/// [`plain::least_in_all_pairs`], for a whole block.
#[inline]
pub(crate) fn least_in_all_pairs<W: AnyWord>(few: &[W], many: &[W], flip: W) -> Option<W> {
    if !suits(few) {
        return plain::least_in_all_pairs(few, many, flip);
    }
    // SAFETY: the processor has AVX2.
    Some(cast(unsafe { least_xor(few, many, flip) }))
}

/// [`plain::small_tree_weight`], for a whole block.
#[inline]
pub(crate) fn small_tree_weight<W: AnyWord>(values: &[W]) -> Option<u128> {
    if !suits(values) {
        return plain::small_tree_weight(values);
    }
    // SAFETY: the processor has AVX2.
    Some(unsafe { tree_weight(values) } as u128)
}

#[inline]
fn suits<W: AnyWord>(values: &[W]) -> bool {
    W::WIDTH == 32 && values.len() <= BLOCK && dispatch(|cpu| cpu == Cpu::Avx2)
}

/// The least `a ^ b ^ flip`, with `a` from `few`, which has 1 to [`BLOCK`] values, and `b` from
/// `many`. Only the low 32 bits count.
#[target_feature(enable = "avx2")]
unsafe fn least_xor<W: AnyWord>(few: &[W], many: &[W], flip: W) -> u32 {
    // SAFETY: the helpers need only AVX2, which the caller has found.
    unsafe {
        let (block, mut nearest) = (padded(few), [_mm256_set1_epi32(-1); BLOCK / LANES]);
        for &value in many {
            approach(&mut nearest, &block, value ^ flip);
        }
        least_lane(&nearest)
    }
}

/// The sum of the lightest edges across each gap between 1 to [`BLOCK`] sorted, distinct values.
/// Each gap is a fork of the trie, and a pair from outside that fork differs in a higher bit.
/// Only the low 32 bits count.
#[target_feature(enable = "avx2")]
unsafe fn tree_weight<W: AnyWord>(values: &[W]) -> u64 {
    // SAFETY: the helpers need only AVX2, which the caller has found.
    unsafe {
        let (block, mut nearest) = (padded(values), [_mm256_set1_epi32(-1); BLOCK / LANES]);
        let mut weight = 0;
        for &before_gap in &values[..values.len() - 1] {
            approach(&mut nearest, &block, before_gap);
            // The lanes that the gap has passed have met themselves. Their zeros must not count.
            let mut beyond_gap = nearest;
            for lanes in &mut beyond_gap {
                let passed = _mm256_cmpeq_epi32(*lanes, _mm256_setzero_si256());
                *lanes = _mm256_or_si256(*lanes, passed);
            }
            weight += least_lane(&beyond_gap) as u64;
        }
        weight
    }
}

/// The values, and then copies of the last, which change no minimum.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn padded<W: AnyWord>(values: &[W]) -> Vectors {
    let mut block = [cast::<W, u32>(values[values.len() - 1]); BLOCK];
    for (lane, &value) in block.iter_mut().zip(values) {
        *lane = cast(value);
    }
    // SAFETY: the two types have one size, and any bits are valid in both.
    unsafe { std::mem::transmute::<[u32; BLOCK], Vectors>(block) }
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
    let four = _mm_min_epu32(
        _mm256_castsi256_si128(eight),
        _mm256_extracti128_si256::<1>(eight),
    );
    let two = _mm_min_epu32(four, _mm_unpackhi_epi64(four, four));
    _mm_cvtsi128_si32(_mm_min_epu32(two, _mm_srli_epi64::<32>(two))) as u32
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    #[test]
    fn a_block_matches_the_plain_search() {
        for seed in 0..300 {
            let mut rng = StdRng::seed_from_u64(seed);
            let (len, shift) = (rng.random_range(1..=BLOCK), rng.random_range(0..32));
            let mut word = |_| rng.random::<u32>() >> shift;
            let mut few: Vec<u32> = (0..len).map(&mut word).collect();
            let many: Vec<u32> = (0..=seed as usize % 50).map(&mut word).collect();
            few.sort_unstable();
            few.dedup();
            let (flip, input) = (word(0), (seed, &few, &many));
            let least = |left: &[u32], right: &[u32], flip| {
                let each = left.chunks(1);
                each.map(|one| plain::least_in_all_pairs(one, right, flip))
                    .min()?
            };
            if let Some(actual) = least_in_all_pairs(&few, &many, flip) {
                assert_eq!(Some(actual), least(&few, &many, flip), "{:?}", input);
            }
            let edges = (1..few.len()).flat_map(|gap| least(&few[..gap], &few[gap..], 0));
            if let Some(actual) = small_tree_weight(&few) {
                assert_eq!(actual, edges.map(u128::from).sum(), "{:?}", input);
            }
        }
    }
}

//! Near the leaves of a trie, comparing all pairs in vectors beats choosing between branches.

use crate::AnyWord;
use std::arch::x86_64::*;

/// So many 32-bit values stay in registers.
pub(super) const BLOCK: usize = 32;
const LANES: usize = 8;
type Vectors = [__m256i; BLOCK / LANES];

/// The least `a ^ b ^ flip`, with `a` from `few`, which has 1 to [`BLOCK`] values, and `b` from
/// `many`. Only the low 32 bits count.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn least_in_all_pairs<W: AnyWord>(few: &[W], many: &[W], flip: W) -> u32 {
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
pub(super) unsafe fn small_tree_weight<W: AnyWord>(values: &[W]) -> u64 {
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
    let mut block = [values[values.len() - 1].as_u128() as u32; BLOCK];
    for (lane, value) in block.iter_mut().zip(values) {
        *lane = value.as_u128() as u32;
    }
    // SAFETY: the two types have one size, and any bits are valid in both.
    unsafe { std::mem::transmute::<[u32; BLOCK], Vectors>(block) }
}

/// Lowers each lane's least XOR so far to its XOR with `value`, if that is less.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn approach<W: AnyWord>(nearest: &mut Vectors, block: &Vectors, value: W) {
    let value = _mm256_set1_epi32(value.as_u128() as i32);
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

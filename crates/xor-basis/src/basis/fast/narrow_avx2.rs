//! The kernels of `narrow`, with a batch held in four registers. The processor must have AVX2.

use super::eliminate::BATCH;
use super::narrow::Batch;
use std::arch::x86_64::*;
use std::mem::transmute;

const LANES: usize = 8;
type Vectors = [__m256i; BATCH / LANES];

/// Each value in turn is copied to all lanes, and reduces the rest without leaving registers.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn triangulate(values: &mut Batch, count: usize) {
    // SAFETY: the two types have one size, and any bits are valid in both.
    let mut vectors = unsafe { transmute::<Batch, Vectors>(*values) };
    for first in 0..vectors.len() {
        for lane in 0..count.saturating_sub(first * LANES).min(LANES) {
            let row = _mm256_permutevar8x32_epi32(vectors[first], _mm256_set1_epi32(lane as i32));
            values[first * LANES + lane] = _mm256_cvtsi256_si32(row) as u32;
            for vector in &mut vectors[first..] {
                *vector = _mm256_min_epu32(*vector, _mm256_xor_si256(*vector, row));
            }
        }
    }
}

/// Finds the last non-zero rest with one comparison for eight, and so skips the zeros.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn cancel_rests(batch: &mut Batch, rests: Batch) {
    // SAFETY: the two types have one size, and any bits are valid in both.
    let [mut rows, mut rests] = unsafe { transmute::<[Batch; 2], [Vectors; 2]>([*batch, rests]) };
    for last in (0..rests.len()).rev() {
        loop {
            let zeros = _mm256_cmpeq_epi32(rests[last], _mm256_setzero_si256());
            let non_zero_lanes = !_mm256_movemask_ps(_mm256_castsi256_ps(zeros)) as u8;
            if non_zero_lanes == 0 {
                break;
            }
            let lane = _mm256_set1_epi32((u8::BITS - 1 - non_zero_lanes.leading_zeros()) as i32);
            let row = _mm256_permutevar8x32_epi32(rows[last], lane);
            let rest = _mm256_permutevar8x32_epi32(rests[last], lane);
            for index in 0..=last {
                let least = _mm256_min_epu32(rests[index], _mm256_xor_si256(rests[index], rest));
                let unchanged = _mm256_cmpeq_epi32(least, rests[index]);
                rows[index] = _mm256_xor_si256(rows[index], _mm256_andnot_si256(unchanged, row));
                rests[index] = least;
            }
        }
    }
    // SAFETY: as above.
    *batch = unsafe { transmute::<Vectors, Batch>(rows) };
}

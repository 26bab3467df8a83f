//! The kernels of `narrow`, with a batch held in four registers. The processor must have AVX2.

use super::eliminate::BATCH;
use super::narrow::Batch;
use std::arch::x86_64::*;
use std::mem::transmute;

const LANES: usize = 8;
type Vectors = [__m256i; BATCH / LANES];

/// Copies one lane to all.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn broadcast(vector: __m256i, lane: usize) -> __m256i {
    _mm256_permutevar8x32_epi32(vector, _mm256_set1_epi32(lane as i32))
}

/// `min(value, value ^ row)` in each lane.
#[inline]
#[target_feature(enable = "avx2")]
unsafe fn reduce(values: __m256i, row: __m256i) -> __m256i {
    _mm256_min_epu32(values, _mm256_xor_si256(values, row))
}

/// Each value in turn is copied to all lanes, and reduces the others without leaving registers.
/// Copying is the slow step, so two values go at a time.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn triangulate(values: &mut Batch, count: usize) {
    // SAFETY: the caller vouches for AVX2, and any bits are valid in `Batch` and `Vectors`.
    unsafe {
        let mut vectors = transmute::<Batch, Vectors>(*values);
        for first in 0..vectors.len() {
            let lanes = count.saturating_sub(first * LANES).min(LANES);
            for lane in (0..lanes).step_by(2) {
                let row = broadcast(vectors[first], lane);
                let next_row = reduce(broadcast(vectors[first], lane + 1), row);
                values[first * LANES + lane] = _mm256_cvtsi256_si32(row) as u32;
                values[first * LANES + lane + 1] = _mm256_cvtsi256_si32(next_row) as u32;
                for vector in &mut vectors[first..] {
                    *vector = reduce(reduce(*vector, row), next_row);
                }
            }
        }
    }
}

/// Finds the last non-zero rest with one comparison for eight, and so skips the zeros.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn cancel_rests(batch: &mut Batch, rests: Batch) {
    // SAFETY: the caller vouches for AVX2, and any bits are valid in `Batch` and `Vectors`.
    unsafe {
        let [mut rows, mut rests] = transmute::<[Batch; 2], [Vectors; 2]>([*batch, rests]);
        for last in (0..rests.len()).rev() {
            loop {
                let zeros = _mm256_cmpeq_epi32(rests[last], _mm256_setzero_si256());
                let non_zero_lanes = !_mm256_movemask_ps(_mm256_castsi256_ps(zeros)) as u8;
                if non_zero_lanes == 0 {
                    break;
                }
                let lane = (u8::BITS - 1 - non_zero_lanes.leading_zeros()) as usize;
                let (row, rest) = (broadcast(rows[last], lane), broadcast(rests[last], lane));
                for index in 0..=last {
                    let least = reduce(rests[index], rest);
                    let unchanged = _mm256_cmpeq_epi32(least, rests[index]);
                    let row_if_changed = _mm256_andnot_si256(unchanged, row);
                    rows[index] = _mm256_xor_si256(rows[index], row_if_changed);
                    rests[index] = least;
                }
            }
        }
        *batch = transmute::<Vectors, Batch>(rows);
    }
}

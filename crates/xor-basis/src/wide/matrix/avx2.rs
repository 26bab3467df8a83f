//! The inner loop of Four Russians, with a block in two AVX2 registers.

use super::four_russians::{SumTables, TABLES};
use super::strip::Block;
use std::arch::x86_64::{__m256i, _mm256_xor_si256};
use std::mem::transmute;

/// Adds to each target the sum of the `sources` that its selector picks.
///
/// # Safety
/// The processor must have AVX2.
#[target_feature(enable = "avx2")]
pub(super) unsafe fn add_sums(
    tables: &mut SumTables<Block>,
    sources: &[Block],
    selectors: &[u64],
    targets: &mut [Block],
) {
    tables.tabulate(sources);
    for (target, &selector) in targets.iter_mut().zip(selectors) {
        if selector == 0 {
            continue;
        }
        // SAFETY: a block and two vectors are both 64 bytes, any of which are valid.
        unsafe {
            let [mut left, mut right]: [__m256i; 2] = transmute(*target);
            for table in 0..TABLES {
                let sum: [__m256i; 2] = transmute(tables.lookup(table, selector));
                left = _mm256_xor_si256(left, sum[0]);
                right = _mm256_xor_si256(right, sum[1]);
            }
            *target = transmute::<[__m256i; 2], Block>([left, right]);
        }
    }
}

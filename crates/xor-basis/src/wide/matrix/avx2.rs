//! The inner loop of Four Russians, with a block in two AVX2 registers.

use super::four_russians::{SumTables, ENTRIES, GROUP};
use super::strip::Block;
use std::arch::x86_64::{__m256i, _mm256_xor_si256};
use std::mem::transmute;

/// A block is 2^6 bytes.
const BLOCK_SHIFT: usize = 6;
/// The bits that the byte offset of an entry in its table can have.
const OFFSET_MASK: usize = (ENTRIES - 1) << BLOCK_SHIFT;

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
        // SAFETY: a block and two vectors are both 64 bytes, any of which are valid, and the mask
        // leaves the offset of an entry inside the table.
        unsafe {
            let [mut left, mut right]: [__m256i; 2] = transmute(*target);
            for (index, table) in tables.0.iter().enumerate() {
                // One rotation puts the group's bits where the offset needs them. The last group
                // is short, so stray bits wrap round into it, but they pick sources past the end,
                // which count as zero.
                let rotated = selector.rotate_left((GROUP * (index + 1) + BLOCK_SHIFT) as u32);
                let entry = table
                    .as_ptr()
                    .cast::<u8>()
                    .add(rotated as usize & OFFSET_MASK);
                let sum = *entry.cast::<[__m256i; 2]>();
                left = _mm256_xor_si256(left, sum[0]);
                right = _mm256_xor_si256(right, sum[1]);
            }
            *target = transmute::<[__m256i; 2], Block>([left, right]);
        }
    }
}

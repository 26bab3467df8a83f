//! The method of Four Russians: tabulate the 256 sums of eight rows, and one lookup then adds any
//! subset of them. With AVX2 where the processor has it.

use std::ops::BitXorAssign;

/// 512 columns of one row: a cache line, and two AVX2 vectors.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(align(64))]
pub(super) struct Block(pub(super) [u64; 8]);

impl BitXorAssign for Block {
    #[inline(always)]
    fn bitxor_assign(&mut self, other: Block) {
        for (word, other) in self.0.iter_mut().zip(&other.0) {
            *word ^= other;
        }
    }
}

/// Eight tables, one for each byte of a *selector*: a word whose bit `i` picks source `i`.
/// Of blocks they take 128 KB, which stays in the second-level cache.
pub(super) struct SumTables<T>(Vec<T>);

impl<T: Copy + Default + BitXorAssign> SumTables<T> {
    pub(super) fn new() -> Self {
        SumTables(vec![T::default(); 8 * 256])
    }

    /// Adds to each target the sum of the `sources` (at most 64) that its selector picks.
    pub(super) fn add_sums_portably(
        &mut self,
        sources: &[T],
        selectors: &[u64],
        targets: &mut [T],
    ) {
        let tables = self.tabulate(sources);
        for (target, &selector) in targets.iter_mut().zip(selectors) {
            let mut sum = *target;
            for byte in 0..8 {
                sum ^= tables[entry(selector, byte)];
            }
            *target = sum;
        }
    }

    #[inline(always)]
    fn tabulate(&mut self, sources: &[T]) -> &[T] {
        for (table, sources) in self.0.chunks_mut(256).zip(sources.chunks(8)) {
            // Each source doubles the part of the table that is known. Entry 0 stays zero.
            for (bit, &source) in sources.iter().enumerate() {
                let (known, new) = table.split_at_mut(1 << bit);
                for (entry, known) in new.iter_mut().zip(&*known) {
                    let mut sum = *known;
                    sum ^= source;
                    *entry = sum;
                }
            }
        }
        &self.0[..8 * 256]
    }
}

#[inline(always)]
fn entry(selector: u64, byte: usize) -> usize {
    256 * byte + (selector >> (8 * byte)) as u8 as usize
}

impl SumTables<Block> {
    /// [`add_sums_portably`](Self::add_sums_portably), or the same with AVX2.
    pub(super) fn add_sums(&mut self, sources: &[Block], selectors: &[u64], targets: &mut [Block]) {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            return unsafe { self.add_sums_with_avx2(sources, selectors, targets) };
        }
        self.add_sums_portably(sources, selectors, targets)
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    unsafe fn add_sums_with_avx2(
        &mut self,
        sources: &[Block],
        selectors: &[u64],
        targets: &mut [Block],
    ) {
        use std::arch::x86_64::{__m256i, _mm256_xor_si256};
        use std::mem::transmute;
        let tables = self.tabulate(sources);
        for (target, &selector) in targets.iter_mut().zip(selectors) {
            // SAFETY: a block and two vectors are both 64 bytes, any of which are valid.
            unsafe {
                let mut sum: [__m256i; 2] = transmute(*target);
                for byte in 0..8 {
                    let [low, high]: [__m256i; 2] = transmute(tables[entry(selector, byte)]);
                    sum = [
                        _mm256_xor_si256(sum[0], low),
                        _mm256_xor_si256(sum[1], high),
                    ];
                }
                *target = transmute::<[__m256i; 2], Block>(sum);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    #[test]
    fn both_paths_add_the_selected_sources() {
        for kernel in [SumTables::add_sums, SumTables::add_sums_portably] {
            // One set of tables throughout, so that entries of earlier calls are still there.
            let mut tables = SumTables::new();
            for seed in 0..130 {
                let rng = &mut StdRng::seed_from_u64(seed);
                let count = 64 - seed as usize % 65;
                let sources: Vec<Block> = (0..count).map(|_| Block(rng.random())).collect();
                let mut targets: Vec<Block> = (0..20).map(|_| Block(rng.random())).collect();
                let selector = |_| (rng.random::<u128>() % (1 << count)) as u64;
                let selectors: Vec<u64> = (0..20).map(selector).collect();
                let mut expected = targets.clone();
                for (target, selector) in expected.iter_mut().zip(&selectors) {
                    for (bit, source) in sources.iter().enumerate() {
                        (0..8).for_each(|at| target.0[at] ^= source.0[at] * (selector >> bit & 1));
                    }
                }
                kernel(&mut tables, &sources, &selectors, &mut targets);
                assert_eq!(targets, expected, "seed {}, sources {:?}", seed, sources);
            }
        }
    }
}

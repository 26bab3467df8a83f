//! The method of Four Russians: tabulate the 64 sums of six rows, and one lookup then adds any
//! subset of them.
//!
//! The rows to add are *sources*, at most 64 at a time. A *selector* is a word that picks some of
//! them: its highest bit picks the first, as the highest bit of a row is its first column.

use super::strip::Block;
use crate::wide::vector::Ones;
use std::ops::BitXorAssign;

/// Larger groups save lookups, but their tables take longer to fill, and leave the first-level
/// cache. With six, the tables of blocks take 44 KB.
pub(super) const GROUP: usize = 6;
pub(super) const ENTRIES: usize = 1 << GROUP;
const TABLES: usize = (64 + GROUP - 1) / GROUP;

/// Looking a sum up in all the tables costs about as much as adding this many sources.
const ADDITIONS_PER_SUM: usize = 3;

/// A selector for each of a run of rows.
pub(super) struct Selectors {
    pub(super) words: Vec<u64>,
    /// Each one as `64 * row + source`, if they are too few to repay the tables.
    few_ones: Option<Vec<usize>>,
}

impl Selectors {
    pub(super) fn new(words: Vec<u64>) -> Self {
        let (limit, mut count) = (ADDITIONS_PER_SUM * words.len() + TABLES * ENTRIES, 0);
        // Counting in chunks stops early on dense selectors, and still runs in vector instructions.
        let are_few = words.chunks(64).all(|chunk| {
            count += chunk.iter().map(|word| word.count_ones()).sum::<u32>() as usize;
            count <= limit
        });
        let few_ones = are_few.then(|| {
            let mut ones = Vec::with_capacity(count);
            let mut rows = words.iter().enumerate();
            while ones.len() < count {
                let (row, &word) = rows.next().expect("the ones were counted");
                ones.extend(Ones(word).rev().map(|source| 64 * row + source));
            }
            ones
        });
        Selectors { words, few_ones }
    }
}

/// The sums of each group of sources.
pub(super) struct SumTables<T>(pub(super) Box<[[T; ENTRIES]; TABLES]>);

impl<T: Copy + Default + BitXorAssign> SumTables<T> {
    /// The tables of sources that are all zero.
    pub(super) fn new() -> Self {
        SumTables(Box::new([[T::default(); ENTRIES]; TABLES]))
    }

    /// Takes `sources` as the new sources. No selector may pick one past their end.
    #[inline(always)]
    pub(super) fn tabulate(&mut self, sources: &[T]) {
        for (table, group) in self.0.iter_mut().zip(sources.chunks(GROUP)) {
            // Each source doubles the part of the table that is known. Entry 0 stays zero.
            for bit in 0..GROUP {
                let source = group.get(GROUP - 1 - bit).copied().unwrap_or_default();
                for known in 0..1 << bit {
                    let mut sum = table[known];
                    sum ^= source;
                    table[known + (1 << bit)] = sum;
                }
            }
        }
    }

    /// The sum of the sources that `selector` picks.
    #[inline(always)]
    pub(super) fn sum(&self, selector: u64) -> T {
        let mut sum = T::default();
        if selector != 0 {
            for (index, table) in self.0.iter().enumerate() {
                sum ^= table[(selector << (GROUP * index) >> (64 - GROUP)) as usize];
            }
        }
        sum
    }
}

impl SumTables<Block> {
    /// Adds to each target the sum of the `sources` that its selector picks.
    pub(super) fn add_sums(
        &mut self,
        sources: &[Block],
        selectors: &Selectors,
        targets: &mut [Block],
    ) {
        if sources.iter().all(|block| *block == Block::default()) {
            return;
        }
        if let Some(ones) = &selectors.few_ones {
            for one in ones {
                targets[one / 64] ^= sources[one % 64];
            }
            return;
        }
        #[cfg(not(feature = "small"))]
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has AVX2.
            return unsafe { super::avx2::add_sums(self, sources, &selectors.words, targets) };
        }
        self.add_sums_portably(sources, &selectors.words, targets);
    }

    fn add_sums_portably(&mut self, sources: &[Block], selectors: &[u64], targets: &mut [Block]) {
        self.tabulate(sources);
        for (target, &selector) in targets.iter_mut().zip(selectors) {
            *target ^= self.sum(selector);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::prelude::*;

    #[test]
    fn both_paths_add_the_selected_sources() {
        // One set of tables for each path throughout, so that earlier entries are still there.
        let mut tables = [SumTables::new(), SumTables::new()];
        for seed in 0..130 {
            let rng = &mut StdRng::seed_from_u64(seed);
            // Many targets take the tables, and few are added to directly.
            let (count, height) = (64 - seed as usize % 65, [300, 5][seed as usize % 2]);
            let sources: Vec<Block> = (0..count).map(|_| Block(rng.random())).collect();
            let targets: Vec<Block> = (0..height).map(|_| Block(rng.random())).collect();
            let selector = |_| (rng.random::<u128>() << (64 - count)) as u64;
            let selectors = Selectors::new((0..height).map(selector).collect());
            let mut expected = targets.clone();
            for (target, selector) in expected.iter_mut().zip(&selectors.words) {
                for (place, source) in sources.iter().enumerate() {
                    (0..8).for_each(|at| target.0[at] ^= source.0[at] * (selector << place >> 63));
                }
            }
            let mut found = [targets.clone(), targets];
            tables[0].add_sums(&sources, &selectors, &mut found[0]);
            tables[1].add_sums_portably(&sources, &selectors.words, &mut found[1]);
            for found in found {
                assert_eq!(found, expected, "seed {}, sources {:?}", seed, sources);
            }
        }
    }
}

//! The method of Four Russians: tabulate the sums of a few rows, and one lookup then adds any
//! subset of them.
//!
//! The rows to add are *sources*, at most 64 at a time. A *selector* is a word that picks some of
//! them: its highest bit picks the first, as the highest bit of a row is its first column.

use super::strip::Block;
use crate::cpu::vectorised;
use crate::wide::vector::Ones;
use std::ops::BitXor;

/// Larger groups save lookups, but their tables take longer to fill. So blocks go in groups of six,
/// and from this many targets on in groups of eight.
const MANY_TARGETS: usize = 2048;

/// The entries of all the tables, with groups of six.
const ENTRIES: usize = 11 << 6;

/// Looking a sum up in all the tables costs about as much as adding this many sources.
const ADDITIONS_PER_SUM: usize = 3;

/// Fills `table` with the 2^`size` sums of `group`. Missing sources are zero.
#[inline(always)]
fn tabulate<T: Copy + Default + BitXor<Output = T>>(table: &mut [T], group: &[T], size: usize) {
    table[0] = T::default();
    // Each source doubles the part of the table that is known.
    for bit in 0..size {
        let source = group.get(size - 1 - bit).copied().unwrap_or_default();
        let (known, new) = table.split_at_mut(1 << bit);
        for (new, &known) in new.iter_mut().zip(known.iter()) {
            *new = known ^ source;
        }
    }
}

/// The sums of sources that are single words, in groups of four: few enough to repay at once.
pub(super) struct WordSums([[u64; 16]; 16]);

impl WordSums {
    #[inline]
    pub(super) fn new(sources: &[u64]) -> Self {
        let mut sums = WordSums([[0; 16]; 16]);
        for (table, group) in sums.0.iter_mut().zip(sources.chunks(4)) {
            tabulate(table, group, 4);
        }
        sums
    }

    /// The sum of the sources that `selector` picks.
    #[inline]
    pub(super) fn sum(&self, selector: u64) -> u64 {
        let entry = |index: usize| self.0[index][(selector << (4 * index) >> 60) as usize];
        match selector {
            0 => 0,
            _ => (0..16).fold(0, |sum, index| sum ^ entry(index)),
        }
    }
}

/// A selector for each of a run of rows.
pub(super) struct Selectors {
    pub(super) words: Vec<u64>,
    /// Each one as `64 * row + source`, if they are too few to repay the tables.
    few_ones: Option<Vec<usize>>,
}

impl Selectors {
    pub(super) fn new(words: Vec<u64>) -> Self {
        let (limit, mut count) = (ADDITIONS_PER_SUM * words.len() + ENTRIES, 0);
        // Counting in chunks stops early on dense selectors, and still runs in vector instructions.
        let are_few = words.chunks(64).all(|chunk| {
            count += chunk.iter().map(|word| word.count_ones()).sum::<u32>() as usize;
            count <= limit
        });
        let ones_of = |(row, &word)| Ones(word).rev().map(move |source| 64 * row + source);
        let rows = words.iter().enumerate().filter(|row| *row.1 != 0);
        let few_ones = are_few.then(|| rows.flat_map(ones_of).collect());
        Selectors { words, few_ones }
    }
}

/// Room for the sums of sources that are blocks. It takes no memory until it is needed.
#[derive(Default)]
pub(super) struct BlockSums(Vec<Block>);

impl BlockSums {
    /// Adds to each target the sum of the `sources` that its selector picks.
    pub(super) fn add(&mut self, sources: &[Block], selectors: &Selectors, targets: &mut [Block]) {
        let words = &selectors.words;
        match &selectors.few_ones {
            _ if sources.iter().all(|block| *block == Block::default()) => {}
            Some(ones) => {
                for one in ones {
                    targets[one / 64] = targets[one / 64] ^ sources[one % 64];
                }
            }
            None => vectorised(
                #[inline(always)]
                || match targets.len() {
                    MANY_TARGETS.. => self.look_up::<8>(sources, words, targets),
                    _ => self.look_up::<6>(sources, words, targets),
                },
            ),
        }
    }

    #[inline(always)]
    fn look_up<const SIZE: usize>(&mut self, sources: &[Block], words: &[u64], rows: &mut [Block]) {
        let len = ((64 + SIZE - 1) / SIZE) << SIZE;
        self.0.resize(self.0.len().max(len), Block::default());
        let tables = &mut self.0[..len];
        for (index, table) in tables.chunks_exact_mut(1 << SIZE).enumerate() {
            tabulate(table, sources.get(SIZE * index..).unwrap_or(&[]), SIZE);
        }
        for (target, &selector) in rows.iter_mut().zip(words) {
            if selector != 0 {
                let mut sum = *target;
                for (index, table) in tables.chunks_exact(1 << SIZE).enumerate() {
                    sum = sum ^ table[(selector << (SIZE * index) >> (64 - SIZE)) as usize];
                }
                *target = sum;
            }
        }
    }
}

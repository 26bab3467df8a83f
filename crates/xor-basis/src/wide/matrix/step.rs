//! One step of an elimination, kept so that it can be done again on other columns.

use super::four_russians::{BlockSums, Selectors, WordSums};
use super::strip::Block;
use crate::wide::vector::mask_of;
use std::ops::Range;

/// Row operations: some swaps, and then a sum of at most 64 sources added to each row.
pub(super) struct Step {
    pub(super) swaps: Vec<(usize, usize)>,
    pub(super) sources: Range<usize>,
    pub(super) first_target: usize,
    /// For each row from `first_target` on.
    pub(super) selectors: Selectors,
}

impl Step {
    pub(super) fn apply(&self, strip: &mut [Block], sums: &mut BlockSums) {
        self.swaps.iter().for_each(|&(a, b)| strip.swap(a, b));
        let sources = strip[self.sources.clone()].to_vec();
        sums.add(&sources, &self.selectors, &mut strip[self.first_target..]);
    }

    /// Makes this step do the work of `next` too.
    pub(super) fn append(&mut self, next: Step) {
        let (first, mut selectors) = (self.first_target, std::mem::take(&mut self.selectors.words));
        for &(a, b) in &next.swaps {
            selectors.swap(a - first, b - first);
        }
        // What `next` adds is a row as this step left it: the row, and the sources added to it.
        let as_left = |row| mask_of(row - self.sources.start) ^ selectors[row - first];
        let sums = WordSums::new(&next.sources.clone().map(as_left).collect::<Vec<u64>>());
        let shared = &mut selectors[next.first_target - first..];
        for (selector, &later) in shared.iter_mut().zip(&next.selectors.words) {
            *selector ^= sums.sum(later);
        }
        self.swaps.extend(next.swaps);
        self.sources.end = next.sources.end;
        self.selectors = Selectors::new(selectors);
    }
}

//! Gaussian elimination, one strip at a time.
//!
//! The pivots of a panel are found on plain words, and then cleared from all other rows at once by
//! Four Russians. That *step* is recorded, and replayed on each later strip when its turn comes.
//! So a strip is read once, and takes all its steps while it is in the cache.

use super::four_russians::{BlockSums, Selectors, WordSums};
use super::panel::Panel;
use super::strip::{union, Block};
use super::BitMatrix;
use crate::wide::vector::{mask_of, Ones};
use std::ops::Range;

/// The rows from which a pivot is cleared.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Clear {
    /// This finds the pivots, and the rows that are independent.
    Below,
    /// This gives the reduced echelon form.
    AboveAndBelow,
}

/// Row operations: some swaps, and then a sum of at most 64 sources added to each row.
struct Step {
    swaps: Vec<(usize, usize)>,
    sources: Range<usize>,
    first_target: usize,
    /// For each row from `first_target` on.
    selectors: Selectors,
}

impl Step {
    fn apply(&self, strip: &mut [Block], sums: &mut BlockSums) {
        self.swaps.iter().for_each(|&(a, b)| strip.swap(a, b));
        let sources = strip[self.sources.clone()].to_vec();
        sums.add(&sources, &self.selectors, &mut strip[self.first_target..]);
    }

    /// Makes this step do the work of `next` too.
    fn append(&mut self, next: Step) {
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

/// The row operations that the strips so far have called for.
pub(super) struct Elimination {
    /// The rows of the matrix that take part, in their first order.
    pub(super) rows: Vec<usize>,
    clear: Clear,
    steps: Vec<Step>,
    /// Steps that clear a full panel, one with 64 pivots, from the rows above it. They come after
    /// the others, last first. In a strip of full panels the earlier ones then have only zeros to
    /// add, which saves a third of the work on a square matrix.
    put_off: Vec<Step>,
    /// The column of each non-zero row's first one, ascending.
    pub(super) pivots: Vec<usize>,
    sums: BlockSums,
}

impl Elimination {
    pub(super) fn new(rows: Vec<usize>, clear: Clear) -> Self {
        Elimination {
            rows,
            clear,
            steps: Vec::new(),
            put_off: Vec::new(),
            pivots: Vec::new(),
            sums: BlockSums::default(),
        }
    }

    pub(super) fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// Reads the next `strip`, which starts at `column`, and finds its pivots. No later strip's
    /// steps change it, since the rows that they move or add are zero here.
    pub(super) fn eliminate(&mut self, matrix: &BitMatrix, column: usize, strip: &mut Vec<Block>) {
        matrix.read_strip(self.rows.iter().copied(), column, strip);
        for step in &self.steps {
            step.apply(strip, &mut self.sums);
        }
        let occupied = union(&strip[self.rank()..]);
        for (index, columns) in occupied.0.iter().enumerate() {
            if *columns == 0 {
                continue;
            }
            let words = strip[self.rank()..].iter().map(|block| block.0[index]);
            let panel = Panel::new(words, columns.count_ones() as usize);
            if panel.pivots != 0 {
                let step = self.plan(&panel, strip, index);
                step.apply(strip, &mut self.sums);
                self.record(step);
                let pivots = Ones(panel.pivots).map(|pivot| column + 64 * index + pivot);
                self.pivots.extend(pivots);
            }
        }
    }

    /// Brings the `strip` that was eliminated last to its final form.
    pub(super) fn finish(&mut self, strip: &mut [Block]) {
        for step in self.put_off.iter().rev() {
            step.apply(strip, &mut self.sums);
        }
    }

    /// Carries out the row operations so far on `strip`.
    pub(super) fn replay(&mut self, strip: &mut [Block]) {
        for step in self.steps.iter().chain(self.put_off.iter().rev()) {
            step.apply(strip, &mut self.sums);
        }
    }

    /// The rows that have pivots: the swaps put them first.
    pub(super) fn independent_rows(mut self) -> Vec<usize> {
        for &(a, b) in self.steps.iter().flat_map(|step| &step.swaps) {
            self.rows.swap(a, b);
        }
        self.rows[..self.rank()].to_vec()
    }

    /// The step that lifts the sources of `panel`, which is word `index` of the blocks of `strip`,
    /// and clears their pivots from the other rows.
    fn plan(&mut self, panel: &Panel, strip: &[Block], index: usize) -> Step {
        let start = self.rank();
        let sources = start..start + panel.sources.len();
        let first_target = match self.clear {
            Clear::Below => start,
            Clear::AboveAndBelow if sources.len() < 64 => 0,
            Clear::AboveAndBelow => {
                // The sources become the identity here, so a word is its own selector.
                let above = strip[..start].iter().map(|block| block.0[index]);
                self.put_off.push(Step {
                    swaps: Vec::new(),
                    sources: sources.clone(),
                    first_target: 0,
                    selectors: Selectors::new(above.collect()),
                });
                start
            }
        };
        // The reduced rows to add are those at whose pivots a word has ones.
        let recipes = WordSums::new(&panel.recipes);
        let selector = |block: &Block| recipes.sum(block.0[index]);
        let mut selectors: Vec<u64> = strip[first_target..].iter().map(selector).collect();
        let mut swaps = Vec::new();
        for (source, pivot) in Ones(panel.pivots).enumerate() {
            let (from, to) = (start + panel.sources[source], start + source);
            if from != to {
                swaps.push((from, to));
                selectors.swap(from - first_target, to - first_target);
            }
            selectors[to - first_target] = match self.clear {
                Clear::Below => 0,
                // A source turns into a reduced row by adding that row and itself.
                Clear::AboveAndBelow => panel.recipes[pivot] ^ mask_of(source),
            };
        }
        Step {
            swaps,
            sources,
            first_target,
            selectors: Selectors::new(selectors),
        }
    }

    /// A step costs the same however few sources it has, so small ones are joined. Otherwise a
    /// staircase, with a pivot or two in each panel, would take a full pass for each.
    fn record(&mut self, step: Step) {
        match self.steps.last_mut() {
            Some(last) if step.sources.end - last.sources.start <= 64 => last.append(step),
            _ => self.steps.push(step),
        }
    }
}

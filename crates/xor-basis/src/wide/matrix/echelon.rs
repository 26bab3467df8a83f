//! Gaussian elimination, 64 columns at a time.
//!
//! Each word of a row is a *panel*. The pivots of a panel are found with a basis of plain words,
//! and then cleared from all other rows at once by the method of Four Russians. The eight panels of
//! a strip are worked out on that strip alone, and then replayed on each later strip while it is in
//! the cache.

use super::four_russians::{Block, SumTables};
use crate::{Basis, WitnessBasis};
use std::ops::Range;

/// Rows are taken in at least this many at a time. Taking all of a tall, narrow matrix at once
/// would cost a block per row.
const LEAST_BATCH: usize = 4096;

/// The row operations that one panel calls for.
struct Step {
    swaps: Vec<(usize, usize)>,
    sources: Range<usize>,
    /// For each row from `first_target` on, the sources to add to it.
    selectors: Vec<u64>,
    first_target: usize,
}

/// The non-zero rows of an echelon form.
pub(super) struct Echelon {
    width: usize,
    /// Strips of 512 columns, each with a block per row, so that elimination reads memory in order.
    strips: Vec<Vec<Block>>,
    /// The column of each row's first set bit, ascending.
    pub(super) pivots: Vec<usize>,
    block_sums: SumTables<Block>,
    word_sums: SumTables<u64>,
}

impl Echelon {
    /// The echelon form of the matrix in which `row(i)` gives the words of row `i`.
    pub(super) fn new<I>(height: usize, width: usize, row: impl Fn(usize) -> I) -> Self
    where
        I: Iterator<Item = u64>,
    {
        let mut echelon = Echelon {
            width,
            strips: Vec::new(),
            pivots: Vec::new(),
            block_sums: SumTables::new(),
            word_sums: SumTables::new(),
        };
        let mut done = 0;
        while done < height && echelon.pivots.len() < width {
            let batch = done..height.min(done + LEAST_BATCH.max(4 * width));
            done = batch.end;
            echelon.strips.resize((width + 511) / 512, Vec::new());
            for strip in &mut echelon.strips {
                strip.truncate(echelon.pivots.len());
                strip.reserve_exact(batch.len());
            }
            for mut words in batch.map(&row) {
                for strip in &mut echelon.strips {
                    let mut block = Block::default();
                    for (slot, word) in block.0.iter_mut().zip(&mut words) {
                        *slot = word;
                    }
                    strip.push(block);
                }
            }
            echelon.eliminate();
        }
        echelon
    }

    /// Word `panel` of `row`.
    #[inline]
    pub(super) fn word(&self, row: usize, panel: usize) -> u64 {
        self.strips[panel / 8][row].0[panel % 8]
    }

    #[inline]
    pub(super) fn get(&self, row: usize, column: usize) -> bool {
        self.word(row, column / 64) << (column % 64) >> 63 == 1
    }

    /// Clears every pivot from the rows above it too, which gives the reduced form.
    pub(super) fn reduced(mut self) -> Self {
        // From the last panel back, so that the rows added are already zero at later pivots.
        for strip in (0..self.strips.len()).rev() {
            self.work_on(strip, (0..8).rev(), Self::step_upwards);
        }
        self
    }

    fn eliminate(&mut self) {
        self.pivots.clear();
        for strip in 0..self.strips.len() {
            self.work_on(strip, 0..8, Self::step_downwards);
        }
    }

    /// Carries out the steps that `plan` gives for these panels of `strip`.
    fn work_on(
        &mut self,
        strip: usize,
        panels: impl Iterator<Item = usize>,
        plan: fn(&mut Self, usize) -> Option<Step>,
    ) {
        let mut steps = Vec::new();
        for panel in panels {
            if let Some(step) = plan(self, 8 * strip + panel) {
                self.apply(&step, strip);
                steps.push(step);
            }
        }
        // The rows that a step moves or adds are zero in the earlier strips.
        for later in strip + 1..self.strips.len() {
            steps.iter().for_each(|step| self.apply(step, later));
        }
    }

    fn apply(&mut self, step: &Step, strip: usize) {
        let strip = &mut self.strips[strip];
        step.swaps.iter().for_each(|&(a, b)| strip.swap(a, b));
        let sources = strip[step.sources.clone()].to_vec();
        if sources.iter().any(|block| *block != Block::default()) {
            let targets = &mut strip[step.first_target..];
            self.block_sums.add_sums(&sources, &step.selectors, targets);
        }
    }

    /// Lifts rows that are independent in `panel`, reduces them there, and clears the rows below.
    fn step_downwards(&mut self, panel: usize) -> Option<Step> {
        let (start, height) = (self.pivots.len(), self.strips[0].len());
        let most = self.width.checked_sub(64 * panel)?.min(64);
        let (mut basis, mut swaps) = (Basis::new(), Vec::new());
        for row in start..height {
            if basis.rank() == most {
                break;
            }
            if basis.insert(self.word(row, panel)) {
                swaps.push((row, start + swaps.len()));
            }
        }
        swaps.first()?;
        let sources: WitnessBasis<u64> =
            swaps.iter().map(|swap| self.word(swap.0, panel)).collect();
        let mut recipes = [0; 64];
        for word in basis.rows() {
            let column = word.leading_zeros() as usize;
            recipes[63 - column] = sources.coordinates(word).expect("a row lies in its span");
            self.pivots.push(64 * panel + column);
        }
        let mut selectors = self.selectors(panel, &recipes, start..height);
        // A source turns into a reduced row by adding that row and itself.
        for (place, &(row, _)) in swaps.iter().enumerate() {
            selectors[row - start] = selectors[place];
            selectors[place] = recipes[63 - self.pivots[start + place] % 64] ^ 1 << place;
        }
        Some(Step {
            swaps,
            sources: start..self.pivots.len(),
            selectors,
            first_target: start,
        })
    }

    /// Clears the pivots of `panel` from the rows above them.
    fn step_upwards(&mut self, panel: usize) -> Option<Step> {
        let start = self.pivots.partition_point(|pivot| pivot / 64 < panel);
        let end = self.pivots.partition_point(|pivot| pivot / 64 <= panel);
        let mut recipes = [0; 64];
        for (place, pivot) in self.pivots[start..end].iter().enumerate() {
            recipes[63 - pivot % 64] = 1 << place;
        }
        (start < end).then(|| Step {
            swaps: Vec::new(),
            sources: start..end,
            selectors: self.selectors(panel, &recipes, 0..start),
            first_target: 0,
        })
    }

    /// For each of `rows`, the sources that clear its pivot bits in `panel`. `recipes[i]` names
    /// the sources whose sum has bit `i` as its only pivot.
    fn selectors(&mut self, panel: usize, recipes: &[u64], rows: Range<usize>) -> Vec<u64> {
        let blocks = self.strips[panel / 8][rows].iter();
        let words: Vec<u64> = blocks.map(|block| block.0[panel % 8]).collect();
        let mut selectors = vec![0; words.len()];
        self.word_sums
            .add_sums_portably(recipes, &words, &mut selectors);
        selectors
    }
}

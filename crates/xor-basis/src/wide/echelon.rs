//! Gaussian elimination, 64 columns at a time.
//!
//! Each word of a row is a *panel*. The pivots of a panel are found with a basis of plain words,
//! and then cleared from all other rows at once by the method of Four Russians.

use super::four_russians::{Block, SumTables};
use crate::{Basis, WitnessBasis};
use std::ops::Range;

/// Rows are taken in at least this many at a time. Taking all of a tall, narrow matrix at once
/// would cost a block per row.
const LEAST_BATCH: usize = 4096;

/// The non-zero rows of an echelon form.
pub(super) struct Echelon {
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
                    strip.push(Block([(); 8].map(|_| words.next().unwrap_or(0))));
                }
            }
            echelon.eliminate(width);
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
        let mut end = self.pivots.len();
        while end > 0 {
            let panel = self.pivots[end - 1] / 64;
            let start = self.pivots.partition_point(|pivot| pivot / 64 < panel);
            let mut recipes = [0; 64];
            for (place, pivot) in self.pivots[start..end].iter().enumerate() {
                recipes[63 - pivot % 64] = 1 << place;
            }
            let selectors = self.selectors(panel, &recipes, 0..start);
            self.add_rows(panel, start..end, &selectors, 0);
            end = start;
        }
        self
    }

    fn eliminate(&mut self, width: usize) {
        let height = self.strips[0].len();
        self.pivots.clear();
        for panel in 0..(width + 63) / 64 {
            let start = self.pivots.len();
            let count = self.lift_independent(panel, start..height, width - 64 * panel);
            if count == 0 {
                continue;
            }
            let sources = start..start + count;
            let words = sources.clone().map(|row| self.word(row, panel));
            let basis: WitnessBasis<u64> = words.collect();
            let mut recipes = [0; 64];
            for word in basis.basis().rows() {
                let column = word.leading_zeros() as usize;
                recipes[63 - column] = basis.coordinates(word).expect("a row lies in its span");
                self.pivots.push(64 * panel + column);
            }
            // The rows below lose their pivot bits, and the sources become the reduced rows.
            let mut selectors = self.selectors(panel, &recipes, start..height);
            for (place, pivot) in self.pivots[start..].iter().enumerate() {
                selectors[place] = recipes[63 - pivot % 64] ^ 1 << place;
            }
            self.add_rows(panel, sources, &selectors, start);
        }
    }

    /// Moves to the top of `rows` as many as are independent in `panel`, and returns how many.
    fn lift_independent(&mut self, panel: usize, rows: Range<usize>, columns: usize) -> usize {
        let mut basis = Basis::new();
        for row in rows.clone() {
            let (word, place) = (self.word(row, panel), rows.start + basis.rank());
            if word != 0 && basis.insert(word) {
                for strip in &mut self.strips[panel / 8..] {
                    strip.swap(row, place);
                }
                if basis.rank() == columns.min(64) {
                    break;
                }
            }
        }
        basis.rank()
    }

    /// For each of `rows`, the sources that clear its pivot bits in `panel`. `recipes[i]` names
    /// the sources whose sum has bit `i` as its only pivot.
    fn selectors(&mut self, panel: usize, recipes: &[u64], rows: Range<usize>) -> Vec<u64> {
        let blocks = self.strips[panel / 8][rows].iter();
        let words: Vec<u64> = blocks.map(|block| block.0[panel % 8]).collect();
        let mut selectors = vec![0; words.len()];
        self.word_sums.add_sums(recipes, &words, &mut selectors);
        selectors
    }

    /// Adds to each row from `first` on the `sources` that its selector picks. The sources are
    /// zero before `panel`.
    fn add_rows(&mut self, panel: usize, sources: Range<usize>, selectors: &[u64], first: usize) {
        for strip in &mut self.strips[panel / 8..] {
            let sources = strip[sources.clone()].to_vec();
            if sources.iter().any(|block| *block != Block::default()) {
                self.block_sums
                    .add_sums(&sources, selectors, &mut strip[first..]);
            }
        }
    }
}

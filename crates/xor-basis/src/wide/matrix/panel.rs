//! Finding the pivots among 64 columns, where a row is a single word.

use super::four_russians::WordSums;
use crate::wide::vector::{mask_of, Ones};

/// Tabulating costs about as much as reducing this many words one row at a time.
const MISSES_BEFORE_TABLES: usize = 8;

/// The reduced echelon form of a list of words, and how to make it from them.
pub(super) struct Panel {
    /// The places in the list of the first words that are independent: the *sources*.
    pub(super) sources: Vec<usize>,
    /// The pivot columns, as a set of bits.
    pub(super) pivots: u64,
    /// By column, the reduced row that has its pivot there, or else zero.
    rows: [u64; 64],
    /// By column, the selector of the sources that add up to that row.
    pub(super) recipes: [u64; 64],
}

impl Panel {
    /// Reads `words` until they end or the rank is `most`.
    pub(super) fn new(words: impl Iterator<Item = u64>, most: usize) -> Self {
        let mut panel = Panel {
            sources: Vec::with_capacity(most),
            pivots: 0,
            rows: [0; 64],
            recipes: [0; 64],
        };
        // Tables of the rows as they were some time ago: they pass over most dependent words.
        let (mut known, mut misses) = (None::<WordSums>, 0);
        for (place, word) in words.enumerate() {
            if word == known.as_ref().map_or(0, |known| known.sum(word)) {
                continue;
            }
            if !panel.insert(place, word) {
                misses += 1;
                if misses % MISSES_BEFORE_TABLES == 0 {
                    known = Some(WordSums::new(&panel.rows));
                }
            } else if panel.sources.len() == most {
                break;
            }
        }
        panel
    }

    /// Makes `word` a source if it is independent, and returns whether it was.
    fn insert(&mut self, place: usize, word: u64) -> bool {
        let (mut new_row, mut new_recipe) = (word, mask_of(self.sources.len()));
        for column in Ones(word & self.pivots).rev() {
            new_row ^= self.rows[column];
            new_recipe ^= self.recipes[column];
        }
        if new_row == 0 {
            return false;
        }
        let pivot = new_row.leading_zeros() as usize;
        // Only a row that starts further left can have a one at the new pivot.
        for (row, recipe) in self.rows[..pivot].iter_mut().zip(&mut self.recipes) {
            let ones_if_set = (*row << pivot >> 63).wrapping_neg();
            *row ^= new_row & ones_if_set;
            *recipe ^= new_recipe & ones_if_set;
        }
        self.rows[pivot] = new_row;
        self.recipes[pivot] = new_recipe;
        self.pivots |= mask_of(pivot);
        self.sources.push(place);
        true
    }
}

//! Independent rows, found by their first ones: what a `WideBasis` is made of.
//!
//! A row's first one is its *pivot*, and no two rows share one. The 64 columns of one word are a
//! *panel*. A vector is reduced panel by panel: its word alone tells which of the panel's rows it
//! needs, and those are then added in one go, while the sum stays in registers.

use super::vector::{assert_width, dot, mask_of, BitVector, Ones};
use crate::cpu::vectorised;

/// Rows are padded to whole blocks of this many words: as many as stay in registers.
const BLOCK: usize = 16;

/// A set of places within a panel, or of the rows with those pivots: bit `i` stands for place `i`.
/// That is the reverse of a vector's word, since the lowest bit is the quickest to find.
pub(super) type Places = u64;

/// The members of `set`, from the left.
#[inline]
pub(super) fn places(set: Places) -> impl Iterator<Item = usize> {
    Ones(set).rev().map(|from_the_top| 63 - from_the_top)
}

/// A vector that is being reduced, padded to whole blocks.
pub(super) struct Work {
    words: Vec<u64>,
    width: usize,
}

impl Work {
    fn zero(width: usize) -> Self {
        let words = vec![0; (width + 64 * BLOCK - 1) / (64 * BLOCK) * BLOCK];
        Work { words, width }
    }

    pub(super) fn panel_count(&self) -> usize {
        (self.width + 63) / 64
    }

    /// Where the ones in `panel` are.
    #[inline]
    pub(super) fn ones_in(&self, panel: usize) -> Places {
        self.words[panel].reverse_bits()
    }

    /// The part that rows with their pivots in `panel` can change: from its block on.
    #[inline]
    fn tail(&mut self, panel: usize) -> &mut [u64] {
        &mut self.words[panel - panel % BLOCK..]
    }

    pub(super) fn into_vector(self) -> BitVector {
        BitVector::from_words(self.words, self.width)
    }
}

/// The rows whose pivots lie in one word.
#[derive(Clone)]
struct Panel {
    pivots: Places,
    /// Their tails, in the order in which they came.
    words: Vec<u64>,
    tail_len: usize,
    /// For each pivot, how many rows came before its own.
    turns: [u8; 64],
}

impl Panel {
    /// Where the tail with the pivot `place` starts.
    #[inline(always)]
    fn start(&self, place: usize) -> usize {
        self.turns[place] as usize * self.tail_len
    }

    #[inline(always)]
    fn add_to(&self, tail: &mut [u64], chosen: Places) {
        for (index, block) in tail.chunks_exact_mut(BLOCK).enumerate() {
            let (mut sum, words) = ([0; BLOCK], &self.words[BLOCK * index..]);
            for place in places(chosen) {
                add(&mut sum, &words[self.start(place)..][..BLOCK]);
            }
            add(block, &sum);
        }
    }

    /// Adds the row with the pivot `last`, which must have been the last to come, to the `chosen`.
    fn spread(&mut self, last: usize, chosen: Places) {
        let (start, len) = (self.start(last), self.tail_len);
        let (earlier, row) = self.words.split_at_mut(start);
        for place in places(chosen) {
            add(&mut earlier[self.turns[place] as usize * len..], row);
        }
    }
}

#[inline(always)]
fn add(sum: &mut [u64], words: &[u64]) {
    sum.iter_mut().zip(words).for_each(|(a, b)| *a ^= b);
}

#[derive(Clone, Default)]
pub(super) struct PivotRows {
    /// `None` until the first vector settles it.
    pub(super) width: Option<usize>,
    /// A panel takes one word until it has had a row, and those past the end take none.
    panels: Vec<Option<Box<Panel>>>,
}

impl PivotRows {
    pub(super) fn clear(&mut self) {
        self.panels.clear();
    }

    #[inline]
    fn panel(&self, index: usize) -> Option<&Panel> {
        self.panels.get(index)?.as_deref()
    }

    #[inline]
    pub(super) fn pivots_in(&self, panel: usize) -> Places {
        self.panel(panel).map_or(0, |panel| panel.pivots)
    }

    pub(super) fn is_pivot(&self, place: usize) -> bool {
        self.pivots_in(place / 64) >> (place % 64) & 1 == 1
    }

    /// All the pivots, from the left.
    pub(super) fn pivots(&self) -> Vec<usize> {
        let pivots_in = |panel| places(self.pivots_in(panel)).map(move |place| 64 * panel + place);
        (0..self.panels.len()).flat_map(pivots_in).collect()
    }

    /// A copy of `value` to work on. Panics if it has another width than the rows.
    #[track_caller]
    pub(super) fn start(&self, value: &BitVector) -> Work {
        assert_width(self.width.unwrap_or(value.width()), value.width());
        let mut work = Work::zero(value.width());
        work.words[..value.words.len()].copy_from_slice(&value.words);
        work
    }

    /// The row that has `pivot`.
    pub(super) fn row(&self, pivot: usize) -> Work {
        let mut row = Work::zero(self.width.unwrap_or(0));
        self.add_to(&mut row, pivot / 64, 1 << (pivot % 64));
        row
    }

    /// Adds the `chosen` rows of `panel` to `work`.
    #[inline]
    pub(super) fn add_to(&self, work: &mut Work, panel: usize, chosen: Places) {
        if let Some(rows) = self.panel(panel).filter(|_| chosen != 0) {
            vectorised(
                #[inline(always)]
                || rows.add_to(work.tail(panel), chosen),
            )
        }
    }

    /// Makes `work` a row. Its first one must be at `pivot`, and no row's may be. Clears that place
    /// in the other rows of its panel, and returns those that had a one there.
    pub(super) fn push(&mut self, work: &mut Work, pivot: usize) -> Places {
        let (index, tail) = (pivot / 64, work.tail(pivot / 64));
        self.panels.resize(self.panels.len().max(index + 1), None);
        let panel = self.panels[index].get_or_insert_with(|| {
            Box::new(Panel {
                pivots: 0,
                words: Vec::new(),
                tail_len: tail.len(),
                turns: [0; 64],
            })
        });
        let has_one = |row| panel.words[panel.start(row) + index % BLOCK] & mask_of(pivot) != 0;
        let cleared = places(panel.pivots).fold(0, |set, row| set | (has_one(row) as u64) << row);
        panel.turns[pivot % 64] = panel.pivots.count_ones() as u8;
        panel.pivots |= 1 << (pivot % 64);
        panel.words.extend_from_slice(tail);
        panel.spread(pivot % 64, cleared);
        cleared
    }

    /// Undoes the last `push`, which was given `pivot` and returned `cleared`.
    pub(super) fn pop(&mut self, pivot: usize, cleared: Places) {
        let panel = self.panels[pivot / 64].as_mut().expect("it has a row");
        panel.spread(pivot % 64, cleared);
        panel.pivots ^= 1 << (pivot % 64);
        panel.words.truncate(panel.start(pivot % 64));
    }

    /// The one vector that is orthogonal to every row, has a one at `free`, and has all its other
    /// ones at pivots. This is back substitution. `free` must be no pivot.
    pub(super) fn orthogonal_vector(&self, free: usize) -> BitVector {
        let mut work = Work::zero(self.width.unwrap_or(0));
        work.words[free / 64] = mask_of(free);
        for pivot in self.pivots().into_iter().rev().filter(|&at| at < free) {
            let panel = self.panel(pivot / 64).expect("the panel has a row");
            let is_odd = dot(
                &panel.words[panel.start(pivot % 64)..],
                work.tail(pivot / 64),
            );
            work.words[pivot / 64] ^= mask_of(pivot) * is_odd as u64;
        }
        work.into_vector()
    }
}

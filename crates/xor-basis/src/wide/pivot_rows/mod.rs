//! Independent rows, found by their first ones: what every wide basis is made of.
//!
//! A row's first one is its *pivot*, and no two rows share one. The 64 columns of one word are a
//! *panel*. A vector is reduced panel by panel: its word alone tells which of the panel's rows it
//! needs, and those are then added in one go, while the sum stays in registers.

#[cfg(not(feature = "small"))]
#[cfg(target_arch = "x86_64")]
mod avx2;
mod panel;

use super::vector::mask_of;
use super::{assert_width, BitVector};
pub(super) use panel::{places, Places};
use panel::{Panel, BLOCK_WORDS};

/// A vector that is being reduced, padded to whole blocks.
pub(super) struct Work {
    words: Vec<u64>,
    width: usize,
}

impl Work {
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
        &mut self.words[panel - panel % BLOCK_WORDS..]
    }

    pub(super) fn into_vector(self) -> BitVector {
        BitVector::from_words(self.words, self.width)
    }
}

#[derive(Clone, Default)]
pub(super) struct PivotRows {
    /// `None` until the first vector settles it.
    pub(super) width: Option<usize>,
    /// Those past the end have no pivots.
    panels: Vec<Panel>,
}

impl PivotRows {
    pub(super) fn new(width: Option<usize>) -> Self {
        let panels = Vec::new();
        PivotRows { width, panels }
    }

    pub(super) fn clear(&mut self) {
        self.panels.clear();
    }

    #[inline]
    pub(super) fn pivots_in(&self, panel: usize) -> Places {
        self.panels.get(panel).map_or(0, |panel| panel.pivots)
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
        let mut work = Self::zero(value.width());
        work.words[..value.words.len()].copy_from_slice(&value.words);
        work
    }

    fn zero(width: usize) -> Work {
        let blocks = (width + 64 * BLOCK_WORDS - 1) / (64 * BLOCK_WORDS);
        let words = vec![0; blocks * BLOCK_WORDS];
        Work { words, width }
    }

    /// The row that has `pivot`.
    pub(super) fn row(&self, pivot: usize) -> Work {
        let mut row = Self::zero(self.width.unwrap_or(0));
        self.add_to(&mut row, pivot / 64, 1 << (pivot % 64));
        row
    }

    /// Adds the `chosen` rows of `panel` to `work`.
    #[inline]
    pub(super) fn add_to(&self, work: &mut Work, panel: usize, chosen: Places) {
        if chosen == 0 {
            return;
        }
        let (panel, tail) = (&self.panels[panel], work.tail(panel));
        #[cfg(not(feature = "small"))]
        #[cfg(target_arch = "x86_64")]
        if avx2::is_available() {
            // SAFETY: the processor has what the kernel needs.
            return unsafe { avx2::add_to(panel, tail, chosen) };
        }
        panel.add_to(tail, chosen)
    }

    /// As `add_to`, from the left, but each of the `replaced` rows gives way to `work` as it was
    /// when that row's turn came.
    #[inline]
    pub(super) fn exchange(
        &mut self,
        work: &mut Work,
        panel: usize,
        chosen: Places,
        replaced: Places,
    ) {
        if replaced == 0 {
            return self.add_to(work, panel, chosen);
        }
        let (panel, tail) = (&mut self.panels[panel], work.tail(panel));
        #[cfg(not(feature = "small"))]
        #[cfg(target_arch = "x86_64")]
        if avx2::is_available() {
            // SAFETY: the processor has what the kernel needs.
            return unsafe { avx2::exchange(panel, tail, chosen, replaced) };
        }
        panel.exchange(tail, chosen, replaced)
    }

    /// The rows of the same panel that have a one at `place`.
    pub(super) fn rows_with(&self, place: usize) -> Places {
        let (word, mask) = (place / 64 % BLOCK_WORDS, mask_of(place));
        (self.panels.get(place / 64)).map_or(0, |panel| panel.rows_with(word, mask))
    }

    /// Adds the row that has `pivot` to the `chosen` rows of its panel.
    pub(super) fn spread(&mut self, pivot: usize, chosen: Places) {
        self.panels[pivot / 64].spread(pivot % 64, chosen);
    }

    /// Makes `work` a row. Its first one must be at `pivot`, and no row's may be.
    pub(super) fn push(&mut self, work: &mut Work, pivot: usize) {
        if self.panels.len() <= pivot / 64 {
            self.panels.resize(pivot / 64 + 1, Panel::EMPTY);
        }
        self.panels[pivot / 64].push(work.tail(pivot / 64), pivot % 64);
    }

    /// Forgets the row that has `pivot`, which must have been the last to come.
    pub(super) fn pop(&mut self, pivot: usize) {
        self.panels[pivot / 64].pop(pivot % 64);
    }

    /// The one vector that is orthogonal to every row, has a one at `free`, and has all its other
    /// ones at pivots. This is back substitution. `free` must be no pivot.
    pub(super) fn orthogonal_vector(&self, free: usize) -> BitVector {
        let mut work = Self::zero(self.width.unwrap_or(0));
        work.words[free / 64] = mask_of(free);
        for pivot in self
            .pivots()
            .into_iter()
            .rev()
            .skip_while(|&pivot| pivot > free)
        {
            let is_odd = self.panels[pivot / 64].dot(pivot % 64, work.tail(pivot / 64));
            work.words[pivot / 64] ^= mask_of(pivot) * is_odd as u64;
        }
        work.into_vector()
    }
}

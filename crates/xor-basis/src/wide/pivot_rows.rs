//! Independent rows, found by their first ones: what every wide basis is made of.
//!
//! A row's first one is its *pivot*, and no two rows share one. The 64 columns of one word are a
//! *panel*. A vector is reduced panel by panel, in two steps: its word alone tells which of the
//! panel's rows it needs, and then those are added in one go, while the sum stays in registers.

use super::vector::{mask_of, Ones};
use super::{assert_width, BitVector};

const BLOCK_WORDS: usize = 8;
type Block = [u64; BLOCK_WORDS];

/// A vector that is being reduced, in whole blocks.
pub(super) struct Work {
    blocks: Vec<Block>,
    width: usize,
}

impl Work {
    /// The number of words, and so of panels.
    pub(super) fn len(&self) -> usize {
        (self.width + 63) / 64
    }

    /// The place of the first one within `panel`, counted from the start of the vector.
    #[inline]
    pub(super) fn first_one_in(&self, panel: usize) -> Option<usize> {
        Ones(self.word(panel)).next().map(|at| 64 * panel + at)
    }

    #[inline]
    fn word(&self, panel: usize) -> u64 {
        self.blocks[panel / BLOCK_WORDS][panel % BLOCK_WORDS]
    }

    /// The blocks that a row with its pivot in `panel` can change.
    #[inline]
    fn tail(&mut self, panel: usize) -> &mut [Block] {
        &mut self.blocks[panel / BLOCK_WORDS..]
    }

    pub(super) fn into_vector(self) -> BitVector {
        BitVector::from_words(self.blocks.concat(), self.width)
    }
}

#[derive(Clone)]
struct Row {
    pivot: usize,
    /// From the block of the pivot on.
    tail: Vec<Block>,
}

/// The rows whose pivots lie in one word. The arrays go by the pivot's place within the word.
#[derive(Clone)]
struct Panel {
    pivots: u64,
    /// The row's own part of this panel.
    heads: [u64; 64],
    indices: [u32; 64],
}

#[derive(Clone, Default)]
pub(super) struct PivotRows {
    /// `None` until the first vector settles it.
    pub(super) width: Option<usize>,
    /// In the order in which they came.
    rows: Vec<Row>,
    /// Only panels that have had a pivot take memory.
    panels: Vec<Option<Box<Panel>>>,
}

impl PivotRows {
    pub(super) fn new(width: Option<usize>) -> Self {
        let (rows, panels) = (Vec::new(), Vec::new());
        PivotRows {
            width,
            rows,
            panels,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.rows.len()
    }

    /// The pivots in `panel`, as a set of bits.
    #[inline]
    pub(super) fn pivots_in(&self, panel: usize) -> u64 {
        self.panel(panel).map_or(0, |panel| panel.pivots)
    }

    /// The pivots in `panel` of the rows whose indices are `wanted`.
    #[inline]
    pub(super) fn pivots_where(&self, panel: usize, wanted: impl Fn(usize) -> bool) -> u64 {
        self.panel(panel).map_or(0, |panel| {
            Ones(panel.pivots).rev().fold(0, |kept, place| {
                kept | (mask_of(place) * wanted(panel.indices[place] as usize) as u64)
            })
        })
    }

    /// All the pivots, from the left.
    pub(super) fn pivots(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        (0..self.panels.len())
            .flat_map(move |panel| Ones(self.pivots_in(panel)).map(move |at| 64 * panel + at))
    }

    /// The index of the row that has `pivot`, if one does.
    #[inline]
    pub(super) fn index_of(&self, pivot: usize) -> Option<usize> {
        let panel = self.panel(pivot / 64)?;
        (panel.pivots & mask_of(pivot) != 0).then(|| panel.indices[pivot % 64] as usize)
    }

    #[inline]
    fn panel(&self, panel: usize) -> Option<&Panel> {
        self.panels.get(panel)?.as_deref()
    }

    /// A copy of `value` to work on. Panics if it has another width than the rows.
    #[track_caller]
    pub(super) fn start(&self, value: &BitVector) -> Work {
        let width = value.width();
        assert_width(self.width.unwrap_or(width), width);
        let blocks = value.words.chunks(BLOCK_WORDS).map(|words| {
            let mut block = [0; BLOCK_WORDS];
            block[..words.len()].copy_from_slice(words);
            block
        });
        let blocks = blocks.collect();
        Work { blocks, width }
    }

    /// Adds rows to `work` until it has none of `pivots`, which must be pivots in `panel`. Tells
    /// `note` the index of each.
    #[inline]
    pub(super) fn clear_pivots(
        &self,
        work: &mut Work,
        panel: usize,
        pivots: u64,
        mut note: impl FnMut(usize),
    ) {
        let mut word = work.word(panel);
        let Panel { heads, indices, .. } = match self.panel(panel) {
            Some(panel) if word & pivots != 0 => panel,
            _ => return,
        };
        let mut needed: [&[Block]; 64] = [&[]; 64];
        let mut count = 0;
        while word & pivots != 0 {
            let place = (word & pivots).leading_zeros() as usize;
            word ^= heads[place];
            let index = indices[place] as usize;
            needed[count] = &self.rows[index].tail;
            count += 1;
            note(index);
        }
        for (at, block) in work.tail(panel).iter_mut().enumerate() {
            let mut sum = *block;
            for tail in &needed[..count] {
                add(&mut sum, &tail[at]);
            }
            *block = sum;
        }
    }

    /// Adds the row at `index` to `work`.
    #[inline]
    pub(super) fn add_row(&self, index: usize, work: &mut Work) {
        let row = &self.rows[index];
        for (sum, block) in work.tail(row.pivot / 64).iter_mut().zip(&row.tail) {
            add(sum, block);
        }
    }

    /// The sum of the rows at `indices`.
    pub(super) fn sum(&self, indices: impl IntoIterator<Item = usize>) -> BitVector {
        let mut sum = self.start(&BitVector::new(self.width.unwrap_or(0)));
        for index in indices {
            self.add_row(index, &mut sum);
        }
        sum.into_vector()
    }

    /// Exchanges `work` with the row at `index`, whose pivot must be its first one too.
    #[inline]
    pub(super) fn swap_row(&mut self, index: usize, work: &mut Work) {
        let Row { pivot, tail } = &mut self.rows[index];
        if let Some(panel) = &mut self.panels[*pivot / 64] {
            panel.heads[*pivot % 64] = work.word(*pivot / 64);
        }
        tail.swap_with_slice(work.tail(*pivot / 64));
    }

    /// Whether `work` shares an odd number of ones with the row at `index`.
    fn dot(&self, index: usize, work: &mut Work) -> bool {
        let row = &self.rows[index];
        let words = work.tail(row.pivot / 64).iter().flatten();
        let pairs = words.zip(row.tail.iter().flatten());
        pairs.fold(0, |sum, (a, b)| sum ^ (a & b)).count_ones() % 2 == 1
    }

    /// The one vector that is orthogonal to every row, has a one at `free`, and has all its other
    /// ones at pivots. This is back substitution. `free` must be no pivot.
    pub(super) fn orthogonal_vector(&self, free: usize) -> BitVector {
        let mut work = self.start(&BitVector::from_ones(self.width.unwrap_or(0), [free]));
        for pivot in self.pivots().rev().skip_while(|&pivot| pivot > free) {
            let is_odd = (self.index_of(pivot)).map_or(false, |index| self.dot(index, &mut work));
            work.tail(pivot / 64)[0][pivot / 64 % BLOCK_WORDS] ^= mask_of(pivot) * is_odd as u64;
        }
        work.into_vector()
    }

    /// Makes `work` a row. Its first one must be at `pivot`, and no row's may be.
    pub(super) fn push(&mut self, mut work: Work, pivot: usize) {
        if self.panels.len() <= pivot / 64 {
            self.panels.resize(pivot / 64 + 1, None);
        }
        let panel = self.panels[pivot / 64].get_or_insert_with(|| {
            let (pivots, heads, indices) = (0, [0; 64], [0; 64]);
            Box::new(Panel {
                pivots,
                heads,
                indices,
            })
        });
        panel.pivots |= mask_of(pivot);
        panel.heads[pivot % 64] = work.word(pivot / 64);
        panel.indices[pivot % 64] = self.rows.len() as u32;
        let tail = work.tail(pivot / 64).to_vec();
        self.rows.push(Row { pivot, tail });
    }

    /// Forgets all but the first `len` rows.
    pub(super) fn truncate(&mut self, len: usize) {
        for row in self.rows.drain(len..) {
            if let Some(panel) = &mut self.panels[row.pivot / 64] {
                panel.pivots ^= mask_of(row.pivot);
            }
        }
    }
}

#[inline]
fn add(sum: &mut Block, block: &Block) {
    for (word, other) in sum.iter_mut().zip(block) {
        *word ^= other;
    }
}

//! `minimize` as lookup tables. The map is linear, so what it XORs into a word is the XOR of what
//! it XORs into the word's bytes.

use super::lanes::{eliminated, FEW};
use crate::word::AnyWord;

const BYTE_VALUES: usize = 256;
/// Fewer rows are quicker than the lookups.
const LEAST_ROWS: usize = 8;

/// Tables for the first rows of a basis. Later rows leave them valid, so they have no upkeep.
pub(crate) struct Shortcut<W> {
    /// Entry `b` of table `i` is for the word whose byte `i` is `b`, the rest being zero. A high
    /// half without pivots has no tables.
    tables: Option<Box<[[W; BYTE_VALUES]]>>,
    /// How many rows the tables stand for.
    covered: u32,
    /// How many values have gone through rows that they do not stand for.
    unaided: u32,
}

impl<W: AnyWord> Shortcut<W> {
    const BYTES: usize = W::WIDTH / 8;
    /// So many values take twice the memory of the tables, and several times their time.
    const PRICE: u32 = (2 * Self::BYTES * BYTE_VALUES) as u32;

    #[inline]
    pub(crate) fn new() -> Self {
        Shortcut {
            tables: None,
            covered: 0,
            unaided: 0,
        }
    }

    /// The `rows` that the tables do not stand for, and `start` minimised by the others.
    #[inline(always)]
    pub(crate) fn skip_rows<'a>(&self, rows: &'a [W], start: W) -> (&'a [W], W) {
        match self.look_up(start) {
            Some(rest) => (&rows[self.covered as usize..], rest),
            None => (rows, start),
        }
    }

    /// Whether the tables alone show that `value` is in the span.
    #[inline(always)]
    pub(crate) fn knows(&self, value: W) -> bool {
        self.look_up(value) == Some(W::ZERO)
    }

    /// Counts values that went through `rows`, and builds the tables once those have paid for them.
    #[inline(always)]
    pub(crate) fn note(&mut self, count: usize, rows: &[W]) {
        if rows.len() > self.covered as usize && rows.len() >= LEAST_ROWS {
            self.unaided += count as u32;
            if self.unaided >= Self::PRICE {
                *self = Self::covering(rows);
            }
        }
    }

    /// Hears that only the first `rank` rows stay.
    #[inline]
    pub(crate) fn truncate(&mut self, rank: usize) {
        if rank < self.covered as usize {
            *self = Self::new();
        }
    }

    /// Whether the next `values` would go into a basis of `rank` sooner in a batch than one by one.
    #[inline(always)]
    pub(crate) fn wants_batch(&self, rank: usize, values: &impl Iterator) -> bool {
        rank > self.covered as usize && values.size_hint().1.map_or(true, |count| count > FEW)
    }

    #[inline(always)]
    fn look_up(&self, value: W) -> Option<W> {
        let (tables, half) = (self.tables.as_ref()?, Self::BYTES / 2);
        let byte = |index: usize| (value >> (8 * index)).as_u128() as u8 as usize;
        let step = |rest, index: usize| rest ^ tables[index][byte(index)];
        Some(if tables.len() >= Self::BYTES {
            (0..Self::BYTES).fold(value, step)
        } else {
            (0..half).rev().fold(value, step)
        })
    }

    #[cold]
    fn covering(rows: &[W]) -> Self {
        let is_low = rows.iter().all(|row| row.top_bit() < W::WIDTH / 2);
        let mut tables = vec![[W::ZERO; BYTE_VALUES]; Self::BYTES >> is_low as usize];
        for (index, table) in tables.iter_mut().enumerate() {
            let units = [0, 1, 2, 3, 4, 5, 6, 7].map(|bit| W::ONE << (8 * index + bit));
            let rests = eliminated(units, rows);
            // Each bit doubles the part of the table that is known.
            for bit in 0..8 {
                let (known, new) = table.split_at_mut(1 << bit);
                for (entry, &without_bit) in new.iter_mut().zip(&*known) {
                    *entry = without_bit ^ units[bit] ^ rests[bit];
                }
            }
        }
        Shortcut {
            tables: Some(tables.into_boxed_slice()),
            covered: rows.len() as u32,
            unaided: 0,
        }
    }
}

/// Leaves the tables behind, so that a clone stays small.
impl<W: AnyWord> Clone for Shortcut<W> {
    #[inline]
    fn clone(&self) -> Self {
        Self::new()
    }
}

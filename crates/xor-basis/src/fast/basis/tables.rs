//! `minimize` as lookup tables. The map is linear, so what it XORs into a word is the XOR of what
//! it XORs into the word's bytes.

use super::lanes::{eliminated, is_full};
use crate::word::AnyWord;
use std::mem::size_of_val;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

const BYTE_VALUES: usize = 256;

/// Lookups that miss the processor's cache are slower than the rows, so a program's bases stop
/// building tables once they hold so many bytes of them.
const MOST_BYTES: usize = 1 << 18;
static BYTES_HELD: AtomicUsize = AtomicUsize::new(0);

/// Entry `b` of table `i` is for the word whose byte `i` is `b`, the rest being zero. A high half
/// without pivots has no tables.
struct Tables<W>(Box<[[W; BYTE_VALUES]]>);

impl<W> Drop for Tables<W> {
    fn drop(&mut self) {
        BYTES_HELD.fetch_sub(size_of_val(&*self.0), Relaxed);
    }
}

/// Tables for the first rows of a basis. Later rows leave them valid, so they have no upkeep.
pub(crate) struct Shortcut<W> {
    tables: Option<Tables<W>>,
    /// How many rows the tables stand for.
    covered: u32,
    /// How many values have gone through rows that they do not stand for.
    unaided: u32,
}

impl<W: AnyWord> Shortcut<W> {
    const BYTES: usize = W::WIDTH / 8;
    /// Fewer rows are quicker than the lookups.
    pub(super) const LEAST_ROWS: usize = if W::WIDTH > 64 { 24 } else { 12 };
    /// So many values take the memory of the tables, and several times their time.
    const PRICE: u32 = (Self::BYTES * BYTE_VALUES) as u32;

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
        match &self.tables {
            Some(tables) => (&rows[self.covered as usize..], look_up(&tables.0, start)),
            None => (rows, start),
        }
    }

    /// The tables, if they stand for all the rows of a basis of `rank`.
    #[inline(always)]
    pub(super) fn for_all_rows(&self, rank: usize) -> Option<&[[W; BYTE_VALUES]]> {
        Some(&self.tables.as_ref().filter(|_| !self.lacks_rows(rank))?.0)
    }

    /// Whether a basis of `rank` has rows that the tables do not stand for.
    #[inline(always)]
    pub(super) fn lacks_rows(&self, rank: usize) -> bool {
        rank > self.covered as usize
    }

    /// Counts values that went through `rows`, and builds the tables once those have paid for them.
    #[inline(always)]
    pub(crate) fn note(&mut self, count: usize, rows: &[W], pivots: W) {
        if !is_full(pivots) && rows.len() >= Self::LEAST_ROWS && self.lacks_rows(rows.len()) {
            self.unaided += count as u32;
            if self.unaided >= Self::PRICE {
                self.cover(rows);
            }
        }
    }

    /// Hears that only the first `rank` rows stay.
    #[inline]
    pub(crate) fn rewind(&mut self, rank: usize) {
        if rank < self.covered as usize {
            *self = Self::new();
        }
    }

    #[cold]
    fn cover(&mut self, rows: &[W]) {
        *self = Self::new();
        if BYTES_HELD.load(Relaxed) >= MOST_BYTES {
            return;
        }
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
        BYTES_HELD.fetch_add(size_of_val(&*tables), Relaxed);
        self.tables = Some(Tables(tables.into_boxed_slice()));
        self.covered = rows.len() as u32;
    }
}

/// `value`, minimised by the rows that `tables` stand for.
#[inline(always)]
pub(super) fn look_up<W: AnyWord>(tables: &[[W; BYTE_VALUES]], value: W) -> W {
    let byte = |index: usize| (value >> (8 * index)).as_u128() as u8 as usize;
    let step = |rest, index: usize| rest ^ tables[index][byte(index)];
    if tables.len() >= W::WIDTH / 8 {
        (0..W::WIDTH / 8).fold(value, step)
    } else {
        (0..W::WIDTH / 16).rev().fold(value, step)
    }
}

/// Leaves the tables behind, so that a clone stays small.
impl<W: AnyWord> Clone for Shortcut<W> {
    #[inline]
    fn clone(&self) -> Self {
        Self::new()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tables_wait_for_their_price_and_for_room() {
        let rows = Vec::from_iter((40..60).map(|place| 3u64 << place));
        let fed = |count: usize| {
            let mut shortcut = Shortcut::new();
            shortcut.note(count, &rows, 0xf_ffff << 41);
            shortcut
        };
        // So many words fill eight tables.
        assert!(fed(2047).tables.is_none());
        for _held_then_freed in 0..2 {
            let many = Vec::from_iter((0..100).map(|_| fed(2048)));
            let built = many.iter().filter(|one| one.tables.is_some()).count();
            assert!((1..=16).contains(&built), "{} have tables", built);
        }
    }
}

//! `minimize` as lookup tables. The map is linear, so its value on a word is the XOR of its
//! values on the word's bytes.

use super::Basis;
use crate::eliminate::eliminate;
use crate::Word;

/// Entry `256 * i + b` is the minimum for the word whose byte `i` is `b`, the rest being zero.
pub(super) struct Tables<W>(Box<[W]>);

impl<W: Word> Tables<W> {
    #[cold]
    pub(super) fn new(basis: &Basis<W>) -> Self {
        let mut units: Vec<W> = (0..W::WIDTH).map(|place| W::ONE << place).collect();
        basis.minimize_all(&mut units);
        let mut entries = vec![W::ZERO; 32 * W::WIDTH];
        for (table, units) in entries.chunks_mut(256).zip(units.chunks(8)) {
            // Each bit doubles the part of the table that is known.
            for (bit, &unit) in units.iter().enumerate() {
                let (known, new) = table.split_at_mut(1 << bit);
                for (entry, &without_bit) in new.iter_mut().zip(&*known) {
                    *entry = without_bit ^ unit;
                }
            }
        }
        Tables(entries.into())
    }

    #[inline(always)]
    pub(super) fn minimize(&self, start: W) -> W {
        let entries = &self.0[..32 * W::WIDTH];
        (0..W::WIDTH / 8).fold(W::ZERO, |rest, byte| {
            rest ^ entries[256 * byte + (start >> (8 * byte)).into() as u8 as usize]
        })
    }

    #[cold]
    pub(super) fn add_row(&mut self, row: W, pivot: usize) {
        eliminate(&mut self.0, row, pivot);
    }
}

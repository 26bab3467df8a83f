//! `minimize` as lookup tables. The map is linear, so its value on a word is the XOR of its
//! values on the word's bytes.

use super::eliminate::eliminate;
use crate::{AnyWord, Basis};

const BYTE_VALUES: usize = 256;

/// Entry `256 * i + b` is the minimum for the word whose byte `i` is `b`, the rest being zero.
pub(super) struct Tables<W>(Vec<W>);

impl<W: AnyWord> Tables<W> {
    const BYTES: usize = W::WIDTH / 8;

    #[cold]
    pub(super) fn new(basis: &Basis<W>) -> Self {
        let mut entries = vec![W::ZERO; Self::BYTES * BYTE_VALUES];
        for place in 0..W::WIDTH {
            // Each bit doubles the part of its table that is known.
            let (known, new) = entries[place / 8 * BYTE_VALUES..].split_at_mut(1 << (place % 8));
            let unit = basis.minimize(W::ONE << place);
            for (entry, &without_bit) in new.iter_mut().zip(&*known) {
                *entry = without_bit ^ unit;
            }
        }
        Tables(entries)
    }

    #[inline(always)]
    pub(super) fn minimize(&self, start: W, pivots: W) -> W {
        // If the pivots are the lowest bits, the span holds every value up to them.
        if pivots >> 1 & !pivots == W::ZERO {
            return start & !pivots;
        }
        let entries = &self.0[..Self::BYTES * BYTE_VALUES];
        let look_up = |rest, index: usize| {
            let byte = (start >> (8 * index)).as_u128() as u8;
            rest ^ entries[BYTE_VALUES * index + byte as usize]
        };
        // A high half without pivots stays as it is.
        let half = W::WIDTH / 2;
        let high = if pivots >> half == W::ZERO {
            start >> half << half
        } else {
            (Self::BYTES / 2..Self::BYTES).fold(W::ZERO, look_up)
        };
        (0..Self::BYTES / 2).fold(high, look_up)
    }

    #[cold]
    pub(super) fn add_row(&mut self, row: W) {
        eliminate(&mut self.0, &[row]);
    }
}

//! `minimize` as lookup tables. The map is linear, so its value on a word is the XOR of its
//! values on the word's bytes.

use super::Basis;
use crate::eliminate::eliminate;
use crate::AnyWord;

/// Entry `256 * i + b` is the minimum for the word whose byte `i` is `b`, the rest being zero.
pub(super) struct Tables<W>(Vec<W>);

impl<W: AnyWord> Tables<W> {
    #[cold]
    pub(super) fn new(basis: &Basis<W>) -> Self {
        let mut entries = vec![W::ZERO; 32 * W::WIDTH];
        for place in 0..W::WIDTH {
            // Each bit doubles the part of its table that is known.
            let (known, new) = entries[place / 8 * 256..].split_at_mut(1 << (place % 8));
            let unit = basis.minimize(W::ONE << place);
            for (entry, &without_bit) in new.iter_mut().zip(&*known) {
                *entry = without_bit ^ unit;
            }
        }
        Tables(entries)
    }

    #[inline(always)]
    pub(super) fn minimize(&self, start: W, pivot_mask: W) -> W {
        let (entries, half) = (&self.0[..32 * W::WIDTH], W::WIDTH / 2);
        let look_up = |rest, byte: usize| {
            rest ^ entries[256 * byte + (start >> (8 * byte)).as_u128() as u8 as usize]
        };
        // Bits above every pivot stay as they are.
        let high = match pivot_mask >> half == W::ZERO {
            true => start >> half << half,
            false => (half / 8..half / 4).fold(W::ZERO, look_up),
        };
        (0..half / 8).fold(high, look_up)
    }

    #[cold]
    pub(super) fn add_row(&mut self, row: W) {
        eliminate(&mut self.0, &[row]);
    }
}

//! The orthogonal complement. Two words are orthogonal when they share an even number of bits.

use super::Basis;
use crate::AnyWord;

impl<W: AnyWord> Basis<W> {
    /// The basis of the values below `2^bits` that share an even number of set bits with every
    /// value of the span. If the span lies below `2^bits` too, the two ranks add up to `bits`.
    /// Its nullity is 0. O(W²).
    ///
    /// # Panics
    /// If `bits` exceeds the width of the word.
    ///
    /// ```
    /// let basis: xor_basis::Basis<u32> = [0b011, 0b101].into_iter().collect();
    /// assert!(basis.orthogonal_complement(3).span().eq([0, 0b111]));
    /// ```
    #[track_caller]
    pub fn orthogonal_complement(&self, bits: usize) -> Self {
        assert!(bits <= W::WIDTH, "the word has only {} bits", W::WIDTH);
        let places = (0..bits).fold(W::ZERO, |places, place| places | W::ONE << place);
        let within: Self = self.rows().map(|row| row & places).collect();
        within.complement_within(places)
    }

    /// The complement among the values whose bits lie in `places`, as the span's own bits must.
    pub(super) fn complement_within(&self, places: W) -> Self {
        let rows: Vec<W> = self.rows().collect();
        let free_places = places & !self.pivots;
        let free = (0..W::WIDTH).filter(|&place| free_places.has_bit(place));
        // A free bit meets some rows once, and their pivots make it twice.
        free.map(|place| {
            let met = rows.iter().filter(|row| row.has_bit(place));
            met.fold(W::ONE << place, |value, row| {
                value | W::ONE << row.top_bit()
            })
        })
        .collect()
    }
}

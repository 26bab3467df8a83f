//! The definitions of what `fast` keeps at hand or does in vectors.

use super::Basis;
use crate::AnyWord;

impl<W: AnyWord> Basis<W> {
    /// The pivots as a set of bits.
    pub(super) fn pivots(&self) -> W {
        let rows = self.stored_rows().iter();
        rows.fold(W::ZERO, |pivots, row| pivots | W::ONE << row.top_bit())
    }

    /// Replaces the first `count` values by their [`minimize`](Self::minimize).
    pub(super) fn minimize_all(&self, values: &mut W::Rows, count: usize) {
        for value in &mut values.as_mut()[..count] {
            *value = self.minimize(*value);
        }
    }
}

//! The values that two spans share.

use super::Basis;
use crate::AnyWord;

impl<W: AnyWord> Basis<W> {
    /// The basis of the values that lie in both spans. Its nullity is 0. O(W²).
    ///
    /// ```
    /// use xor_basis::Basis;
    ///
    /// let left: Basis<u32> = [2, 5].into_iter().collect(); // {0, 2, 5, 7}
    /// let right: Basis<u32> = [3, 5].into_iter().collect(); // {0, 3, 5, 6}
    /// assert!(left.intersection(&right).span().eq([0, 5]));
    /// ```
    pub fn intersection(&self, other: &Self) -> Self {
        #[cfg(all(target_arch = "x86_64", not(feature = "small")))]
        if super::lanes::suit(self, other.stored_rows()) {
            return super::lanes::intersection(self, other);
        }
        self.intersection_by_rows(other)
    }

    pub(super) fn intersection_by_rows(&self, other: &Self) -> Self {
        let mut rows = other.reduced_rows();
        let rows = &mut rows.as_mut()[..other.rank];
        // A row's rest is what this span cannot cancel. Rows whose rests cancel each other
        // combine into a shared value.
        let mut rests: Vec<W> = rows.iter().map(|&row| self.minimize(row)).collect();
        // From the smallest row up, so that every row keeps its highest bit.
        for index in (0..other.rank).rev() {
            let (row, rest) = (rows[index], rests[index]);
            if rest != W::ZERO {
                let pivot = W::ONE << rest.top_bit();
                for (larger, its_rest) in rows[..=index].iter_mut().zip(rests.iter_mut()) {
                    let has_pivot = *its_rest & pivot != W::ZERO;
                    *larger ^= row.only_if(has_pivot);
                    *its_rest ^= rest.only_if(has_pivot);
                }
            }
        }
        Self::from_echelon(rows.iter().copied())
    }
}

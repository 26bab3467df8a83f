//! The span in ascending order.
//!
//! A value of the span is fixed by its pivot bits, and those can be anything. Two values first
//! differ at a pivot. So the k-th smallest value is the one whose pivot bits spell k.

use super::Basis;
use crate::AnyWord;
use std::borrow::Cow;

impl<W: AnyWord> Basis<W> {
    /// The `k`-th smallest value of the span, counting from 0, or `None` if `k >= 2^rank`.
    /// `nth(0)` is always 0, the XOR of the empty subset. O(W).
    ///
    /// ```
    /// let basis: xor_basis::Basis<u32> = [3, 5].into_iter().collect(); // {0, 3, 5, 6}
    /// assert_eq!(basis.nth(2), Some(5));
    /// assert_eq!(basis.nth(4), None);
    /// ```
    #[inline]
    pub fn nth(&self, k: W) -> Option<W> {
        if self.rank < W::WIDTH && k >> self.rank != W::ZERO {
            return None;
        }
        // Minimising clears the pivot bits, by XOR with the value that has exactly those.
        let pivot_bits = deposit(k, self.pivots);
        Some(pivot_bits ^ self.minimize(pivot_bits))
    }

    /// As [`nth`](Self::nth), among the XORs of non-empty subsets only: 0 is one of them only if
    /// some inserted value was dependent. O(W).
    #[inline]
    pub fn nth_nonempty(&self, k: W) -> Option<W> {
        if self.nullity > 0 {
            self.nth(k)
        } else if k == !W::ZERO {
            None
        } else {
            self.nth(W::truncate(k.as_u128() + 1))
        }
    }

    /// The least non-zero value of the span, or `None` at rank 0. O(W).
    pub fn min_nonzero(&self) -> Option<W> {
        self.nth(W::ONE)
    }

    /// How many values of the span are less than `bound`. For a value of the span this is the
    /// inverse of [`nth`](Self::nth). O(W).
    ///
    /// ```
    /// let basis: xor_basis::Basis<u32> = [3, 5].into_iter().collect(); // {0, 3, 5, 6}
    /// assert_eq!([5, 6, 100].map(|bound| basis.count_below(bound)), [2, 3, 4]);
    /// ```
    pub fn count_below(&self, bound: W) -> W {
        self.count_xors_below(W::ZERO, bound)
    }

    /// How many distinct `start ^ v`, over the values `v` of the span, are less than `bound`. O(W).
    ///
    /// ```
    /// let basis: xor_basis::Basis<u32> = [3, 5].into_iter().collect(); // {0, 3, 5, 6}
    /// assert_eq!(basis.count_xors_below(1, 5), 3); // 1, 2 and 4, but not 7
    /// ```
    pub fn count_xors_below(&self, start: W, bound: W) -> W {
        // The values that follow `bound` from the top all leave it at the highest bit of `rest`.
        let rest = self.minimize(start ^ bound);
        // Going up, `choices` is the number of ways to set the pivots below `place`.
        let (mut count, mut choices) = (0u128, 1u128);
        for place in 0..W::WIDTH {
            let smaller_here = choices * bound.has_bit(place) as u128;
            if rest.has_bit(place) {
                count = smaller_here;
            } else if self.pivots.has_bit(place) {
                count += smaller_here;
                choices <<= 1;
            }
        }
        W::truncate(count)
    }

    /// The rows in reduced echelon form, largest first: each row's highest bit is set in no
    /// other row. Equal spans give equal rows. O(W + rank²) for all of them.
    ///
    /// ```
    /// let basis: xor_basis::Basis<u32> = [7, 5].into_iter().collect();
    /// assert!(basis.rows().eq([5, 2]));
    /// ```
    #[inline]
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = W> + ExactSizeIterator + '_ {
        // The stored rows may be the reduced ones already, as an intersection's are.
        let mut pairs = self
            .stored_rows()
            .iter()
            .rev()
            .zip(single_bits(self.pivots));
        let rows = if pairs.all(|(&row, pivot)| row & self.pivots == pivot) {
            Cow::Borrowed(self.stored_rows())
        } else {
            Cow::Owned(self.reduced_rows().as_ref()[..self.rank].to_vec())
        };
        (0..rows.len()).map(move |index| rows[index])
    }

    /// The reduced rows, largest first, and then zeros.
    pub(super) fn reduced_rows(&self) -> W::Rows {
        // A reduced row is the value of the span that has just one pivot bit.
        let mut rows = W::NO_ROWS;
        let slots = rows.as_mut()[..self.rank].iter_mut().rev();
        for (row, pivot) in slots.zip(single_bits(self.pivots)) {
            *row = pivot ^ self.minimize(pivot);
        }
        rows
    }
}

/// Each set bit of `bits` alone, lowest first. It must not be asked for more than there are.
#[inline]
fn single_bits<W: AnyWord>(mut bits: W) -> impl Iterator<Item = W> {
    std::iter::repeat_with(move || {
        let higher = bits & (bits - W::ONE);
        std::mem::replace(&mut bits, higher) ^ higher
    })
}

/// Spreads the low bits of `bits` over the set places of `mask`. It takes one step for each hole
/// between them, and most bases have few holes.
#[inline]
fn deposit<W: AnyWord>(bits: W, mask: W) -> W {
    let start = mask.as_u128().trailing_zeros() as usize % W::WIDTH;
    let (mut spread, mut holes) = (bits << start, !mask >> start << start);
    while holes != W::ZERO {
        let below = (holes - W::ONE) & !holes;
        if below >= mask {
            break;
        }
        spread = (spread & below) | (spread & !below) << 1;
        holes = holes & (holes - W::ONE);
    }
    spread
}

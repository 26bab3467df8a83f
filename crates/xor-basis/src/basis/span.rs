//! Listing the span in ascending order.
//!
//! The k-th value is the XOR of the reduced rows that the bits of k pick, bit 0 picking the
//! smallest. Counting up flips a run of low bits of k, and so the same run of rows.

use super::Basis;
use crate::AnyWord;

impl<W: AnyWord> Basis<W> {
    /// The values of the span in ascending order, each made when it is asked for.
    /// O(W + rank²) to start, then O(1) per value. `nth`, `skip` and `step_by` jump over any
    /// number of values in O(W).
    ///
    /// ```
    /// let basis: xor_basis::Basis<u32> = [3, 5].into_iter().collect();
    /// assert!(basis.span().eq([0, 3, 5, 6]));
    /// assert!(basis.span().skip(2).eq([5, 6]));
    /// ```
    pub fn span(&self) -> Span<W> {
        let mut runs: Vec<W> = self.rows().rev().collect();
        for index in 1..runs.len() {
            runs[index] = runs[index] ^ runs[index - 1];
        }
        Span {
            runs,
            k: 0,
            value: Some(W::ZERO),
        }
    }
}

/// The values of a span in ascending order, from [`Basis::span`]. It does not borrow the basis.
#[derive(Clone, Debug)]
pub struct Span<W> {
    /// Entry `i` is the XOR of the `i + 1` smallest rows.
    runs: Vec<W>,
    k: u128,
    /// The `k`-th value, which comes next. `None` past the end.
    value: Option<W>,
}

impl<W: AnyWord> Span<W> {
    /// The `k`-th value. A run ends wherever a bit of `k` differs from the next higher one.
    fn value_at(&self, k: u128) -> Option<W> {
        let digits = (u128::BITS - k.leading_zeros()) as usize;
        let runs = self.runs.get(..digits)?.iter().enumerate();
        let used = runs.filter(|(place, _)| (k ^ k >> 1) >> place & 1 == 1);
        Some(used.fold(W::ZERO, |value, (_, &run)| value ^ run))
    }
}

impl<W: AnyWord> Iterator for Span<W> {
    type Item = W;

    #[inline]
    fn next(&mut self) -> Option<W> {
        let value = self.value?;
        let run = self.runs.get(self.k.trailing_ones() as usize);
        self.value = run.map(|&run| value ^ run);
        self.k = self.k.wrapping_add(1);
        Some(value)
    }

    fn nth(&mut self, skipped: usize) -> Option<W> {
        if skipped > 0 && self.value.is_some() {
            let k = self.k.checked_add(skipped as u128);
            self.value = k.and_then(|k| self.value_at(k));
            self.k = k?;
        }
        self.next()
    }
}

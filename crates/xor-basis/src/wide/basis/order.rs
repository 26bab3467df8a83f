//! The span in ascending order.
//!
//! A vector of the span is fixed by its pivot bits, and those can be anything. Two vectors first
//! differ at a pivot. So the k-th smallest vector is the one whose pivot bits spell k.

use super::{BitVector, WideBasis};

impl WideBasis {
    /// The `k`-th smallest vector of the span, counting from 0, or `None` if `k >= 2^rank`.
    /// `k` is a number of any width. The `k`-th smallest `start ^ v` is this XOR
    /// [`minimize(start)`](Self::minimize). Costs *R*.
    ///
    /// ```
    /// use xor_basis::{BitVector, WideBasis};
    ///
    /// let basis: WideBasis = ["011", "101"].map(BitVector::from_digits).iter().collect();
    /// let third = basis.nth(&2u64.into()).unwrap();
    /// assert_eq!(third.to_string(), "101");
    /// assert_eq!(basis.count_below(&third).to_integer(), Some(2));
    /// ```
    pub fn nth(&self, k: &BitVector) -> Option<BitVector> {
        let pairs = self.rows.pivots().into_iter().rev().zip(k.iter().rev());
        let chosen = pairs.filter(|&(_, bit)| bit).map(|(pivot, _)| pivot);
        (k.bit_length() <= self.rank()).then(|| self.with_pivots(chosen))
    }

    /// As [`nth`](Self::nth), among the XORs of non-empty subsets only: zero is one of them only
    /// if some inserted vector was dependent. Costs *R*.
    pub fn nth_nonempty(&self, k: &BitVector) -> Option<BitVector> {
        if self.inserted > self.rank() {
            self.nth(k)
        } else {
            self.nth(&plus_one(k.clone()))
        }
    }

    /// The least non-zero vector of the span, or `None` at rank 0. Costs *R*.
    pub fn min_nonzero(&self) -> Option<BitVector> {
        self.rows().next_back()
    }

    /// How many vectors of the span are less than `bound`, as a number of the same width; `%`
    /// takes it modulo a `u64`. For a vector of the span this is the inverse of
    /// [`nth`](Self::nth). Costs *R*.
    ///
    /// # Panics
    /// If `bound` has another width.
    #[track_caller]
    pub fn count_below(&self, bound: &BitVector) -> BitVector {
        // The vectors that follow `bound` from the left all leave it at the same place, if at all.
        let parting = self.minimize(bound).first_one();
        let is_shared = |&pivot: &usize| parting.map_or(true, |parting| pivot < parting);
        let shared = self.rows.pivots().into_iter().take_while(is_shared);
        let mut count: BitVector = shared.map(|pivot| bound.get(pivot)).collect();
        let later_pivots = self.rank() - count.width();
        if parting.map_or(false, |parting| bound.get(parting)) {
            // They leave it downwards, so they count too.
            count = plus_one(count);
        }
        count.resize_right(count.width() + later_pivots);
        count.resized(bound.width())
    }

    /// The rows in reduced echelon form, largest first: each row's first one is set in no other
    /// row. Equal spans give equal rows. Costs *R* per row.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = BitVector> + ExactSizeIterator + '_ {
        let pivots = self.rows.pivots().into_iter();
        pivots.map(move |pivot| self.with_pivots([pivot]))
    }

    /// The vectors of the span in ascending order, each made when it is asked for. Costs at most
    /// 128 *R* to start, then O(width / 64) per vector, amortised. `nth` and `skip` jump, at no
    /// more than *R*.
    pub fn span(&self) -> WideSpan {
        WideSpan {
            rows: self.rows().rev().take(128).collect(),
            value: BitVector::new(self.width()),
            value_index: 0,
            next_index: 0,
        }
    }

    /// The vector of the span that has these pivots set, and no others.
    fn with_pivots(&self, pivots: impl IntoIterator<Item = usize>) -> BitVector {
        // Minimising clears the pivot bits, by XOR with the vector that has exactly those.
        let pivot_bits = BitVector::from_ones(self.width(), pivots);
        self.minimize(&pivot_bits) ^ pivot_bits
    }
}

/// `number + 1`, one digit wider.
fn plus_one(number: BitVector) -> BitVector {
    let width = number.width() + 1;
    let mut sum = number.resized(width);
    for place in (0..width).rev() {
        sum.flip(place);
        if sum.get(place) {
            break;
        }
    }
    sum
}

/// The vectors of a span in ascending order, from [`WideBasis::span`]. It does not borrow the basis.
#[derive(Clone, Debug)]
pub struct WideSpan {
    /// The reduced rows, smallest first: one for each bit of an index.
    rows: Vec<BitVector>,
    value: BitVector,
    value_index: u128,
    next_index: u128,
}

impl Iterator for WideSpan {
    type Item = BitVector;

    fn next(&mut self) -> Option<BitVector> {
        let index = self.next_index;
        if self.rows.len() < 128 && index >> self.rows.len() != 0 {
            return None;
        }
        let mut changed = index ^ self.value_index;
        while changed != 0 {
            self.value ^= &self.rows[changed.trailing_zeros() as usize];
            changed &= changed - 1;
        }
        self.value_index = index;
        self.next_index += 1;
        Some(self.value.clone())
    }

    fn nth(&mut self, skipped: usize) -> Option<BitVector> {
        self.next_index += skipped as u128;
        self.next()
    }
}

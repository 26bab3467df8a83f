//! How many values of the span have each number of set bits.

use super::Basis;
use crate::AnyWord;

/// The span of this many rows is listed once, and reused against every value of the others.
const LISTED_ROWS: usize = 10;

impl<W: AnyWord> Basis<W> {
    /// Entry `i` is the number of values in the span with exactly `i` set bits. There are
    /// W + 1 entries.
    ///
    /// O(2^min(rank, m − rank) + W²), where m bits occur in the span: it walks the span or its
    /// orthogonal complement, whichever is smaller.
    ///
    /// ```
    /// let basis: xor_basis::Basis<u32> = [2, 5].into_iter().collect(); // {0, 2, 5, 7}
    /// assert_eq!(basis.count_by_popcount()[..5], [1, 1, 1, 1, 0]);
    /// ```
    pub fn count_by_popcount(&self) -> Vec<u128> {
        let places = self.places();
        let bits = popcount(places);
        if 2 * self.rank <= bits {
            return self.walk_popcounts();
        }
        // The MacWilliams identity: a value of the complement with j set bits contributes the
        // coefficients of (1 - z)^j (1 + z)^(bits - j), and the sum is 2^(bits - rank) times too
        // large. That sum fits in 128 bits, so wrapping on the way does no harm.
        let dual_counts = self.complement_within(places).walk_popcounts();
        let mut sum = vec![0u128; W::WIDTH + 1];
        let mut minus_power = sum.clone();
        minus_power[0] = 1;
        for &count in &dual_counts[..=bits] {
            // Horner's rule: sum = sum (1 + z) + count (1 - z)^j, then on to the next j.
            for degree in (0..=bits).rev() {
                let below = |terms: &[u128]| degree.checked_sub(1).map_or(0, |lower| terms[lower]);
                let term = count.wrapping_mul(minus_power[degree]);
                sum[degree] = sum[degree].wrapping_add(below(&sum)).wrapping_add(term);
                minus_power[degree] = minus_power[degree].wrapping_sub(below(&minus_power));
            }
        }
        sum.iter().map(|sum| sum >> (bits - self.rank)).collect()
    }

    /// The fewest set bits in any `start ^ v` over the values `v` of the span. It costs as much as
    /// [`count_by_popcount`](Self::count_by_popcount), so a rank near 0 or near full is quick.
    ///
    /// ```
    /// let basis: xor_basis::Basis<u32> = [0b1110].into_iter().collect();
    /// assert_eq!(basis.min_popcount(0b0111), 2); // 0b1001
    /// ```
    pub fn min_popcount(&self, start: W) -> usize {
        let places = self.places();
        if self.rank <= LISTED_ROWS || 2 * self.rank <= popcount(places) {
            let popcounts = self.span().map(|value| popcount(start ^ value));
            return popcounts.fold(W::WIDTH, usize::min);
        }
        // Inserting `start` adds just the values `start ^ v`, unless they are there already.
        let mut wider = self.clone();
        wider.insert(start & places);
        let (before, after) = (self.count_by_popcount(), wider.count_by_popcount());
        let fewest = before.iter().zip(&after).position(|(old, new)| old != new);
        fewest.unwrap_or(0) + popcount(start & !places)
    }

    /// The bits that occur in the span.
    fn places(&self) -> W {
        let rows = self.stored_rows().iter();
        rows.fold(W::ZERO, |places, &row| places | row)
    }

    fn walk_popcounts(&self) -> Vec<u128> {
        let listed: Vec<W> = Self::from_echelon(self.rows().take(LISTED_ROWS))
            .span()
            .collect();
        let mut counts = vec![0; W::WIDTH + 1];
        let mut popcounts = vec![0u8; listed.len()];
        for base in Self::from_echelon(self.rows().skip(LISTED_ROWS)).span() {
            // A loop of its own, which compiles to vector instructions.
            for (ones, &value) in popcounts.iter_mut().zip(&listed) {
                *ones = popcount(base ^ value) as u8;
            }
            // Neighbours go to different tallies, so that equal popcounts do not wait in line.
            let mut tallies = [[0u16; 4]; 256];
            for (index, &popcount) in popcounts.iter().enumerate() {
                tallies[popcount as usize][index % 4] += 1;
            }
            for (count, tally) in counts.iter_mut().zip(&tallies) {
                *count += tally.iter().sum::<u16>() as u128;
            }
        }
        counts
    }
}

#[inline]
fn popcount<W: AnyWord>(word: W) -> usize {
    word.as_u128().count_ones() as usize
}

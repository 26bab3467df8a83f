//! A vector as a polynomial over GF(2): the bit worth `2^i` is the coefficient of `x^i`.
//!
//! Then `^` adds, and `<<` multiplies by a power of `x`.

use super::BitVector;

impl BitVector {
    /// The remainder of this polynomial over GF(2) by `divisor`, which may have any width: the
    /// least number that XORs with doublings of `divisor` can reach. The bit worth `2^i` is the
    /// coefficient of `x^i`, and the result is as wide as `self`. O(width · (1 + d / 64)), for a
    /// divisor of d digits.
    ///
    /// # Panics
    /// If `divisor` is zero.
    ///
    /// ```
    /// use xor_basis::BitVector;
    ///
    /// // x³ + x = x (x² + x + 1) + x², and x² = (x² + x + 1) + x + 1.
    /// let [dividend, divisor] = ["1010", "111"].map(BitVector::from_digits);
    /// assert_eq!(dividend.polynomial_rem(&divisor).to_string(), "0011");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn polynomial_rem(&self, divisor: &Self) -> Self {
        assert!(!divisor.is_zero(), "the divisor is zero");
        let mut rest = Trimmed::of(self);
        rest.reduce_by(&Trimmed::of(divisor));
        rest.into_vector(self.width)
    }

    /// The greatest common divisor of two polynomials over GF(2), as wide as the wider of them.
    /// That of zero and `p` is `p`. O(width² / 64).
    ///
    /// ```
    /// use xor_basis::BitVector;
    ///
    /// // x² + 1 = (x + 1)², and x² + x = (x + 1) x.
    /// let [a, b] = ["101", "110"].map(BitVector::from_digits);
    /// assert_eq!(a.polynomial_gcd(&b).to_string(), "011");
    /// ```
    #[must_use]
    pub fn polynomial_gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (Trimmed::of(self), Trimmed::of(other));
        while !b.words.is_empty() {
            a.reduce_by(&b);
            std::mem::swap(&mut a, &mut b);
        }
        a.into_vector(self.width.max(other.width))
    }
}

/// A polynomial with its lowest word first and no zero word last, so that it shrinks in place.
struct Trimmed {
    words: Vec<u64>,
}

impl Trimmed {
    fn of(vector: &BitVector) -> Self {
        let whole_words = (vector.bit_length() + 63) / 64;
        let mut words = vector.clone().resized(64 * whole_words).words;
        words.reverse();
        Trimmed { words }
    }

    fn into_vector(mut self, width: usize) -> BitVector {
        self.words.reverse();
        let whole_words = self.words.len();
        BitVector::from_words(self.words, 64 * whole_words).resized(width)
    }

    fn bit_length(&self) -> usize {
        let unused = self.words.last().map_or(0, |last| last.leading_zeros());
        64 * self.words.len() - unused as usize
    }

    /// Long division by a non-zero `divisor`: cancels the leading term while it can.
    fn reduce_by(&mut self, divisor: &Self) {
        let divisor_length = divisor.bit_length();
        while let Some(steps) = self.bit_length().checked_sub(divisor_length) {
            let (target, offset) = (&mut self.words[steps / 64..], steps % 64);
            // A word takes its low part from the divisor's word before. Two shifts allow for an
            // offset of 0.
            let carry = |word: u64| word >> 1 >> (63 - offset);
            let (words, len) = (&divisor.words, divisor.words.len());
            target[0] ^= words[0] << offset;
            for (word, (&low, &high)) in target[1..].iter_mut().zip(words.iter().zip(&words[1..])) {
                *word ^= high << offset | carry(low);
            }
            if let Some(word) = target.get_mut(len) {
                *word ^= carry(words[len - 1]);
            }
            while self.words.last() == Some(&0) {
                self.words.pop();
            }
        }
    }
}

//! A vector as a polynomial over GF(2): the bit worth `2^i` is the coefficient of `x^i`.
//!
//! Then `^` adds, and `<<` multiplies by a power of `x`.

use super::number::{bit_length, trim};
use super::BitVector;

impl BitVector {
    /// The product of two polynomials over GF(2): long multiplication without carries. Its width
    /// is the sum of theirs less one, so nothing is lost. O(width · (1 + `other`'s width / 64)).
    ///
    /// ```
    /// // (x + 1)² = x² + 1.
    /// let sum = xor_basis::BitVector::from_digits("11");
    /// assert_eq!(sum.polynomial_mul(&sum).to_string(), "101");
    /// ```
    #[must_use]
    pub fn polynomial_mul(&self, other: &Self) -> Self {
        let width = (self.width + other.width).saturating_sub(1);
        Self::from_limbs(product(&self.limbs(), &other.limbs()), width)
    }

    /// This polynomial to the power `exponent`, modulo `modulus` and as wide as it. Even zero to
    /// the power 0 is 1. It costs a [`polynomial_rem`](Self::polynomial_rem), and then
    /// O(d (1 + d / 64) log exponent) for a modulus of d digits.
    ///
    /// # Panics
    /// If `modulus` is zero.
    ///
    /// ```
    /// // Modulo x³ + x + 1, x⁷ = 1 and x³ = x + 1.
    /// let [x, modulus] = ["10", "1011"].map(xor_basis::BitVector::from_digits);
    /// assert_eq!(x.polynomial_pow(7_000_000_003, &modulus).to_string(), "0011");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn polynomial_pow(&self, exponent: u64, modulus: &Self) -> Self {
        assert!(!modulus.is_zero(), "the modulus is zero");
        let divisor = modulus.limbs();
        let base = remainder(self.limbs(), &divisor);
        let mut power = remainder(vec![1], &divisor);
        for bit in (0..64 - exponent.leading_zeros()).rev() {
            power = remainder(product(&power, &power), &divisor);
            if exponent >> bit & 1 == 1 {
                power = remainder(product(&base, &power), &divisor);
            }
        }
        Self::from_limbs(power, modulus.width)
    }

    /// The remainder of this polynomial over GF(2) by `divisor`, which may have any width: the
    /// least number that XORs with doublings of `divisor` can reach. The bit worth `2^i` is the
    /// coefficient of `x^i`, and the result is as wide as `self`. O(width · (1 + d / 64)), for a
    /// divisor of d digits.
    ///
    /// # Panics
    /// If `divisor` is zero.
    ///
    /// ```
    /// // x³ + x = x (x² + x + 1) + x², and x² = (x² + x + 1) + x + 1.
    /// let [dividend, divisor] = ["1010", "111"].map(xor_basis::BitVector::from_digits);
    /// assert_eq!(dividend.polynomial_rem(&divisor).to_string(), "0011");
    /// ```
    #[must_use]
    #[track_caller]
    pub fn polynomial_rem(&self, divisor: &Self) -> Self {
        assert!(!divisor.is_zero(), "the divisor is zero");
        Self::from_limbs(remainder(self.limbs(), &divisor.limbs()), self.width)
    }

    /// The greatest common divisor of two polynomials over GF(2), as wide as the wider of them.
    /// That of zero and `p` is `p`. O(width² / 64).
    ///
    /// ```
    /// // x² + 1 = (x + 1)², and x² + x = (x + 1) x.
    /// let [a, b] = ["101", "110"].map(xor_basis::BitVector::from_digits);
    /// assert_eq!(a.polynomial_gcd(&b).to_string(), "011");
    /// ```
    #[must_use]
    pub fn polynomial_gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.limbs(), other.limbs());
        while !b.is_empty() {
            let rest = remainder(a, &b);
            a = std::mem::replace(&mut b, rest);
        }
        Self::from_limbs(a, self.width.max(other.width))
    }
}

/// Long multiplication: adds a copy of `b` for each term of `a`.
fn product(a: &[u64], b: &[u64]) -> Vec<u64> {
    let mut sum = vec![0; a.len() + b.len()];
    for steps in (0..bit_length(a)).filter(|steps| a[steps / 64] >> (steps % 64) & 1 == 1) {
        add_shifted(&mut sum, b, steps);
    }
    trim(&mut sum);
    sum
}

/// Long division by a non-zero `divisor`: cancels the leading term while it can.
fn remainder(mut rest: Vec<u64>, divisor: &[u64]) -> Vec<u64> {
    let divisor_length = bit_length(divisor);
    while let Some(steps) = bit_length(&rest).checked_sub(divisor_length) {
        add_shifted(&mut rest, divisor, steps);
        trim(&mut rest);
    }
    rest
}

/// Adds `limbs` times `x^steps` to `sum`, which must have room for it.
#[inline]
fn add_shifted(sum: &mut [u64], limbs: &[u64], steps: usize) {
    let (target, offset) = (&mut sum[steps / 64..], steps % 64);
    // A word takes its low part from the limb before. Two shifts allow for an offset of 0.
    let carry = |limb: u64| limb >> 1 >> (63 - offset);
    if let (Some(first), Some(last)) = (limbs.first(), limbs.last()) {
        target[0] ^= first << offset;
        for (word, (&low, &high)) in target[1..].iter_mut().zip(limbs.iter().zip(&limbs[1..])) {
            *word ^= high << offset | carry(low);
        }
        if let Some(word) = target.get_mut(limbs.len()) {
            *word ^= carry(*last);
        }
    }
}

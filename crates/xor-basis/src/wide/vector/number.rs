//! A vector as an unsigned number, whose most significant digit is on the left.

use super::BitVector;
use std::cmp::Ordering;
use std::convert::{TryFrom, TryInto};
use std::ops::Rem;

/// So many decimal digits always fit a word.
const DECIMALS: usize = 19;

impl BitVector {
    /// `value`, which may be of any integer type, in `width` binary digits. O(width / 64).
    ///
    /// # Panics
    /// If `value` is negative or needs more digits.
    #[track_caller]
    pub fn from_integer(width: usize, value: impl TryInto<u128>) -> Self {
        let value: u128 = match value.try_into() {
            Ok(value) => value,
            Err(_) => panic!("the integer is negative"),
        };
        let fits = width >= 128 || value >> width == 0;
        assert!(fits, "{} does not fit in {} bits", value, width);
        Self::from_limbs(vec![value as u64, (value >> 64) as u64], width)
    }

    /// The number as any integer type, or `None` if it does not fit. O(width / 64).
    ///
    /// ```
    /// let vector = xor_basis::BitVector::from_digits("0100000000");
    /// assert_eq!((vector.to_integer::<usize>(), vector.to_integer::<u8>()), (Some(256), None));
    /// ```
    pub fn to_integer<T: TryFrom<u128>>(&self) -> Option<T> {
        if self.bit_length() > 128 {
            return None;
        }
        let words = self.clone().resized(128).words;
        T::try_from((words[0] as u128) << 64 | words[1] as u128).ok()
    }

    /// The number that decimal `digits` spell, which may start with zeros. It is as wide as its
    /// [`bit_length`](Self::bit_length), so give it a shared width with
    /// [`resized`](Self::resized). O(d + (d / 19)²) for d digits.
    ///
    /// # Panics
    /// If there is no digit, or a character is not `0` to `9`.
    ///
    /// ```
    /// let number = xor_basis::BitVector::from_decimal("0026");
    /// assert_eq!(number.to_string(), "11010");
    /// assert_eq!((number.resized(200) << 100).to_decimal(), "32958915605933964438914283339776");
    /// ```
    #[track_caller]
    pub fn from_decimal(digits: &str) -> Self {
        let is_decimal = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        assert!(is_decimal, "expected the digits 0 to 9");
        let mut limbs = Vec::new();
        for group in digits.as_bytes().rchunks(DECIMALS).rev() {
            let mut carry = (group.iter()).fold(0, |sum, digit| 10 * sum + (digit - b'0') as u64);
            for limb in &mut limbs {
                let sum = *limb as u128 * 10u128.pow(DECIMALS as u32) + carry as u128;
                *limb = sum as u64;
                carry = (sum >> 64) as u64;
            }
            limbs.push(carry);
            trim(&mut limbs);
        }
        let width = bit_length(&limbs);
        Self::from_limbs(limbs, width)
    }

    /// The number in decimal, without leading zeros. O(width / 64 + (d / 19)²) for d digits.
    pub fn to_decimal(&self) -> String {
        let (mut limbs, mut groups) = (self.limbs(), Vec::new());
        while !limbs.is_empty() {
            let (mut rest, base) = (0, 10u128.pow(DECIMALS as u32));
            for limb in limbs.iter_mut().rev() {
                rest = rest << 64 | *limb as u128;
                *limb = (rest / base) as u64;
                rest -= *limb as u128 * base;
            }
            groups.push(rest as u64);
            trim(&mut limbs);
        }
        let head = groups.pop().unwrap_or(0).to_string();
        (groups.iter().rev()).fold(head, |text, group| {
            text + &format!("{:01$}", group, DECIMALS)
        })
    }

    /// The bit that is worth `2^exponent`, as `std::bitset`'s `[exponent]` is. O(1).
    ///
    /// # Panics
    /// If `exponent` is not below the width.
    #[inline]
    #[track_caller]
    pub fn bit(&self, exponent: usize) -> bool {
        self.get(self.place_of(exponent))
    }

    /// Replaces the bit that is worth `2^exponent`. O(1).
    ///
    /// # Panics
    /// If `exponent` is not below the width.
    ///
    /// ```
    /// let mut sums = xor_basis::BitVector::new(10);
    /// sums.set_bit(0, true);
    /// for item in [2, 5] {
    ///     sums |= &sums << item;
    /// }
    /// assert!((0..10).filter(|&sum| sums.bit(sum)).eq([0, 2, 5, 7]));
    /// ```
    #[inline]
    #[track_caller]
    pub fn set_bit(&mut self, exponent: usize, bit: bool) {
        self.set(self.place_of(exponent), bit);
    }

    /// The number of digits without the leading zeros, so 0 for zero. O(width / 64).
    pub fn bit_length(&self) -> usize {
        self.first_one().map_or(0, |place| self.width - place)
    }

    /// Adds zeros or drops digits on the left, as `as` does between unsigned integers: the number
    /// stays the same if it fits. [`resize_right`](Self::resize_right) keeps the places instead.
    /// O(width / 64), for the greater width.
    pub fn resize(&mut self, width: usize) {
        let old_width = self.width;
        if width > old_width {
            self.resize_right(width);
            *self >>= width - old_width;
        } else if width < old_width {
            *self <<= old_width - width;
            self.resize_right(width);
        }
    }

    /// The vector after [`resize`](Self::resize), at the same cost.
    #[must_use]
    pub fn resized(mut self, width: usize) -> Self {
        self.resize(width);
        self
    }

    #[inline]
    #[track_caller]
    fn place_of(&self, exponent: usize) -> usize {
        let exponent = self.checked(exponent);
        self.width - 1 - exponent
    }

    /// The number in base 2^64, lowest digit first and without leading zeros: the form in which
    /// it can grow and shrink in place.
    pub(super) fn limbs(&self) -> Vec<u64> {
        let mut limbs = self.clone().resized(64 * self.words.len()).words;
        limbs.reverse();
        trim(&mut limbs);
        limbs
    }

    pub(super) fn from_limbs(mut limbs: Vec<u64>, width: usize) -> Self {
        limbs.reverse();
        let whole_width = 64 * limbs.len();
        Self::from_words(limbs, whole_width).resized(width)
    }
}

/// Drops the leading zeros.
pub(super) fn trim(limbs: &mut Vec<u64>) {
    while limbs.last() == Some(&0) {
        limbs.pop();
    }
}

pub(super) fn bit_length(limbs: &[u64]) -> usize {
    64 * limbs.len() - limbs.last().map_or(0, |last| last.leading_zeros() as usize)
}

macro_rules! from_unsigned {
    ($($integer:ty),*) => {$(
        /// The number, as wide as its type. O(1).
        impl From<$integer> for BitVector {
            fn from(value: $integer) -> Self {
                BitVector::from_integer(<$integer>::BITS as usize, value)
            }
        }
    )*};
}
from_unsigned!(u8, u16, u32, u64, u128, usize);

/// Compares the numbers, whatever the widths. Of two equal numbers the narrower is less, since
/// they are not equal as vectors. O(width / 64).
impl Ord for BitVector {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.width == other.width {
            return self.words.cmp(&other.words);
        }
        let width = self.width.max(other.width);
        let key = |vector: &Self| (vector.clone().resized(width).words, vector.width);
        key(self).cmp(&key(other))
    }
}

impl PartialOrd for BitVector {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The number modulo `modulus`. O(width / 64). Panics if `modulus` is 0.
impl Rem<u64> for &BitVector {
    type Output = u64;

    #[track_caller]
    fn rem(self, modulus: u64) -> u64 {
        assert!(modulus > 0, "the modulus is 0");
        let mut rest = 0u128;
        for (index, &word) in self.words.iter().enumerate() {
            let count = (self.width - 64 * index).min(64);
            rest = (rest << count | (word >> (64 - count)) as u128) % modulus as u128;
        }
        rest as u64
    }
}

/// As for a reference.
impl Rem<u64> for BitVector {
    type Output = u64;

    #[track_caller]
    fn rem(self, modulus: u64) -> u64 {
        &self % modulus
    }
}

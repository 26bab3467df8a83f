//! Powers of two under a modulus, which is what subset counts come to.

/// `a * b % modulus` without overflow.
#[inline]
pub(crate) fn multiply(a: u64, b: u64, modulus: u64) -> u64 {
    match a.checked_mul(b) {
        Some(product) => product % modulus,
        None => (a as u128 * b as u128 % modulus as u128) as u64,
    }
}

/// `2^exponent` modulo `modulus`. O(log exponent).
///
/// # Panics
/// If `modulus` is 0.
///
/// ```
/// assert_eq!(xor_basis::power_of_two(10, 1000), 24);
/// ```
#[track_caller]
pub fn power_of_two(exponent: u64, modulus: u64) -> u64 {
    assert!(modulus > 0, "the modulus is 0");
    let mut power = 1 % modulus;
    for place in (0..64 - exponent.leading_zeros()).rev() {
        power = multiply(power, power, modulus);
        power = multiply(power, 1 + (exponent >> place & 1), modulus);
    }
    power
}

/// Exponents split into a multiple of this and a remainder, so both tables stay in the cache.
const STRIDE: usize = 1024;

/// [`power_of_two`] for many exponents, each in O(1).
///
/// ```
/// let powers = xor_basis::PowersOfTwo::new(100_000, 1_000_000_007);
/// assert_eq!(powers.get(30), 73_741_817);
/// ```
#[derive(Clone, Debug)]
pub struct PowersOfTwo {
    small: Vec<u64>,
    large: Vec<u64>,
    max: usize,
    modulus: u64,
}

impl PowersOfTwo {
    /// Prepares the exponents `0..=max_exponent`. Time and memory are
    /// O(min(`max_exponent`, 1024) + `max_exponent` / 1024).
    ///
    /// # Panics
    /// If `modulus` is 0.
    #[track_caller]
    pub fn new(max_exponent: usize, modulus: u64) -> Self {
        let table = |factor: u64, len: usize| -> Vec<u64> {
            let next = |&power: &u64| Some(multiply(power, factor, modulus));
            std::iter::successors(Some(1), next).take(len + 1).collect()
        };
        let stride = power_of_two(STRIDE as u64, modulus);
        PowersOfTwo {
            large: table(stride, max_exponent / STRIDE),
            small: table(2, max_exponent.min(STRIDE - 1)),
            max: max_exponent,
            modulus,
        }
    }

    /// The largest exponent that was prepared. O(1).
    pub fn max_exponent(&self) -> usize {
        self.max
    }

    /// The modulus of the powers. O(1).
    pub fn modulus(&self) -> u64 {
        self.modulus
    }

    /// `2^exponent` under the modulus. O(1).
    ///
    /// # Panics
    /// If `exponent` is greater than `max_exponent`.
    #[inline]
    #[track_caller]
    pub fn get(&self, exponent: usize) -> u64 {
        assert!(exponent <= self.max, "the exponent is too large");
        let (large, small) = (self.large[exponent / STRIDE], self.small[exponent % STRIDE]);
        multiply(large, small, self.modulus)
    }
}

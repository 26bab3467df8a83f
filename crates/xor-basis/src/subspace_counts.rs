//! How many subspaces, independent sequences and matrices of a given rank there are.
//!
//! The next of some independent vectors of n bits can be anything outside the span of the i before
//! it, which leaves 2^n − 2^i = 2^i (2^(n − i) − 1) choices. So every count is made of powers of two
//! and of the products (2 − 1)(4 − 1)…(2^n − 1), which do here what factorials do for subsets.

use crate::powers::multiply;
use std::iter::successors;

/// Counts over GF(2), modulo a prime. A count is 0 where there is nothing to count. Each takes
/// O(1), and panics if a number of bits, rows or columns is above `max_dimension`.
///
/// ```
/// let counts = xor_basis::SubspaceCounts::new(100, 998_244_353);
/// assert_eq!(counts.subspaces(4, 2), 35);
/// assert_eq!(counts.independent_sequences(3, 2), 7 * 6);
/// assert_eq!([0, 1, 2, 3].map(|rank| counts.matrices_of_rank(2, 2, rank)), [1, 9, 6, 0]);
/// ```
#[derive(Clone, Debug)]
pub struct SubspaceCounts {
    /// Entry n is (2 − 1)(4 − 1)…(2^n − 1).
    factorials: Vec<u64>,
    inverse_factorials: Vec<u64>,
    /// Entry k is 1 · 2 · 4 · … · 2^(k − 1).
    power_products: Vec<u64>,
    prime: u64,
}

impl SubspaceCounts {
    /// Prepares the dimensions `0..=max_dimension`, in three words each.
    /// O(`max_dimension` + log `prime`).
    ///
    /// # Panics
    /// If 2^i is 1 modulo `prime` for some i in `1..=max_dimension`, since the counts divide by
    /// 2^i − 1. A modulus that is not prime gives either a panic or the right counts.
    #[track_caller]
    pub fn new(max_dimension: usize, prime: u64) -> Self {
        assert!(prime > 1, "{} is not prime", prime);
        let times = |a, b| multiply(a, b, prime);
        let table = || vec![1; max_dimension.saturating_add(1)];
        let (mut factorials, mut power_products, mut power) = (table(), table(), 1);
        // Until the pass below, entry i holds the factor 2^(i + 1) − 1.
        let mut inverse_factorials = table();
        for i in 0..max_dimension {
            power_products[i + 1] = times(power_products[i], power);
            power = times(power, 2);
            assert!(power != 1, "2^{} is 1 modulo {}", i + 1, prime);
            inverse_factorials[i] = power.checked_sub(1).unwrap_or(prime - 1);
            factorials[i + 1] = times(factorials[i], inverse_factorials[i]);
        }
        // By Fermat's little theorem, the inverse of x is x^(prime − 2).
        let last = factorials[max_dimension];
        let squares = successors(Some(last), |&square| Some(times(square, square)));
        let factors = squares.zip(0..64).filter(|x| (prime - 2) >> x.1 & 1 == 1);
        let inverse = factors.map(|(square, _)| square).fold(1, times);
        assert!(times(last, inverse) == 1, "{} is not prime", prime);
        inverse_factorials[max_dimension] = inverse;
        for i in (0..max_dimension).rev() {
            inverse_factorials[i] = times(inverse_factorials[i], inverse_factorials[i + 1]);
        }
        SubspaceCounts {
            factorials,
            inverse_factorials,
            power_products,
            prime,
        }
    }

    /// How many different spans of rank `k` the vectors of `n` bits have.
    #[track_caller]
    pub fn subspaces(&self, n: usize, k: usize) -> u64 {
        self.falling_product(n, k, &self.inverse_factorials)
    }

    /// How many sequences of `k` vectors of `n` bits are independent.
    #[track_caller]
    pub fn independent_sequences(&self, n: usize, k: usize) -> u64 {
        self.falling_product(n, k, &self.power_products)
    }

    /// How many matrices of this shape have this `rank`.
    #[track_caller]
    pub fn matrices_of_rank(&self, rows: usize, columns: usize, rank: usize) -> u64 {
        // Choose the span of the rows, and then each row's coordinates in it. Those coordinates
        // are `rank` independent columns.
        let spans = self.subspaces(columns, rank);
        multiply(spans, self.independent_sequences(rows, rank), self.prime)
    }

    /// The `k` factors from 2^n − 1 downwards, times `scales[k]`.
    #[track_caller]
    fn falling_product(&self, n: usize, k: usize, scales: &[u64]) -> u64 {
        let max = self.factorials.len() - 1;
        assert!(n <= max, "dimension {} is above the maximum, {}", n, max);
        let times = |a, b| multiply(a, b, self.prime);
        n.checked_sub(k).map_or(0, |rest| {
            let product = times(self.factorials[n], self.inverse_factorials[rest]);
            times(product, scales[k])
        })
    }
}

//! The Walsh–Hadamard transform, which does for XOR what the Fourier transform does for sums.

use std::num::Wrapping;
use std::ops::{Add, Mul, Sub};

/// Replaces entry `i` by the sum of all entries `j`, each negated if `i & j` has an odd number
/// of set bits. Done twice, it multiplies every entry by the length. O(n log n).
///
/// `T` may be a signed or wrapping integer, or a modular type of your own.
///
/// # Panics
/// If the length is not a power of two, or where `T`'s arithmetic does.
///
/// ```
/// let mut entries = [1, 2, 3, 4];
/// xor_basis::walsh_hadamard(&mut entries);
/// assert_eq!(entries, [10, -2, -4, 0]);
/// ```
#[track_caller]
pub fn walsh_hadamard<T: Copy + Add<Output = T> + Sub<Output = T>>(entries: &mut [T]) {
    let len = entries.len();
    assert!(len.is_power_of_two(), "{} is not a power of two", len);
    if let [a, b, c, d] = *entries {
        let (sums, differences) = ((a + b, c + d), (a - b, c - d));
        entries[0] = sums.0 + sums.1;
        entries[1] = differences.0 + differences.1;
        entries[2] = sums.0 - sums.1;
        entries[3] = differences.0 - differences.1;
    } else if len > 1 {
        // Finishing each half first keeps most of the work in the cache.
        let (low, high) = entries.split_at_mut(len / 2);
        walsh_hadamard(low);
        walsh_hadamard(high);
        for (low, high) in low.iter_mut().zip(high) {
            let difference = *low - *high;
            *low = *low + *high;
            *high = difference;
        }
    }
}

/// Entry `k` of the result is the exact sum of `left[i] * right[j]` over `i ^ j == k`. Its length
/// is the least power of two that holds both inputs. O(n log n).
///
/// # Panics
/// If the largest entry of `left` times the sum of `right` exceeds `u64::MAX`.
///
/// ```
/// assert_eq!(xor_basis::xor_convolution(&[1, 2], &[0, 1, 10]), [2, 1, 10, 20]);
/// ```
#[track_caller]
pub fn xor_convolution(left: &[u64], right: &[u64]) -> Vec<u64> {
    let len = left.len().max(right.len()).next_power_of_two();
    let largest = left.iter().max().map_or(0, |&entry| entry as u128);
    let bound = largest.saturating_mul(right.iter().map(|&entry| entry as u128).sum());
    assert!(bound <= u64::MAX as u128, "the result may overflow");
    // The transforms leave each entry `len` times too large, which may need the wider type.
    let shift = len.trailing_zeros();
    if bound << shift <= u64::MAX as u128 {
        let scaled = scaled_convolution(left, right, len, Wrapping);
        scaled.into_iter().map(|entry| entry.0 >> shift).collect()
    } else {
        let scaled = scaled_convolution(left, right, len, |entry| Wrapping(entry as u128));
        let entries = scaled.into_iter().map(|entry| (entry.0 >> shift) as u64);
        entries.collect()
    }
}

fn scaled_convolution<T>(left: &[u64], right: &[u64], len: usize, lift: fn(u64) -> T) -> Vec<T>
where
    T: Copy + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    let [mut product, factors] = [left, right].map(|entries| {
        let mut lifted: Vec<T> = entries.iter().map(|&entry| lift(entry)).collect();
        lifted.resize(len, lift(0));
        walsh_hadamard(&mut lifted);
        lifted
    });
    for (entry, factor) in product.iter_mut().zip(factors) {
        *entry = *entry * factor;
    }
    walsh_hadamard(&mut product);
    product
}

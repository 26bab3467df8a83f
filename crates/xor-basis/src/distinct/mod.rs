//! Counting distinct values, to compare a set with its span.

#[cfg(not(feature = "small"))]
mod filter;

/// How many different values `values` holds. O(n) on typical input and O(n log n) at worst, with
/// no hash table for an adversary to flood. O(n) memory. With the feature `small` it always sorts.
///
/// ```
/// assert_eq!(xor_basis::count_distinct(&[8, 6, 8]), 2);
/// ```
pub fn count_distinct(values: &[u64]) -> usize {
    #[cfg(not(feature = "small"))]
    let mut sorted = filter::possible_repeats(values);
    #[cfg(feature = "small")]
    let mut sorted = values.to_vec();
    sorted.sort_unstable();
    values.len() - sorted.windows(2).filter(|pair| pair[0] == pair[1]).count()
}

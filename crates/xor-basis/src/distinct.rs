//! Counting distinct values, to compare a set with its span.

/// How many different values `values` holds. O(n log n) at worst, with no hash table for an
/// adversary to flood. O(n) memory.
///
/// ```
/// assert_eq!(xor_basis::count_distinct(&[8, 6, 8]), 2);
/// ```
pub fn count_distinct(values: &[u64]) -> usize {
    let mut sorted = crate::fast::distinct::possible_repeats(values);
    sorted.sort_unstable();
    values.len() - sorted.windows(2).filter(|pair| pair[0] == pair[1]).count()
}

//! Counting distinct values, to compare a set with its span.

/// How many different values `values` holds. O(n log n) at worst, with no hash table for an
/// adversary to flood. O(n) memory.
///
/// ```
/// assert_eq!(xor_basis::count_distinct(&[8, 6, 8]), 2);
/// ```
pub fn count_distinct(values: &[u64]) -> usize {
    // Values that are in order already need no copy.
    let mut sorted = std::borrow::Cow::from(values);
    if values.windows(2).any(|pair| pair[0] > pair[1]) {
        sorted.to_mut().sort_unstable();
    }
    values.len() - sorted.windows(2).filter(|pair| pair[0] == pair[1]).count()
}

//! Counting distinct values, to compare a set with its span.

/// How many different values `values` holds. O(n log n) at worst, with no hash table for an
/// adversary to flood. O(n) memory.
///
/// ```
/// assert_eq!(xor_basis::count_distinct(&[8, 6, 8]), 2);
/// ```
pub fn count_distinct(values: &[u64]) -> usize {
    // Values that ascend need no copy.
    if values.windows(2).all(|pair| pair[0] < pair[1]) {
        return values.len();
    }
    let mut sorted = values.to_vec();
    sorted.sort_unstable();
    sorted.dedup();
    sorted.len()
}

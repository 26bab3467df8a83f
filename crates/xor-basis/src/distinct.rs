//! Counting distinct values, to compare a set with its span.

/// How many different values `values` holds. O(n) on typical input and O(n log n) at worst, with
/// no hash table for an adversary to flood. O(n) memory.
///
/// ```
/// assert_eq!(xor_basis::count_distinct(&[8, 6, 8]), 2);
/// ```
pub fn count_distinct(values: &[u64]) -> usize {
    // A Bloom filter picks out the few values that may have come before. A second one finds all
    // their copies, and only those are sorted.
    let mut seen = Filter::new(values.len() / 8);
    let suspects: Vec<&u64> = values.iter().filter(|&&value| seen.insert(value)).collect();
    let mut wanted = Filter::new(suspects.len());
    for &value in suspects {
        wanted.insert(value);
    }
    let mut copies: Vec<u64> = values
        .iter()
        .copied()
        .filter(|&value| wanted.may_hold(value))
        .collect();
    copies.sort_unstable();
    let others = values.len() - copies.len();
    copies.dedup();
    others + copies.len()
}

/// Each value sets three bits of one word.
struct Filter(Vec<u64>);

impl Filter {
    fn new(words: usize) -> Self {
        Filter(vec![0; words + 1])
    }

    #[inline]
    fn locate(&self, value: u64) -> (usize, u64) {
        let product = value as u128 * 0x9e37_79b9_7f4a_7c15;
        let hash = (product ^ product >> 64) as u64;
        let bits = 1 << (hash % 64) | 1 << ((hash >> 6) % 64) | 1 << ((hash >> 12) % 64);
        (((hash as u128 * self.0.len() as u128) >> 64) as usize, bits)
    }

    #[inline]
    fn may_hold(&self, value: u64) -> bool {
        let (word, bits) = self.locate(value);
        self.0[word] & bits == bits
    }

    /// Returns whether the value may have been there already.
    #[inline]
    fn insert(&mut self, value: u64) -> bool {
        let ((word, bits), held) = (self.locate(value), self.may_hold(value));
        self.0[word] |= bits;
        held
    }
}

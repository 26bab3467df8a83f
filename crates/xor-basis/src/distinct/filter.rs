//! Bloom filters, which set aside the values that surely occur once.

/// With so many values to a word, one or two in a hundred are suspected wrongly.
const VALUES_PER_WORD: usize = 8;
/// 2^64 divided by the golden ratio: its multiples spread evenly.
const SPREADER: u128 = 0x9e37_79b9_7f4a_7c15;

/// All copies of each value that repeats, and a few other values.
pub(super) fn possible_repeats(values: &[u64]) -> Vec<u64> {
    // One filter picks out the values that may have come before. Another finds all their copies.
    let mut seen = Filter::new(values.len() / VALUES_PER_WORD);
    let suspects = select(values, |value| seen.insert(value));
    let mut wanted = Filter::new(suspects.len());
    for value in suspects {
        wanted.insert(value);
    }
    select(values, |value| wanted.may_hold(value))
}

/// The values that pass `test`. No branch waits for a result, so that cache misses overlap.
#[inline]
fn select(values: &[u64], mut test: impl FnMut(u64) -> bool) -> Vec<u64> {
    const BLOCK: usize = 256;
    let (mut selected, mut passed) = (Vec::new(), [0; BLOCK]);
    for block in values.chunks(BLOCK) {
        let mut count = 0;
        for &value in block {
            passed[count % BLOCK] = value;
            count += test(value) as usize;
        }
        selected.extend_from_slice(&passed[..count]);
    }
    selected
}

/// Each value sets three bits of one word.
struct Filter(Vec<u64>);

impl Filter {
    fn new(words: usize) -> Self {
        Filter(vec![0; words + 1])
    }

    /// The index of the word, from the top of a hash, and the three bits, from its bottom.
    #[inline]
    fn locate(&self, value: u64) -> (usize, u64) {
        let product = value as u128 * SPREADER;
        let hash = (product ^ product >> 64) as u64;
        let bits = 1 << (hash % 64) | 1 << (hash / 64 % 64) | 1 << (hash / 64 / 64 % 64);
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

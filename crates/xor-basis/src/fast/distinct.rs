//! Bloom filters, which set aside the values that surely occur once.

use std::cmp::Ordering;

/// With so many values to a word, about two in a hundred are suspected wrongly.
const VALUES_PER_WORD: usize = 8;
/// 2^64 divided by the golden ratio: the top bits of its multiples spread evenly.
const SPREADER: u64 = 0x9e37_79b9_7f4a_7c15;
/// So many bits name a place in a word.
const PLACE_BITS: u32 = 6;
/// So few values are sorted as quickly.
const FEW: usize = 64;
/// Once one value in so many is a suspect, the filters would save too little.
const VALUES_PER_SUSPECT: usize = 8;

/// All copies of each value that repeats, and perhaps other values.
pub(crate) fn possible_repeats(values: &[u64]) -> Vec<u64> {
    if values.windows(2).all(|pair| pair[0] < pair[1]) {
        return Vec::new();
    }
    // The sort takes values that are in order, either way, in one pass.
    let is_level = |sign| values.windows(2).all(|pair| pair[0].cmp(&pair[1]) != sign);
    if values.len() < FEW || is_level(Ordering::Less) || is_level(Ordering::Greater) {
        return values.to_vec();
    }
    // One filter picks out the values that may have come before. Another finds all their copies.
    let mut seen = Filter::new(values.len() / VALUES_PER_WORD);
    let mut suspects = Vec::new();
    for &value in values {
        if seen.insert(value) {
            if suspects.len() > values.len() / VALUES_PER_SUSPECT {
                return values.to_vec();
            }
            suspects.push(value);
        }
    }
    let mut wanted = Filter::new(suspects.len());
    for value in suspects {
        wanted.insert(value);
    }
    let mut copies = Vec::new();
    for &value in values {
        if wanted.may_hold(value) {
            copies.push(value);
        }
    }
    copies
}

/// Each value sets two bits of one word.
struct Filter {
    words: Vec<u64>,
    /// How many of a hash's low bits are not needed.
    spare_bits: u32,
}

impl Filter {
    fn new(least_words: usize) -> Self {
        let len = least_words.next_power_of_two();
        Filter {
            words: vec![0; len],
            spare_bits: u64::BITS - len.trailing_zeros() - 2 * PLACE_BITS,
        }
    }

    /// The index of the word, and the two bits.
    #[inline]
    fn locate(&self, value: u64) -> (usize, u64) {
        let hash = value.wrapping_mul(SPREADER) >> self.spare_bits;
        let bits = 1 << (hash % 64) | 1 << ((hash >> PLACE_BITS) % 64);
        ((hash >> (2 * PLACE_BITS)) as usize, bits)
    }

    #[inline]
    fn may_hold(&self, value: u64) -> bool {
        let (word, bits) = self.locate(value);
        self.words[word] & bits == bits
    }

    /// Returns whether the value may have been there already.
    #[inline]
    fn insert(&mut self, value: u64) -> bool {
        let ((word, bits), held) = (self.locate(value), self.may_hold(value));
        self.words[word] |= bits;
        held
    }
}

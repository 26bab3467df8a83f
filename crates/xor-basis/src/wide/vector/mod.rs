//! A vector over GF(2) of any width.

pub(super) mod digits;
mod number;
mod operators;
mod polynomial;

use std::iter::FromIterator;

/// A row of bits, packed 64 to a word: C++'s `std::bitset`, at a width chosen at run time.
///
/// # Which end is which
/// A vector is the binary number that it prints as, so **the left end is the most significant**.
/// `<<` doubles it, [`resize`](Self::resize) adds or drops digits on the left, and `<` compares
/// numbers, all as for an integer. A bit has two addresses:
///
/// | Address | Counts from | Used by |
/// |---|---|---|
/// | *place* | the left, as in a string or a row of a matrix | [`get`](Self::get), [`set`](Self::set), [`flip`](Self::flip), [`ones`](Self::ones), [`first_one`](Self::first_one), [`last_one`](Self::last_one), `collect` |
/// | *exponent* | the right, as `std::bitset`'s `[i]` does | [`bit`](Self::bit), [`set_bit`](Self::set_bit), [`bit_length`](Self::bit_length) |
///
/// ```
/// use xor_basis::BitVector;
///
/// let mut vector = BitVector::from_digits("0110");
/// vector.set(0, true);
/// vector ^= &BitVector::from_digits("0011");
/// assert_eq!(vector.to_string(), "1101");
/// assert_eq!(vector.to_integer(), Some(13));
/// assert!(vector.ones().eq([0, 1, 3]));
/// assert_eq!((vector.get(1), vector.bit(1)), (true, false));
/// assert_eq!((&vector << 1).to_string(), "1010");
/// assert_eq!(format!("{0} {0:b}", vector >> 2), "0011 11");
/// ```
///
/// `^`, `&` and `|` take vectors or references, and panic if the widths differ. So do `&=` and `|=`,
/// while `^=` takes a reference: `v ^= &(&v << 13)`. Vectors of different widths are never equal.
/// There is no `v[i]`, since it could mean either address.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct BitVector {
    /// Place 0 is the highest bit of the first word. Bits past the width are zero.
    pub(super) words: Vec<u64>,
    width: usize,
}

impl BitVector {
    /// The zero vector of `width` bits. O(width / 64).
    pub fn new(width: usize) -> Self {
        let words = vec![0; (width + 63) / 64];
        BitVector { words, width }
    }

    /// The vector of `width` bits that has ones at `places`, which may repeat. O(width / 64), and
    /// O(1) per place.
    ///
    /// # Panics
    /// If a place is not below the width.
    #[track_caller]
    pub fn from_ones(width: usize, places: impl IntoIterator<Item = usize>) -> Self {
        let mut vector = Self::new(width);
        for place in places {
            vector.set(place, true);
        }
        vector
    }

    /// The number of bits. O(1).
    pub fn width(&self) -> usize {
        self.width
    }

    /// The bit at `place`, counted from the left. O(1).
    ///
    /// # Panics
    /// If `place` is not below the width.
    #[inline]
    #[track_caller]
    pub fn get(&self, place: usize) -> bool {
        self.words[self.checked(place) / 64] & mask_of(place) != 0
    }

    /// Replaces the bit at `place`, counted from the left. O(1).
    ///
    /// # Panics
    /// If `place` is not below the width.
    #[inline]
    #[track_caller]
    pub fn set(&mut self, place: usize, bit: bool) {
        let differs = self.get(place) != bit;
        self.words[place / 64] ^= mask_of(place) * differs as u64;
    }

    /// Inverts the bit at `place`, counted from the left. `!` inverts them all. O(1).
    ///
    /// # Panics
    /// If `place` is not below the width.
    #[inline]
    #[track_caller]
    pub fn flip(&mut self, place: usize) {
        let index = self.checked(place) / 64;
        self.words[index] ^= mask_of(place);
    }

    /// Sets every bit to `bit`. O(width / 64).
    pub fn fill(&mut self, bit: bool) {
        self.words.fill(if bit { !0 } else { 0 });
        self.clear_padding();
    }

    /// Whether no bit is set. O(width / 64).
    pub fn is_zero(&self) -> bool {
        self.words.iter().all(|&word| word == 0)
    }

    /// The number of set bits. O(width / 64).
    pub fn count_ones(&self) -> usize {
        let counts = self.words.iter().map(|word| word.count_ones() as usize);
        counts.sum()
    }

    /// The dot product over GF(2): whether the two share an odd number of ones. O(width / 64).
    ///
    /// # Panics
    /// If `other` has another width.
    #[track_caller]
    pub fn dot(&self, other: &Self) -> bool {
        assert_width(self.width, other.width);
        dot(&self.words, &other.words)
    }

    /// The place of the leftmost one, which is the most significant. O(width / 64).
    pub fn first_one(&self) -> Option<usize> {
        let index = self.words.iter().position(|&word| word != 0)?;
        Some(64 * index + self.words[index].leading_zeros() as usize)
    }

    /// The place of the rightmost one, which is the least significant. O(width / 64).
    pub fn last_one(&self) -> Option<usize> {
        let index = self.words.iter().rposition(|&word| word != 0)?;
        Some(64 * index + 63 - self.words[index].trailing_zeros() as usize)
    }

    /// The places of the ones, from the left. O(width / 64) in all, and O(1) per one.
    pub fn ones(&self) -> impl DoubleEndedIterator<Item = usize> + Clone + '_ {
        let words = self.words.iter().enumerate();
        words.flat_map(|(index, &word)| Ones(word).map(move |offset| 64 * index + offset))
    }

    /// Every bit, from the left. O(1) per bit.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = bool> + ExactSizeIterator + Clone + '_ {
        (0..self.width).map(move |place| self.get(place))
    }

    /// Appends `bit` on the right, so that every other bit keeps its place. O(1), amortised.
    #[inline]
    pub fn push(&mut self, bit: bool) {
        self.words.resize(self.width / 64 + 1, 0);
        self.words[self.width / 64] |= mask_of(self.width) * bit as u64;
        self.width += 1;
    }

    /// Adds zeros or drops bits on the right, so that every bit keeps its place.
    /// [`resize`](Self::resize) keeps the number instead. O(width / 64).
    pub fn resize_right(&mut self, width: usize) {
        self.words.resize((width + 63) / 64, 0);
        self.width = width;
        self.clear_padding();
    }

    /// The vector of the first `width` bits of `words`, with zeros if they run out.
    pub(super) fn from_words(words: Vec<u64>, width: usize) -> Self {
        let mut vector = BitVector { words, width };
        vector.resize_right(width);
        vector
    }

    /// Zeroes the bits of the last word that lie past the width.
    fn clear_padding(&mut self) {
        let padding = 64 * self.words.len() - self.width;
        if let Some(last) = self.words.last_mut() {
            *last &= !0 << padding;
        }
    }

    #[inline]
    #[track_caller]
    fn checked(&self, index: usize) -> usize {
        assert!(index < self.width, "no bit {} in 0..{}", index, self.width);
        index
    }
}

#[inline]
#[track_caller]
pub(super) fn assert_width(expected: usize, found: usize) {
    let fits = expected == found;
    assert!(fits, "expected width {}, found width {}", expected, found);
}

/// Whether the words share an odd number of ones, as far as both go.
#[inline]
pub(super) fn dot(a: &[u64], b: &[u64]) -> bool {
    let shared = a.iter().zip(b).fold(0, |sum, (a, b)| sum ^ (a & b));
    shared.count_ones() % 2 == 1
}

/// The bit that stands for `place` within its word.
#[inline]
pub(super) fn mask_of(place: usize) -> u64 {
    1 << 63 >> (place % 64)
}

/// The places of the ones of a word.
#[derive(Clone)]
pub(super) struct Ones(pub(super) u64);

impl Iterator for Ones {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let place = (self.0 != 0).then(|| self.0.leading_zeros() as usize)?;
        self.0 ^= mask_of(place);
        Some(place)
    }
}

impl DoubleEndedIterator for Ones {
    #[inline]
    fn next_back(&mut self) -> Option<usize> {
        let place = (self.0 != 0).then(|| 63 - self.0.trailing_zeros() as usize)?;
        self.0 &= self.0 - 1;
        Some(place)
    }
}

/// Appends the bits on the right. O(1) per bit.
impl Extend<bool> for BitVector {
    fn extend<I: IntoIterator<Item = bool>>(&mut self, bits: I) {
        bits.into_iter().for_each(|bit| self.push(bit));
    }
}

/// The vector of the bits, from the left. O(width).
impl FromIterator<bool> for BitVector {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let mut vector = Self::new(0);
        vector.extend(bits);
        vector
    }
}

//! A basis of wide vectors, built one vector at a time.

use super::{assert_width, BitVector};

#[derive(Clone, Debug)]
struct Row {
    bits: BitVector,
    /// The first set bit. No later row has it.
    pivot: usize,
    /// The row is the inserted vector with this index…
    index: usize,
    /// …plus the earlier rows that are marked here.
    used: BitVector,
}

/// What [`WitnessBasis`](crate::WitnessBasis) is for words, for vectors of any one width.
/// Memory is O(rank · width / 64). For all vectors at once, [`BitMatrix`](crate::BitMatrix) is
/// quicker.
///
/// ```
/// use xor_basis::{BitVector, WideBasis};
///
/// let mut basis = WideBasis::new(3);
/// let grew = ["110", "110", "011"].map(|row| basis.insert(&BitVector::from_digits(row)));
/// assert_eq!((grew, basis.rank()), ([true, false, true], 2));
/// assert_eq!(basis.witness(&BitVector::from_digits("101")), Some(vec![0, 2]));
/// ```
#[derive(Clone, Debug)]
pub struct WideBasis {
    width: usize,
    rows: Vec<Row>,
    inserted: usize,
}

impl WideBasis {
    /// The basis of the span {0}, for vectors of `width` bits. O(1).
    pub fn new(width: usize) -> Self {
        WideBasis {
            width,
            rows: Vec::new(),
            inserted: 0,
        }
    }

    /// Adds `value` to the span, and returns whether the rank grew. O(rank · width / 64).
    ///
    /// # Panics
    /// If `value` has another width.
    pub fn insert(&mut self, value: &BitVector) -> bool {
        let (bits, used) = self.reduce(value);
        let (first_one, index) = (bits.first_one(), self.inserted);
        self.inserted += 1;
        self.rows.extend(first_one.map(|pivot| Row {
            bits,
            pivot,
            index,
            used,
        }));
        first_one.is_some()
    }

    /// The number of independent vectors inserted. O(1).
    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Whether some subset, perhaps the empty one, XORs to `value`. O(rank · width / 64).
    ///
    /// # Panics
    /// If `value` has another width.
    pub fn contains(&self, value: &BitVector) -> bool {
        self.reduce(value).0.first_one().is_none()
    }

    /// The ascending indices, in order of insertion from 0, of some inserted vectors that XOR to
    /// `target`, or `None` if none do. O(rank · width / 64).
    ///
    /// # Panics
    /// If `target` has another width.
    pub fn witness(&self, target: &BitVector) -> Option<Vec<usize>> {
        let (rest, mut used) = self.reduce(target);
        if rest.first_one().is_some() {
            return None;
        }
        // From the last row back, trade each row for its vector and the rows it was made with.
        let mut indices = Vec::new();
        for (place, row) in self.rows.iter().enumerate().rev() {
            if used.get(place) {
                indices.push(row.index);
                for (word, earlier) in used.words.iter_mut().zip(&row.used.words) {
                    *word ^= earlier;
                }
            }
        }
        indices.reverse();
        Some(indices)
    }

    /// `value` with every pivot cleared, and the rows that did it.
    fn reduce(&self, value: &BitVector) -> (BitVector, BitVector) {
        assert_width(self.width, value.width());
        let (mut rest, mut used) = (value.clone(), BitVector::new(self.rank()));
        for (place, row) in self.rows.iter().enumerate() {
            if rest.get(row.pivot) {
                rest ^= &row.bits;
                used.set(place, true);
            }
        }
        (rest, used)
    }
}

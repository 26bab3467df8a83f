//! A matrix over GF(2), and the linear systems it stands for.

mod echelon;
mod four_russians;

use super::{assert_width, BitVector};
use echelon::Echelon;

/// A matrix over GF(2), built row by row. It takes one bit per entry, whatever its shape.
///
/// Below, *E* is the cost of elimination: O(height · width · (1 + rank / 512)). With AVX2 it is
/// about a quarter of that, since one step adds eight rows to 256 columns.
///
/// ```
/// use xor_basis::{BitMatrix, BitVector};
///
/// let mut matrix = BitMatrix::new(3);
/// matrix.push_digits("110");
/// matrix.push_digits("011");
/// assert_eq!((matrix.height(), matrix.width(), matrix.rank()), (2, 3, 2));
/// assert_eq!(matrix.solve(&BitVector::from_digits("01")).unwrap().to_string(), "110");
/// assert!(matrix.null_space().eq([BitVector::from_digits("111")]));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BitMatrix {
    /// Row after row, without padding.
    entries: BitVector,
    height: usize,
    width: usize,
}

impl BitMatrix {
    /// A matrix with `width` columns and no rows yet. O(1).
    pub fn new(width: usize) -> Self {
        BitMatrix {
            entries: BitVector::new(0),
            height: 0,
            width,
        }
    }

    /// The number of rows. O(1).
    pub fn height(&self) -> usize {
        self.height
    }

    /// The number of columns. O(1).
    pub fn width(&self) -> usize {
        self.width
    }

    /// Appends `row`. O(width / 64), amortised.
    ///
    /// # Panics
    /// If `row` has another width.
    pub fn push(&mut self, row: &BitVector) {
        assert_width(self.width, row.width());
        self.entries
            .push_words(row.words.iter().copied(), self.width);
        self.height += 1;
    }

    /// Appends the row that `digits` spells, without allocating a vector for it. O(width),
    /// amortised.
    ///
    /// # Panics
    /// If `digits` has another width, or a character that is not `0` or `1`.
    #[inline]
    pub fn push_digits(&mut self, digits: &str) {
        assert_width(self.width, digits.len());
        self.entries.push_digits(digits);
        self.height += 1;
    }

    /// The rows, from the top. O(width / 64) per row.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = BitVector> + ExactSizeIterator + '_ {
        (0..self.height).map(move |index| {
            let mut row = BitVector::new(0);
            row.push_words(self.row_words(index), self.width);
            row
        })
    }

    /// The number of independent rows. Costs *E*.
    pub fn rank(&self) -> usize {
        self.echelon().pivots.len()
    }

    /// The reduced echelon form, without its zero rows: the first set bits move right from row to
    /// row, and each is alone in its column. Costs *E*.
    pub fn reduced(&self) -> Self {
        let echelon = self.echelon().reduced();
        let mut reduced = Self::new(self.width);
        reduced.height = echelon.pivots.len();
        for row in 0..reduced.height {
            let words = (0..(self.width + 63) / 64).map(|panel| echelon.word(row, panel));
            reduced.entries.push_words(words, self.width);
        }
        reduced
    }

    /// Some `x` with `A x = b`, where `A` is this matrix, or `None` if there is none. The others
    /// differ from it by the [null space](Self::null_space). Costs *E*.
    ///
    /// # Panics
    /// If `b` does not have one bit per row.
    pub fn solve(&self, b: &BitVector) -> Option<BitVector> {
        assert_width(self.height, b.width());
        // `b` joins the matrix as a last column, in a word of its own.
        let last = (self.width + 63) / 64 * 64;
        let row = |row| self.row_words(row).chain([(b.get(row) as u64) << 63]);
        let echelon = Echelon::new(self.height, last + 1, row).reduced();
        if echelon.pivots.last() == Some(&last) {
            return None;
        }
        Some(self.pivot_values(&echelon, last))
    }

    /// A basis of the vectors `x` with `A x = 0`: width − rank of them. Costs *E* to start, then
    /// O(rank + width / 64) per vector.
    pub fn null_space(&self) -> impl ExactSizeIterator<Item = BitVector> + '_ {
        let echelon = self.echelon().reduced();
        let mut pivots_passed = 0;
        (0..self.width - echelon.pivots.len()).map(move |free_passed| {
            while echelon.pivots.get(pivots_passed) == Some(&(free_passed + pivots_passed)) {
                pivots_passed += 1;
            }
            let mut vector = self.pivot_values(&echelon, free_passed + pivots_passed);
            vector.set(free_passed + pivots_passed, true);
            vector
        })
    }

    /// The choice of pivot columns that adds up to `column` of a reduced form.
    fn pivot_values(&self, reduced: &Echelon, column: usize) -> BitVector {
        let mut vector = BitVector::new(self.width);
        for (row, &pivot) in reduced.pivots.iter().enumerate() {
            vector.set(pivot, reduced.get(row, column));
        }
        vector
    }

    fn echelon(&self) -> Echelon {
        Echelon::new(self.height, self.width, |row| self.row_words(row))
    }

    #[inline]
    fn row_words(&self, row: usize) -> impl Iterator<Item = u64> + '_ {
        self.entries.slice(row * self.width, self.width)
    }
}

//! A basis of wide vectors, built one vector at a time.

mod combine;
mod counting;
mod order;
mod undo;

use super::pivot_rows::{PivotRows, Work};
use super::BitVector;
use std::borrow::Borrow;
use std::iter::FromIterator;
use undo::Stamp;
pub use undo::WideCheckpoint;

/// Where a row came from.
#[derive(Clone)]
struct Origin {
    /// The row is the inserted vector with this index…
    index: usize,
    /// …plus the earlier rows that are marked here.
    used: BitVector,
    stamp: Stamp,
}

/// What [`Basis`](crate::Basis) and [`WitnessBasis`](crate::WitnessBasis) are for words, for
/// vectors of any one width. Vectors compare as numbers, with the left end most significant.
///
/// Below, *R* is the cost of reducing one vector: O((1 + rank) · width / 64), as is the memory.
/// For all vectors at once, [`BitMatrix`](crate::BitMatrix) is quicker.
///
/// ```
/// use xor_basis::{BitVector, WideBasis};
///
/// let mut basis = WideBasis::new(3);
/// let grew = ["110", "110", "011"].map(|row| basis.insert(&BitVector::from_digits(row)));
/// assert_eq!((grew, basis.rank()), ([true, false, true], 2));
/// assert_eq!(basis.witness(&BitVector::from_digits("101")), Some(vec![0, 2]));
/// assert_eq!(basis.maximize(&BitVector::new(3)).to_string(), "110");
/// ```
///
/// `default` and `collect` take the width from the first vector inserted. Until there is one,
/// a query may have any width. Two bases are equal, and hash alike, when their spans are equal.
#[derive(Clone, Default)]
pub struct WideBasis {
    pub(super) rows: PivotRows,
    origins: Vec<Origin>,
    /// Merges can double it again and again, so it stops at `usize::MAX`.
    inserted: usize,
    stamp: Stamp,
}

impl WideBasis {
    /// The basis of the span {0}, for vectors of `width` bits. O(1).
    pub fn new(width: usize) -> Self {
        Self::of_width(Some(width))
    }

    pub(super) fn of_width(width: Option<usize>) -> Self {
        let rows = PivotRows::new(width);
        WideBasis {
            rows,
            ..Self::default()
        }
    }

    /// The width of the vectors, or 0 while it is not settled. O(1).
    pub fn width(&self) -> usize {
        self.rows.width.unwrap_or(0)
    }

    /// Adds `value` to the span, and returns whether the rank grew. Costs *R*.
    ///
    /// # Panics
    /// If `value` has another width.
    #[track_caller]
    pub fn insert(&mut self, value: &BitVector) -> bool {
        let (mut rest, index) = (self.rows.start(value), self.inserted);
        self.rows.width = Some(value.width());
        self.inserted = index.saturating_add(1);
        if self.rank() == self.width() {
            return false;
        }
        let mut used = BitVector::new(self.rank());
        let pivot = self.reduce(&mut rest, |row| used.flip(row));
        if let Some(pivot) = pivot {
            self.rows.push(rest, pivot);
            let stamp = Stamp::default();
            self.origins.push(Origin { index, used, stamp });
        }
        pivot.is_some()
    }

    /// The number of independent vectors inserted: the dimension of the span. O(1).
    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Forgets every vector, and keeps the width. O(rank).
    pub fn clear(&mut self) {
        self.rows.truncate(0);
        self.origins.clear();
        self.inserted = 0;
    }

    /// Whether some subset, perhaps the empty one, XORs to `value`. Costs *R*.
    ///
    /// # Panics
    /// If `value` has another width.
    #[track_caller]
    pub fn contains(&self, value: &BitVector) -> bool {
        self.reduce(&mut self.rows.start(value), |_| {}).is_none()
    }

    /// The least `start ^ v` over the vectors `v` of the span. Costs *R*.
    ///
    /// # Panics
    /// If `start` has another width.
    #[track_caller]
    pub fn minimize(&self, start: &BitVector) -> BitVector {
        let mut rest = self.rows.start(start);
        for panel in 0..rest.len() {
            let pivots = self.rows.pivots_in(panel);
            self.rows.clear_pivots(&mut rest, panel, pivots, |_| {});
        }
        rest.into_vector()
    }

    /// The greatest `start ^ v` over the vectors `v` of the span, so from a zero vector it is the
    /// largest subset XOR. Costs *R*.
    ///
    /// # Panics
    /// If `start` has another width.
    #[track_caller]
    pub fn maximize(&self, start: &BitVector) -> BitVector {
        // Flipping every bit reverses the order.
        !self.minimize(&!start)
    }

    /// The ascending indices, in order of insertion from 0, of some inserted vectors that XOR to
    /// `target`, or `None` if none do. Costs *R*.
    ///
    /// # Panics
    /// If `target` has another width, or where [`len`](Self::len) does.
    #[track_caller]
    pub fn witness(&self, target: &BitVector) -> Option<Vec<usize>> {
        let (mut rest, mut used) = (self.rows.start(target), BitVector::new(self.rank()));
        if self.reduce(&mut rest, |row| used.flip(row)).is_some() {
            return None;
        }
        self.assert_countable();
        // From the last row back, trade each row for its vector and the rows it was made with.
        let mut indices = Vec::new();
        for (row, origin) in self.origins.iter().enumerate().rev() {
            if used.get(row) {
                indices.push(origin.index);
                for (word, earlier) in used.words.iter_mut().zip(&origin.used.words) {
                    *word ^= earlier;
                }
            }
        }
        indices.reverse();
        Some(indices)
    }

    /// Adds rows to `work` until its first one is no pivot, and returns that place, or `None` if
    /// nothing is left. Tells `note` the index of each row.
    fn reduce(&self, work: &mut Work, mut note: impl FnMut(usize)) -> Option<usize> {
        (0..work.len()).find_map(|panel| {
            let pivots = self.rows.pivots_in(panel);
            self.rows.clear_pivots(work, panel, pivots, &mut note);
            work.first_one_in(panel)
        })
    }
}

/// Inserts vectors, or references to them. Costs *R* for each, and panics as `insert` does.
impl<V: Borrow<BitVector>> Extend<V> for WideBasis {
    fn extend<I: IntoIterator<Item = V>>(&mut self, values: I) {
        for value in values {
            self.insert(value.borrow());
        }
    }
}

/// The basis of vectors, or of references to them. Costs *R* for each. Panics if their widths
/// differ.
impl<V: Borrow<BitVector>> FromIterator<V> for WideBasis {
    fn from_iter<I: IntoIterator<Item = V>>(values: I) -> Self {
        let mut basis = Self::default();
        basis.extend(values);
        basis
    }
}

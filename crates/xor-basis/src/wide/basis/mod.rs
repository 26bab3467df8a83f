//! A basis of wide vectors, built one vector at a time.
//!
//! The rows of a panel are kept clear of each other's pivots. So a vector's ones at those pivots
//! name at once all the rows that it needs, and no step waits for the one before.

mod combine;
mod counting;
pub(super) mod order;
pub(super) mod undo;

use super::pivot_rows::{places, PivotRows, Places, Work};
use super::BitVector;
use std::borrow::Borrow;
use std::iter::FromIterator;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Names a basis, one insertion of a row, or a checkpoint. `default` never repeats one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Stamp(usize);

impl Default for Stamp {
    fn default() -> Self {
        static NEXT: AtomicUsize = AtomicUsize::new(0);
        Stamp(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// An insertion that made a row: enough to undo it, and to trace a sum back through it.
#[derive(Clone)]
struct Step {
    pivot: usize,
    /// The row was the inserted vector with this index…
    index: usize,
    /// …plus these earlier rows, panel by panel.
    used: Vec<Places>,
    /// It was then added to these rows of its panel, to clear its pivot in them.
    cleared: Places,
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
    steps: Vec<Step>,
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
        let mut basis = Self::default();
        basis.rows.width = width;
        basis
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
        let mut used = Vec::with_capacity(rest.panel_count());
        let pivot = self.reduce(&mut rest, |chosen| used.push(chosen));
        if let Some(pivot) = pivot {
            self.steps.push(Step {
                pivot,
                index,
                used,
                cleared: self.rows.push(&mut rest, pivot),
                stamp: Stamp::default(),
            });
        }
        pivot.is_some()
    }

    /// The number of independent vectors inserted: the dimension of the span. O(1).
    pub fn rank(&self) -> usize {
        self.steps.len()
    }

    /// Forgets every vector, and keeps the width. O(rank + width / 64).
    pub fn clear(&mut self) {
        self.rows.clear();
        self.steps.clear();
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
        for panel in 0..rest.panel_count() {
            self.clear_pivots(&mut rest, panel);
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
        let (mut rest, mut used) = (self.rows.start(target), Vec::new());
        if self.reduce(&mut rest, |chosen| used.push(chosen)).is_some() {
            return None;
        }
        self.assert_countable();
        // From the last step back, trade each row for its vector and the rows it was made with.
        let mut indices = Vec::new();
        for step in self.steps.iter().rev() {
            // The row is in the sum once for itself, and once for each row that it was added to.
            let holders = step.cleared | 1 << (step.pivot % 64);
            if (used[step.pivot / 64] & holders).count_ones() % 2 == 1 {
                indices.push(step.index);
                for (chosen, earlier) in used.iter_mut().zip(&step.used) {
                    *chosen ^= earlier;
                }
            }
        }
        indices.reverse();
        Some(indices)
    }

    /// Adds rows to `work` until its first one is no pivot, and returns that place, or `None` if
    /// nothing is left. Tells `note` which rows of each panel it took.
    fn reduce(&self, work: &mut Work, mut note: impl FnMut(Places)) -> Option<usize> {
        (0..work.panel_count()).find_map(|panel| {
            note(self.clear_pivots(work, panel));
            Some(64 * panel + places(work.ones_in(panel)).next()?)
        })
    }

    /// Clears `panel`'s pivots in `work`, and returns the rows that did it.
    #[inline]
    fn clear_pivots(&self, work: &mut Work, panel: usize) -> Places {
        let chosen = work.ones_in(panel) & self.rows.pivots_in(panel);
        self.rows.add_to(work, panel, chosen);
        chosen
    }
}

/// Inserts vectors, or references to them. Costs *R* for each, and panics as `insert` does.
impl<V: Borrow<BitVector>> Extend<V> for WideBasis {
    #[track_caller]
    fn extend<I: IntoIterator<Item = V>>(&mut self, values: I) {
        for value in values {
            self.insert(value.borrow());
        }
    }
}

/// The basis of vectors, or of references to them. Costs *R* for each. Panics if their widths
/// differ.
impl<V: Borrow<BitVector>> FromIterator<V> for WideBasis {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = V>>(values: I) -> Self {
        let mut basis = Self::default();
        basis.extend(values);
        basis
    }
}

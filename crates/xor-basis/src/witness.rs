//! A basis that remembers where its rows came from.

use crate::{AnyWord, Basis};
use std::iter::FromIterator;

/// A basis that says *which* of the inserted values XOR to a target. Values are named by their
/// place in the order of insertion, from 0.
///
/// Only the independent values are ever needed, so a set of them fits in one word, and memory
/// is O(W + n).
///
/// ```
/// let basis: xor_basis::WitnessBasis<u32> = [26, 15, 21, 3, 1].into_iter().collect();
/// assert_eq!(basis.witness(20), Some(vec![0, 1, 4])); // 26 ^ 15 ^ 1
/// assert!(basis.null_space().eq([vec![0, 1, 2]])); // 26 ^ 15 ^ 21 = 0
/// ```
#[derive(Clone, Debug)]
pub struct WitnessBasis<W: AnyWord> {
    basis: Basis<W>,
    /// The coordinates of each row of `basis`.
    recipes: Vec<W>,
    /// The index of each independent value.
    independent: Vec<usize>,
    /// The index and the coordinates of each dependent value.
    dependent: Vec<(usize, W)>,
}

impl<W: AnyWord> WitnessBasis<W> {
    /// The basis of the span {0}. O(W).
    pub fn new() -> Self {
        WitnessBasis {
            basis: Basis::new(),
            recipes: Vec::new(),
            independent: Vec::new(),
            dependent: Vec::new(),
        }
    }

    /// Adds `value` to the span, and returns whether the rank grew. O(rank), amortised.
    pub fn insert(&mut self, value: W) -> bool {
        let index = self.len();
        let (rest, used) = self.reduce(value);
        if rest == W::ZERO {
            self.dependent.push((index, used));
        } else {
            self.recipes.push(used | W::ONE << self.rank());
            self.independent.push(index);
        }
        self.basis.insert(rest)
    }

    /// How many values were inserted, dependent ones included: the index of the next. O(1).
    pub fn len(&self) -> usize {
        self.independent.len() + self.dependent.len()
    }

    /// Whether no value was inserted. O(1).
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Forgets every value, so that the next has index 0. O(W).
    pub fn clear(&mut self) {
        *self = Self::new();
    }

    /// The number of independent values inserted. O(1).
    pub fn rank(&self) -> usize {
        self.basis.rank()
    }

    /// Whether some subset, perhaps the empty one, XORs to `value`. O(rank).
    pub fn contains(&self, value: W) -> bool {
        self.basis.contains(value)
    }

    /// The least `start ^ v` over the values `v` of the span. O(rank).
    pub fn minimize(&self, start: W) -> W {
        self.basis.minimize(start)
    }

    /// The greatest `start ^ v` over the values `v` of the span. O(rank).
    pub fn maximize(&self, start: W) -> W {
        self.basis.maximize(start)
    }

    /// The plain basis of the same values, for every other query. O(1).
    pub fn basis(&self) -> &Basis<W> {
        &self.basis
    }

    /// The ascending indices of some inserted values that XOR to `target`, or `None` if none do.
    /// They are at most rank many, and 0 gets the empty list. O(rank).
    pub fn witness(&self, target: W) -> Option<Vec<usize>> {
        Some(self.indices(self.coordinates(target)?))
    }

    /// `target` in the basis formed by the independent values: bit `i` says whether the `i`-th
    /// of them is used. `None` outside the span. O(rank).
    ///
    /// ```
    /// let basis: xor_basis::WitnessBasis<u32> = [1, 3, 7, 15].into_iter().collect();
    /// assert_eq!(basis.coordinates(11), Some(0b1110)); // 3 ^ 7 ^ 15
    /// ```
    pub fn coordinates(&self, target: W) -> Option<W> {
        let (rest, used) = self.reduce(target);
        (rest == W::ZERO).then(|| used)
    }

    /// A basis of the subsets that XOR to 0, each as ascending indices. There is one for each
    /// dependent value, which comes last in it. O(rank) per subset.
    pub fn null_space(&self) -> impl ExactSizeIterator<Item = Vec<usize>> + '_ {
        self.dependent.iter().map(move |&(index, coordinates)| {
            let mut subset = self.indices(coordinates);
            subset.push(index);
            subset
        })
    }

    /// The minimum of `value` over the span, and the coordinates of what was taken away.
    fn reduce(&self, mut value: W) -> (W, W) {
        let mut used = W::ZERO;
        for (&row, &recipe) in self.basis.stored_rows().iter().zip(&self.recipes) {
            // Here the compiler turns `only_if` into a branch, which is mispredicted half the time.
            let mask = W::truncate(((value >> row.top_bit()).as_u128() & 1).wrapping_neg());
            used ^= recipe & mask;
            value ^= row & mask;
        }
        (value, used)
    }

    fn indices(&self, coordinates: W) -> Vec<usize> {
        let used = (0..self.rank()).filter(|&place| coordinates.has_bit(place));
        used.map(|place| self.independent[place]).collect()
    }
}

impl<W: AnyWord> Default for WitnessBasis<W> {
    fn default() -> Self {
        Self::new()
    }
}

/// Inserts every value. O(rank) per value.
impl<W: AnyWord> Extend<W> for WitnessBasis<W> {
    fn extend<I: IntoIterator<Item = W>>(&mut self, values: I) {
        for value in values {
            self.insert(value);
        }
    }
}

/// The basis of the values. O(rank) per value.
impl<W: AnyWord> FromIterator<W> for WitnessBasis<W> {
    fn from_iter<I: IntoIterator<Item = W>>(values: I) -> Self {
        let mut basis = Self::new();
        basis.extend(values);
        basis
    }
}

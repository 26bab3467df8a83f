//! Linear equations over GF(2), added one at a time.

use super::vector::{assert_width, BitVector};
use super::{WideBasis, WideCheckpoint};
use std::borrow::Borrow;
use std::iter::FromIterator;

/// What an equation is to the earlier ones of a [`LinearSystem`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Equation {
    /// It halves the solutions.
    New,
    /// It follows from them.
    Redundant,
    /// Its opposite follows from them. The system leaves it out.
    Contradictory,
}

/// A system of equations over GF(2) that grows one equation at a time, and always has a solution.
///
/// Unknown `i` is at place `i` of a vector, counted from the left. Below, *R* is
/// O((1 + rank) · unknowns / 64), as is the memory. For all equations at once,
/// [`BitMatrix::solve`](crate::BitMatrix::solve) is quicker.
///
/// ```
/// use xor_basis::{BitVector, Equation, LinearSystem};
///
/// let mut system = LinearSystem::new(3);
/// let sum_of = |unknowns: [usize; 2]| BitVector::from_ones(3, unknowns);
/// assert_eq!(system.insert(&sum_of([0, 1]), true), Equation::New);
/// assert_eq!(system.insert(&sum_of([1, 2]), false), Equation::New);
/// assert_eq!(system.value_of(&sum_of([0, 2])), Some(true));
/// assert_eq!(system.insert(&sum_of([0, 2]), false), Equation::Contradictory);
/// assert_eq!(system.solution().to_string(), "100");
/// assert!(system.null_space().eq([BitVector::from_digits("111")]));
/// ```
///
/// Two systems are equal when they have the same solutions.
#[derive(Clone, Debug)]
pub struct LinearSystem {
    /// Each equation's coefficients, and its right side as a last bit, which is never a pivot.
    equations: WideBasis,
}

impl LinearSystem {
    /// The system of no equations in `unknowns` unknowns. O(1).
    ///
    /// # Panics
    /// If `unknowns` is `usize::MAX`.
    #[track_caller]
    pub fn new(unknowns: usize) -> Self {
        let equations = WideBasis::new(unknowns.checked_add(1).expect("too many unknowns"));
        LinearSystem { equations }
    }

    /// The number of unknowns. O(1).
    pub fn unknowns(&self) -> usize {
        self.equations.width() - 1
    }

    /// Adds the equation that the unknowns picked by `coefficients` XOR to `value`, unless it is
    /// contradictory, and says what it was. Costs *R*.
    ///
    /// # Panics
    /// If `coefficients` does not have one bit per unknown.
    #[track_caller]
    pub fn insert(&mut self, coefficients: &BitVector, value: bool) -> Equation {
        let before = self.equations.checkpoint();
        if !self.equations.insert(&self.joined(coefficients, value)) {
            Equation::Redundant
        } else if !self.equations.rows.is_pivot(self.unknowns()) {
            Equation::New
        } else {
            // It came down to 0 = 1.
            self.equations.rollback(before);
            Equation::Contradictory
        }
    }

    /// The number of equations that were new. There are `2^(unknowns − rank)` solutions. O(1).
    pub fn rank(&self) -> usize {
        self.equations.rank()
    }

    /// The number of equations that were new or redundant. O(1).
    pub fn len(&self) -> usize {
        self.equations.len()
    }

    /// Whether the system holds no equation. O(1).
    pub fn is_empty(&self) -> bool {
        self.equations.is_empty()
    }

    /// Forgets every equation, and keeps the unknowns. O(rank + unknowns / 64).
    pub fn clear(&mut self) {
        self.equations.clear();
    }

    /// Whether there is only one solution. O(1).
    pub fn is_determined(&self) -> bool {
        self.rank() == self.unknowns()
    }

    /// The XOR of the unknowns picked by `coefficients`, or `None` unless all solutions agree on
    /// it. Costs *R*.
    ///
    /// # Panics
    /// If `coefficients` does not have one bit per unknown.
    #[track_caller]
    pub fn value_of(&self, coefficients: &BitVector) -> Option<bool> {
        let rest = self.equations.minimize(&self.joined(coefficients, false));
        (rest.bit_length() <= 1).then(|| rest.bit(0))
    }

    /// A solution: the one that is least when read from the right. Costs *R*.
    pub fn solution(&self) -> BitVector {
        // With a 1 to pick the right sides, a solution is orthogonal to every equation.
        self.orthogonal_vector(self.unknowns())
    }

    /// A basis of the differences between solutions: `unknowns` − `rank` vectors. Costs
    /// O(unknowns) to start, then *R* per vector.
    pub fn null_space(&self) -> impl ExactSizeIterator<Item = BitVector> + '_ {
        let is_free = |&place: &usize| !self.equations.rows.is_pivot(place);
        let free: Vec<usize> = (0..self.unknowns()).filter(is_free).collect();
        free.into_iter()
            .map(move |place| self.orthogonal_vector(place))
    }

    /// Marks the present state. Checkpoints nest, and need not be used. O(1).
    pub fn checkpoint(&self) -> WideCheckpoint {
        self.equations.checkpoint()
    }

    /// Takes back every equation since this system gave out `checkpoint`. O(unknowns) per new
    /// equation.
    ///
    /// # Panics
    /// Where [`WideBasis::rollback`] does.
    #[track_caller]
    pub fn rollback(&mut self, checkpoint: WideCheckpoint) {
        self.equations.rollback(checkpoint);
    }

    #[track_caller]
    fn joined(&self, coefficients: &BitVector, value: bool) -> BitVector {
        assert_width(self.unknowns(), coefficients.width());
        let mut equation = coefficients.clone();
        equation.push(value);
        equation
    }

    fn orthogonal_vector(&self, free: usize) -> BitVector {
        let mut vector = self.equations.rows.orthogonal_vector(free);
        vector.resize_right(self.unknowns());
        vector
    }
}

/// Compares the sets of solutions. Costs *R* per new equation.
impl PartialEq for LinearSystem {
    fn eq(&self, other: &Self) -> bool {
        self.unknowns() == other.unknowns() && self.equations == other.equations
    }
}

impl Eq for LinearSystem {}

/// Adds equations `(coefficients, value)` that are known to agree. Costs *R* for each. Panics as
/// `insert` does, and if one is contradictory: where that can happen, use `insert`.
impl<V: Borrow<BitVector>> Extend<(V, bool)> for LinearSystem {
    #[track_caller]
    fn extend<I: IntoIterator<Item = (V, bool)>>(&mut self, equations: I) {
        for (coefficients, value) in equations {
            let agrees = self.insert(coefficients.borrow(), value) != Equation::Contradictory;
            assert!(agrees, "the equations contradict each other");
        }
    }
}

/// As `extend`, on as many unknowns as the first equation has, or none if there is no equation.
impl<V: Borrow<BitVector>> FromIterator<(V, bool)> for LinearSystem {
    #[track_caller]
    fn from_iter<I: IntoIterator<Item = (V, bool)>>(equations: I) -> Self {
        let mut equations = equations.into_iter().peekable();
        let mut system = Self::new(equations.peek().map_or(0, |first| first.0.borrow().width()));
        system.extend(equations);
        system
    }
}

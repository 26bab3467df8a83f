//! Equations whose unknowns and right sides are bits.

use super::{Equation, Equations};
use crate::wide::{BitVector, WideCheckpoint};
use std::borrow::Borrow;
use std::iter::FromIterator;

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
/// Two systems are equal when they have the same solutions. Comparing costs *R* per new equation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinearSystem {
    equations: Equations,
}

impl LinearSystem {
    /// The system of no equations in `unknowns` unknowns. O(1).
    ///
    /// # Panics
    /// If `unknowns` is `usize::MAX`.
    #[track_caller]
    pub fn new(unknowns: usize) -> Self {
        let equations = Equations::new(unknowns, 1);
        LinearSystem { equations }
    }

    /// The number of unknowns. O(1).
    pub fn unknowns(&self) -> usize {
        self.equations.unknowns
    }

    /// Adds the equation that the unknowns picked by `coefficients` XOR to `value`, unless it is
    /// contradictory, and says what it was. Costs *R*.
    ///
    /// # Panics
    /// If `coefficients` does not have one bit per unknown.
    #[track_caller]
    pub fn insert(&mut self, coefficients: &BitVector, value: bool) -> Equation {
        self.equations.insert(coefficients, value as u128)
    }

    /// The number of equations that were new. There are `2^(unknowns − rank)` solutions. O(1).
    pub fn rank(&self) -> usize {
        self.equations.basis.rank()
    }

    /// The number of equations that were new or redundant. O(1).
    pub fn len(&self) -> usize {
        self.equations.basis.len()
    }

    /// Whether the system holds no equation. O(1).
    pub fn is_empty(&self) -> bool {
        self.equations.basis.is_empty()
    }

    /// Forgets every equation, and keeps the unknowns. O(rank + unknowns / 64).
    pub fn clear(&mut self) {
        self.equations.basis.clear();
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
        Some(self.equations.value_of(coefficients)? == 1)
    }

    /// A solution: the one that is least when read from the right. Costs *R*.
    pub fn solution(&self) -> BitVector {
        self.equations.solve_for(self.unknowns())
    }

    /// A basis of the differences between solutions: `unknowns` − `rank` vectors. Costs
    /// O(unknowns) to start, then *R* per vector.
    pub fn null_space(&self) -> impl ExactSizeIterator<Item = BitVector> + '_ {
        let is_free = |&place: &usize| !self.equations.basis.rows.is_pivot(place);
        let free: Vec<usize> = (0..self.unknowns()).filter(is_free).collect();
        free.into_iter().map(move |at| self.equations.solve_for(at))
    }

    /// Marks the present state. Checkpoints nest, and need not be used. O(1).
    pub fn checkpoint(&self) -> WideCheckpoint {
        self.equations.basis.checkpoint()
    }

    /// Takes back every equation since this system gave out `checkpoint`. O(unknowns) per new
    /// equation.
    ///
    /// # Panics
    /// Where [`WideBasis::rollback`](crate::WideBasis::rollback) does.
    #[track_caller]
    pub fn rollback(&mut self, checkpoint: WideCheckpoint) {
        self.equations.basis.rollback(checkpoint);
    }
}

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

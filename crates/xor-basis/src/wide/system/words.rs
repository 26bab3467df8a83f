//! Equations whose unknowns and right sides are words.

use super::{Equation, Equations};
use crate::wide::BitVector;
use crate::AnyWord;
use std::marker::PhantomData;

/// A system of XOR equations whose unknowns are words. It grows one equation at a time, and always
/// has a solution. It takes one elimination, where [`LinearSystem`](crate::LinearSystem) takes one
/// for each bit.
///
/// Below, *R* is O((1 + rank) · (unknowns + W) / 64), as is the memory.
///
/// ```
/// use xor_basis::{BitVector, Equation, WordSystem};
///
/// let mut system = WordSystem::<u32>::new(3);
/// let sum_of = |unknowns: [usize; 2]| BitVector::from_ones(3, unknowns);
/// assert_eq!(system.insert(&sum_of([0, 1]), 12), Equation::New);
/// assert_eq!(system.insert(&sum_of([1, 2]), 10), Equation::New);
/// assert_eq!(system.value_of(&sum_of([0, 2])), Some(12 ^ 10));
/// assert_eq!(system.insert(&sum_of([0, 2]), 7), Equation::Contradictory);
/// assert_eq!((system.rank(), system.solution()), (2, vec![6, 10, 0]));
/// ```
#[derive(Clone, Debug)]
pub struct WordSystem<W: AnyWord> {
    equations: Equations,
    word: PhantomData<W>,
}

impl<W: AnyWord> WordSystem<W> {
    /// The system of no equations in `unknowns` unknowns. O(1).
    ///
    /// # Panics
    /// If `unknowns` + W overflows.
    #[track_caller]
    pub fn new(unknowns: usize) -> Self {
        let (equations, word) = (Equations::new(unknowns, W::WIDTH), PhantomData);
        WordSystem { equations, word }
    }

    /// Adds the equation that the unknowns picked by `coefficients` XOR to `value`, unless it is
    /// contradictory, and says what it was. Costs *R* + O(W).
    ///
    /// # Panics
    /// If `coefficients` does not have one bit per unknown.
    #[track_caller]
    pub fn insert(&mut self, coefficients: &BitVector, value: W) -> Equation {
        self.equations.insert(coefficients, value.as_u128())
    }

    /// The number of equations that were new. O(1).
    pub fn rank(&self) -> usize {
        self.equations.basis.rank()
    }

    /// The XOR of the unknowns picked by `coefficients`, or `None` unless all solutions agree on
    /// it. Same cost and panics as [`insert`](Self::insert).
    #[track_caller]
    pub fn value_of(&self, coefficients: &BitVector) -> Option<W> {
        self.equations.value_of(coefficients).map(W::truncate)
    }

    /// The solution whose free unknowns are 0, which is the least when compared from the last
    /// unknown back. Costs W · *R*.
    pub fn solution(&self) -> Vec<W> {
        let mut solution = vec![W::ZERO; self.equations.unknowns];
        for (bit, column) in self.equations.right_side().enumerate() {
            for unknown in self.equations.solve_for(column).ones() {
                solution[unknown] ^= W::ONE << bit;
            }
        }
        solution
    }
}

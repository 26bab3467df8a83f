//! Linear equations, added one at a time: one elimination for right sides of a bit or of a word.

pub(super) mod bits;
pub(super) mod words;

use super::vector::{assert_width, BitVector};
use super::WideBasis;
use std::fmt::{Debug, Formatter, Result};

/// What an equation is to the earlier ones of a [`LinearSystem`](crate::LinearSystem) or a
/// [`WordSystem`](crate::WordSystem).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Equation {
    /// It fixes one more unknown, given the free ones.
    New,
    /// It follows from them.
    Redundant,
    /// Another right side follows from them. The system leaves it out.
    Contradictory,
}

#[derive(Clone, PartialEq, Eq)]
struct Equations {
    unknowns: usize,
    /// Each equation's coefficients and then its right side, which never holds a pivot.
    basis: WideBasis,
}

impl Equations {
    #[track_caller]
    fn new(unknowns: usize, right_bits: usize) -> Self {
        let basis = WideBasis::new(unknowns.checked_add(right_bits).expect("too many unknowns"));
        Equations { unknowns, basis }
    }

    #[track_caller]
    fn insert(&mut self, coefficients: &BitVector, value: u128) -> Equation {
        let before = self.basis.checkpoint();
        if !self.basis.insert(&self.joined(coefficients, value)) {
            Equation::Redundant
        } else if self.right_side().all(|at| !self.basis.rows.is_pivot(at)) {
            Equation::New
        } else {
            // It came down to 0 = something else.
            self.basis.rollback(before);
            Equation::Contradictory
        }
    }

    #[track_caller]
    fn value_of(&self, coefficients: &BitVector) -> Option<u128> {
        let rest = self.basis.minimize(&self.joined(coefficients, 0));
        let is_known = rest.first_one().map_or(true, |at| at >= self.unknowns);
        is_known.then(|| rest.ones().map(|at| 1 << (at - self.unknowns)).sum())
    }

    /// The unknowns that satisfy every equation when the column `free`, which must have no pivot,
    /// is 1 and the other such columns are 0. A column of the right side gives that bit of a
    /// solution, and a free unknown gives a difference between two solutions.
    fn solve_for(&self, free: usize) -> BitVector {
        let mut vector = self.basis.rows.orthogonal_vector(free);
        vector.resize_right(self.unknowns);
        vector
    }

    /// The columns of the right side, lowest bit first.
    fn right_side(&self) -> std::ops::Range<usize> {
        self.unknowns..self.basis.width()
    }

    #[track_caller]
    fn joined(&self, coefficients: &BitVector, value: u128) -> BitVector {
        assert_width(self.unknowns, coefficients.width());
        let mut equation = coefficients.clone();
        (0..self.right_side().len()).for_each(|bit| equation.push(value >> bit & 1 == 1));
        equation
    }
}

impl Debug for Equations {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        Debug::fmt(&self.basis, f)
    }
}

//! Library Checker: System of Linear Equations (Mod 2)
//! <https://judge.yosupo.jp/problem/system_of_linear_equations_mod_2>
//!
//! Describe all solutions of Ax = b over GF(2): print R, one solution, and R rows that are a
//! basis of the null space. Print -1 if there is no solution.
//! Input: `N M`, then N strings of M binary digits, then b as N digits. (R + 1) M is at most 10^9.
//!
//! In the reduced form each pivot variable is fixed by b and the free variables. Setting those
//! to 0 gives a solution, and each free variable gives one row of the null space.
//! Time O(N M (1 + rank / 384) + M²), memory O(N M / 64).

use judge_io::{input, reject, Count, Input, Output};
use xor_basis::{BitMatrix, BitVector};

/// A few equations in many unknowns have an answer far larger than the input.
const MOST_DIGITS: usize = 1_000_000_000;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, equations: Count, unknowns: Count }
    let mut matrix = BitMatrix::new(unknowns);
    (0..equations).for_each(|_| matrix.push_digits(source.binary_digits(unknowns)));
    let b = BitVector::from_digits(source.binary_digits(equations));
    let (solution, null_space) = match matrix.solve_with_null_space(&b) {
        Some(solutions) => solutions,
        None => return out.line("-1"),
    };
    if (null_space.len() + 1).saturating_mul(unknowns) > MOST_DIGITS {
        reject(format!("the answer has over {} digits", MOST_DIGITS));
    }
    out.line(null_space.len());
    for vector in std::iter::once(solution).chain(null_space) {
        writeln!(out, "{}", vector);
    }
}

fn main() {
    judge_io::run(solve);
}

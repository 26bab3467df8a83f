//! Luogu P2447: Parity equations, one at a time
//! <https://www.luogu.com.cn/problem/P2447>
//!
//! Each equation gives the parity of some of N unknown bits. Print the least K for which the first
//! K equations fix them all, then `Earth` for each 0 and `?y7M#` for each 1. If all the equations
//! together do not, print `Cannot Determine`.
//! Input: `N M`, then M lines, each N binary digits and a parity.
//!
//! Add equations until the rank reaches N. The rest need only agree with the solution.
//! Time O(M N² / 64), memory O(N² / 64).

use judge_io::{input, reject, Between, Count, Input, Output};
use xor_basis::{BitVector, Equation, LinearSystem};

const CONTRADICTION: &str = "the equation contradicts the earlier ones";

fn read_equation(source: &mut Input, unknowns: usize) -> (BitVector, bool) {
    let picked = BitVector::from_digits(source.binary_digits(unknowns));
    input! { from source, parity: with Between(0, 1) }
    (picked, parity == 1)
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, unknowns: Count, equations: Count }
    let mut system = LinearSystem::new(unknowns);
    while !system.is_determined() {
        if system.len() == equations {
            return out.line("Cannot Determine");
        }
        let (picked, parity) = read_equation(source, unknowns);
        if system.insert(&picked, parity) == Equation::Contradictory {
            reject(CONTRADICTION);
        }
    }
    let solution = system.solution();
    for _ in system.len()..equations {
        let (picked, parity) = read_equation(source, unknowns);
        if picked.dot(&solution) != parity {
            reject(CONTRADICTION);
        }
    }
    out.line(system.len());
    for is_odd in solution.iter() {
        out.line(if is_odd { "?y7M#" } else { "Earth" });
    }
}

fn main() {
    judge_io::run(solve);
}

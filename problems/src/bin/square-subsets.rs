//! Codeforces 895C: Square Subsets
//! <https://codeforces.com/problemset/problem/895/C>
//!
//! Count the non-empty sets of positions whose values multiply to a square, modulo 10^9 + 7.
//! Input: `n`, then n values in 1..=70.
//!
//! Give each value one bit per prime: the parity of its exponent. Multiplying values XORs these
//! masks, and the squares are the products with mask 0. Time O(19 n), memory O(1).

use judge_io::{input, Between, Count, Input, Output};
use xor_basis::Basis;

const MODULUS: u64 = 1_000_000_007;
const LARGEST: usize = 70;

/// For each value, the set of primes that divide it an odd number of times.
fn odd_exponent_masks() -> [u32; LARGEST + 1] {
    let mut masks = [0; LARGEST + 1];
    let mut primes = 0;
    for value in 2..=LARGEST {
        masks[value] = match (2..value).find(|divisor| value % divisor == 0) {
            Some(divisor) => masks[divisor] ^ masks[value / divisor],
            None => {
                primes += 1;
                1 << (primes - 1)
            }
        };
    }
    masks
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let masks = odd_exponent_masks();
    let values = source.stream(n, Between(1, LARGEST as u64));
    let basis: Basis<u32> = values.map(|value| masks[value as usize]).collect();
    writeln!(out, "{}", basis.count_nonempty_subsets(0, MODULUS));
}

fn main() {
    judge_io::run(solve);
}

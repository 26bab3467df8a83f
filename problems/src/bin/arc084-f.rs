//! AtCoder ARC084 F: XorShift
//! <https://atcoder.jp/contests/arc084/tasks/arc084_d>
//!
//! New numbers are made by doubling one or XORing two. Count those up to X that can be made from
//! the given ones, 0 among them, modulo 998,244,353.
//! Input: `N X`, then N values. X and the values are in binary.
//!
//! As polynomials over GF(2), the numbers that can be made are the multiples of the gcd. If it has
//! degree d, any digits above the last d are completed by exactly one multiple. So each such head
//! below X's counts once, and X's own counts if its multiple is not too large.
//! Time O(N L² / 64) for L digits, memory O(L).

use judge_io::{input, Count, Input, Output};
use xor_basis::BitVector;

const MODULUS: u64 = 998_244_353;

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, n: Count }
    let limit = BitVector::from_digits(source.binary_number());
    let mut gcd = BitVector::new(0);
    for _ in 0..n {
        gcd = gcd.polynomial_gcd(&BitVector::from_digits(source.binary_number()));
    }
    if gcd.is_zero() {
        return out.line(1);
    }
    let own_multiple = limit.polynomial_rem(&gcd) ^ &limit;
    let own_head = u64::from(own_multiple <= limit);
    let smaller_heads = limit >> (gcd.bit_length() - 1);
    out.line((smaller_heads % MODULUS + own_head) % MODULUS);
}

fn main() {
    judge_io::run(solve);
}

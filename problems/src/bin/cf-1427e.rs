//! Codeforces 1427E: Xum
//! <https://codeforces.com/problemset/problem/1427/E>
//!
//! Starting from an odd x, write sums and XORs of numbers already written until 1 is written.
//! Input: `x`.
//!
//! Let 2^k be the top bit of x. The doubles x, 2x, …, 2^k x have their lowest bits at 0..=k, and
//! a few steps isolate the carry 2^(k+1), whose doubles supply the bits up to 2k. Together they
//! span 1, and a witness says which of them to XOR. O(log x) steps, on numbers below 4x².

use judge_io::{input, reject, Between, Input, Output};
use xor_basis::WitnessBasis;

struct Board {
    numbers: Vec<u64>,
    steps: Vec<String>,
}

impl Board {
    fn add(&mut self, a: u64, b: u64) -> u64 {
        self.steps.push(format!("{} + {}", a, b));
        self.numbers.push(a + b);
        a + b
    }

    fn xor(&mut self, a: u64, b: u64) -> u64 {
        self.steps.push(format!("{} ^ {}", a, b));
        self.numbers.push(a ^ b);
        a ^ b
    }
}

fn solve(source: &mut Input, out: &mut Output) {
    // A larger x would take the numbers past the statement's 5e18.
    input! { from source, x: with Between(1, (1 << 31) - 1) }
    if x % 2 == 0 {
        reject("an even x leads to even numbers only");
    }
    let k = 63 - x.leading_zeros();
    let mut board = Board {
        numbers: vec![x],
        steps: Vec::new(),
    };
    // y shares only the bit 2^k with x, so (x ^ y) + y = 2y - 2^(k+1) + x.
    let y = (0..k).fold(x, |double, _| board.add(double, double));
    let (apart, twice) = (board.xor(x, y), board.add(y, y));
    let sum = board.add(apart, y);
    let without_x = board.xor(sum, x);
    let carry = board.xor(without_x, twice);
    (1..k).fold(carry, |double, _| board.add(double, double));

    let basis: WitnessBasis<u64> = board.numbers.iter().copied().collect();
    let witness = basis.witness(1).expect("the numbers span 1");
    let mut xor = board.numbers[witness[0]];
    for &index in &witness[1..] {
        xor = board.xor(xor, board.numbers[index]);
    }
    out.line(board.steps.len());
    for step in &board.steps {
        out.line(step.as_str());
    }
}

fn main() {
    judge_io::run(solve);
}

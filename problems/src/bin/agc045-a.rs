//! AtCoder AGC045 A: Xor Battle
//! <https://atcoder.jp/contests/agc045/tasks/agc045_a>
//!
//! x starts at 0, and in round i player S_i may XOR A_i into it. Print 0 if player 0 can force
//! x = 0 at the end, and 1 otherwise.
//! Input: `T`, then for each case `N`, N values and the string S of 0s and 1s.
//!
//! Going backwards, player 0 wins from exactly the span of the values still to be played by
//! player 0. A value of player 1 outside that span can always lead out of it.
//! Time O(N log A) a case, memory O(N).

use judge_io::{input, Count, Input, Output, Unsigned};
use xor_basis::Basis;

fn winner(values: &[u64], players: &str) -> u8 {
    let mut winning = Basis::new();
    for (&value, player) in values.iter().zip(players.bytes()).rev() {
        if player == b'0' {
            winning.insert(value);
        } else if !winning.contains(value) {
            return 1;
        }
    }
    0
}

fn solve(source: &mut Input, out: &mut Output) {
    input! { from source, cases: Count }
    for _ in 0..cases {
        input! { from source, n: Count }
        let values: Vec<u64> = source.stream(n, Unsigned).collect();
        out.line(winner(&values, source.binary_digits(n)));
    }
}

fn main() {
    judge_io::run(solve);
}

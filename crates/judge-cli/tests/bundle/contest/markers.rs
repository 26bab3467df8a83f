// input: 2  1 -5  3 6  ab cd  1 0  x 2.5 true
// output: [(2, 6), (0, -5)] ['a', 'b'] [99, 100] 0 -1 x 2.5 true true
use proconio::marker::*;
use proconio::{input, is_stdin_empty};

fn main() {
    input! {
        n: usize,
        mut pairs: [(Usize1, i64); n],
        letters: Chars,
        bytes: Bytes,
        (a, b): (Isize1, Isize1),
    }
    input!(c: char, real: f64, flag: bool);
    pairs.reverse();
    print!("{pairs:?} {letters:?} {bytes:?} {a} {b} {c} {real} {flag} ");
    println!("{}", is_stdin_empty());
}

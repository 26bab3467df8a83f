// input: 3\n5\n9\n12\n
// output: ? 0\n? 1\n? 2\n! 2
use proconio::{input, input_interactive};
use std::io::Write;

fn ask(index: usize) -> u64 {
    println!("? {index}");
    std::io::stdout().flush().unwrap();
    input_interactive!(value: u64);
    value
}

fn main() {
    input!(n: usize);
    let basis: xor_basis::Basis<u64> = (0..n).map(ask).collect();
    println!("! {}", basis.rank());
}

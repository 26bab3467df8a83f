use proconio::input;
use xor_basis::Basis;

fn main() {
    input! { n: usize, values: [u64; n] }
    let basis: Basis<u64> = values.into_iter().collect();
    println!("{}", basis.rank());
}

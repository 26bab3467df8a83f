// input: 2 7
// output: before
use proconio::{fastout, input};

#[fastout]
fn main() {
    println!("before");
    input! { n: usize, values: [u8; n] }
    println!("{values:?}");
}

// input: 3 11 9 5
// output: 14
#![allow(unused_imports, non_snake_case)]
#![deny(warnings)]
#![allow(unused)]

mod prelude {
    pub use proconio::{fastout, input, marker::*};
    pub use std::{cmp::*, collections::*, io::*};
    pub use xor_basis::{self as xb, Basis};
}
use prelude::*;

#[fastout]
fn main() {
    input! { N: usize, A: [u64; N] }
    let basis: xb::Basis<u64> = A.into_iter().collect();
    println!("{}", basis.maximize(0));
}

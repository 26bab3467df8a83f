// input:
// output: helper\nmain\nYes
use proconio::fastout as buffered;
use std::io::*;

macro_rules! yes_no {
    ($condition:expr) => {
        println!("{}", if $condition { "Yes" } else { "No" })
    };
}

fn helper() {
    println!("helper");
}

#[cfg_attr(not(debug_assertions), buffered)]
fn main() {
    println!("main");
    helper();
    stdout().flush().unwrap();
    yes_no!(xor_basis::count_distinct(&[1, 1]) == 1);
}

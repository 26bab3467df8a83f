// input: 100000\n5
// output: 100005
use proconio::{fastout, input};

fn depth(n: u64) -> u64 {
    if n == 0 { 0 } else { 1 + depth(n - 1) }
}

#[fastout]
fn solve(n: u64) {
    input!(extra: u64);
    println!("{}", depth(n) + extra);
}

fn main() {
    input!(n: u64);
    let builder = std::thread::Builder::new().stack_size(64 << 20);
    builder.spawn(move || solve(n)).unwrap().join().unwrap();
}

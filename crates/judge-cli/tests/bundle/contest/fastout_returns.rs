// input: 2 x
// output: 002|\n    2 {}\n0\nearly
use proconio::{fastout, input};

#[fastout]
fn count(limit: u8) -> u8 {
    #![allow(clippy::never_loop)]
    for step in 0..limit {
        println!("{step}");
        return step;
    }
    limit
}

#[proconio::fastout]
fn parse(word: &str) -> Result<u8, std::num::ParseIntError> {
    print!("early");
    println!();
    let value = word.parse()?;
    println!("late");
    Ok(value)
}

#[fastout]
fn show(n: u8) {
    let (width, buffered_stdout) = (5, "|");
    print!("{n:03}{buffered_stdout}\n",);
    println!("{:>width$} {{}}", n)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    input!(n: u8, word: String);
    show(n);
    count(n);
    parse(&word)?;
    Ok(())
}

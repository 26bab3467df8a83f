// input: 1\n\n2 3
// output: 1 5 [4, 5] 6 7 true
use proconio::input;
use proconio::source::{Source, auto::AutoSource, line::LineSource, once::OnceSource};
use std::io::{BufRead, BufReader, stdin};

fn sum<R: BufRead>(source: &mut LineSource<R>) -> u32 {
    input! { from source, a: u32, b: u32 }
    a + b
}

fn main() {
    let stdin = stdin();
    let mut lines = LineSource::new(BufReader::new(stdin.lock()));
    macro_rules! input(($($tt:tt)*) => (proconio::input!(from &mut lines, $($tt)*)));
    input!(first: u8);
    let mut once = OnceSource::from("2 4\u{3000}5\r\n6");
    proconio::input! { from &mut once, list: [u8] }
    proconio::input! { from AutoSource::from("7"), seven: u8 }
    let six = once.next_token_unwrap().to_string();
    let sum = sum(&mut lines);
    println!("{first} {sum} {list:?} {six} {seven} {}", once.is_empty());
}

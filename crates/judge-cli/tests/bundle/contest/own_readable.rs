// input: 1 2 101 3
// output: 3 5 2
use proconio::source::{Readable, Source};
use std::io::BufRead;

struct Point(i32, i32);

impl Readable for Point {
    type Output = Self;
    fn read<R: BufRead, S: Source<R>>(source: &mut S) -> Self {
        proconio::input! { from source, x: i32, y: i32 }
        Point(x, y)
    }
}

struct Binary(u64);

impl std::str::FromStr for Binary {
    type Err = std::num::ParseIntError;
    fn from_str(digits: &str) -> Result<Self, Self::Err> {
        u64::from_str_radix(digits, 2).map(Binary)
    }
}

macro_rules! get {
    ($kind:ty) => {{
        proconio::input!(value: $kind);
        value
    }};
}

fn main() {
    let (point, binary) = (get!(Point), get!(Binary));
    let index = get!(proconio::marker::Usize1);
    println!("{} {} {index}", point.0 + point.1, binary.0);
}

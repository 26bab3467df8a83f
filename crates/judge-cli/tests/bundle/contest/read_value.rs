// input: 3  1 2 3  4 5  6
// output: 6 (3, 5) 60
use proconio::source::{Readable, RuntimeReadable, Source};
use proconio::{marker::Usize1, read_value};

struct Times(u32);

impl RuntimeReadable for Times {
    type Output = u32;
    fn read<R: std::io::BufRead, S: Source<R>>(self, source: &mut S) -> u32 {
        self.0 * u32::read(source)
    }
}

fn main() {
    let sum: u32 = (0..read_value!(usize)).map(|_| read_value!(u32)).sum();
    let pair = read_value!((Usize1, u8));
    println!("{sum} {pair:?} {}", read_value!(with Times(10)));
}

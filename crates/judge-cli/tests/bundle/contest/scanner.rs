// input: 2\n2\n1 2\n3\n4 4 4\n
// output: 3\n4
use std::io::{self, BufRead, BufWriter, Write};
use xor_basis::Basis;

struct Scanner<R> {
    reader: R,
    pending: Vec<String>,
}

impl<R: BufRead> Scanner<R> {
    fn token<T: std::str::FromStr>(&mut self) -> T {
        while self.pending.is_empty() {
            let mut line = String::new();
            self.reader.read_line(&mut line).unwrap();
            self.pending = line.split_whitespace().rev().map(String::from).collect();
        }
        self.pending.pop().unwrap().parse().ok().unwrap()
    }
}

fn main() -> io::Result<()> {
    let (reader, pending) = (io::stdin().lock(), vec![]);
    let mut scan = Scanner { reader, pending };
    let out = &mut BufWriter::new(io::stdout());
    for _ in 0..scan.token() {
        let mut basis = Basis::<u64>::default();
        basis.extend((0..scan.token::<u8>()).map(|_| scan.token::<u64>()));
        writeln!(out, "{}", basis.maximize(0))?;
    }
    Ok(())
}

//! Times elimination for `scripts/bench matrix`, on a matrix in the input format of `f2-rank`.
//! Prints `name seconds rank` lines, each the best of three runs.

use std::error::Error;
use std::io::BufRead;
use std::time::Instant;
use xor_basis::BitMatrix;

fn report(name: &str, find_rank: impl Fn() -> usize) {
    let mut runs = [(); 3].map(|_| {
        let (start, rank) = (Instant::now(), find_rank());
        (start.elapsed(), rank)
    });
    runs.sort_unstable();
    println!("{} {} {}", name, runs[0].0.as_secs_f64(), runs[0].1);
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut lines = std::io::BufReader::new(std::io::stdin()).lines();
    let header = lines.next().ok_or("the input is empty")??;
    let (_, width) = header.split_once(' ').ok_or("expected `N M` first")?;
    let width = width.parse()?;
    let mut matrix = BitMatrix::new(width);
    for line in lines {
        let line = line?;
        if line.len() != width || line.bytes().any(|digit| digit | 1 != b'1') {
            return Err("expected rows of M binary digits".into());
        }
        matrix.push_digits(&line);
    }
    report("echelon", || matrix.rank());
    report("reduced", || matrix.reduced().height());
    Ok(())
}

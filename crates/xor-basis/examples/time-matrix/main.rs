//! Times one job for `scripts/bench matrix`, in the library and, where they apply, in plain loops.

mod loops;
mod race;

use race::{report, Answer, Words};
use std::error::Error;
use xor_basis::{BitMatrix, BitVector};

const USAGE: &str = "usage: time-matrix rank|reduced|inverse|product|vector";

impl Answer for BitMatrix {
    fn terms(&self) -> impl Iterator<Item = usize> {
        self.rows().enumerate().flat_map(|(index, row)| {
            Vec::from_iter(row.terms().map(|term| index * self.width() + term))
        })
    }
}

impl Answer for BitVector {
    fn terms(&self) -> impl Iterator<Item = usize> {
        self.ones().map(|place| place + 1)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let (job, operands) = (std::env::args().nth(1).ok_or(USAGE)?, race::read()?);
    let build = |words: &Words| {
        BitMatrix::from_fn(words.height, words.width, |row, column| {
            words.get(row, column)
        })
    };
    let matrices = Vec::from_iter(operands.iter().map(build));
    let pairs = Vec::from_iter(matrices.chunks_exact(2).map(|pair| (&pair[0], &pair[1])));
    match job.as_str() {
        "rank" => report("ours", &matrices, BitMatrix::rank),
        "reduced" => report("ours", &matrices, BitMatrix::reduced),
        "inverse" => report("ours", &matrices, |a| a.inverse().unwrap_or_default()),
        "product" => report("ours", &pairs, |&(a, b)| a * b),
        "vector" => {
            let pairs = Vec::from_iter(pairs.iter().map(|&(a, x)| (a, x.row(0))));
            report("ours", &pairs, |(a, x)| *a * x);
        }
        _ => return Err(USAGE.into()),
    }
    loops::report_all(&job, &operands);
    Ok(())
}

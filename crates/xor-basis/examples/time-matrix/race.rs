//! What the programs in a race of matrices share. `cpp/m4ri.cpp` does the same in C++.
//!
//! Stdin holds the operands of one or more cases. Each is a line `height width` and then its rows
//! as little-endian words, 64 columns to a word from the lowest bit up. For each routine a program
//! prints `name seconds digest`: the time of one case, and a digest of all the answers.

use std::error::Error;
use std::io::{BufRead, Read};
use std::time::{Duration, Instant};

/// The cases are repeated for this long, and the best time counts.
const REPEAT_FOR: Duration = Duration::from_millis(20);

/// A matrix as it comes.
pub struct Words {
    pub height: usize,
    pub width: usize,
    pub words: Vec<u64>,
}

impl Words {
    pub fn get(&self, row: usize, column: usize) -> bool {
        self.words[row * ((self.width + 63) / 64) + column / 64] >> (column % 64) & 1 == 1
    }
}

pub fn read() -> Result<Vec<Words>, Box<dyn Error>> {
    let (mut input, mut matrices) = (std::io::BufReader::new(std::io::stdin()), Vec::new());
    while let Some(header) = input.by_ref().lines().next().transpose()? {
        let sizes = header.split_once(' ').ok_or("expected `height width`")?;
        let (height, width): (usize, usize) = (sizes.0.parse()?, sizes.1.parse()?);
        let (mut words, mut bytes) = (Vec::new(), [0; 8]);
        for _ in 0..height * ((width + 63) / 64) {
            input.read_exact(&mut bytes)?;
            words.push(u64::from_le_bytes(bytes));
        }
        matrices.push(Words {
            height,
            width,
            words,
        });
    }
    Ok(matrices)
}

pub trait Answer {
    /// What goes into the digest: a rank, or the places of the ones, row after row and from 1.
    fn terms(&self) -> impl Iterator<Item = usize>;
}

impl Answer for usize {
    fn terms(&self) -> impl Iterator<Item = usize> {
        std::iter::once(*self)
    }
}

// The benchmark is never pasted, so it may use current Rust.
#[allow(clippy::incompatible_msrv)]
pub fn report<C, A: Answer>(name: &str, cases: &[C], routine: impl Fn(&C) -> A) {
    let (first_start, mut best) = (Instant::now(), Duration::MAX);
    while first_start.elapsed() < REPEAT_FOR || best == Duration::MAX {
        let start = Instant::now();
        for case in cases {
            std::hint::black_box(&routine(std::hint::black_box(case)));
        }
        best = best.min(start.elapsed());
    }
    let mix = |digest: usize, term| digest.wrapping_mul(5).wrapping_add(term);
    let digest = (cases.iter()).fold(0, |digest, case| routine(case).terms().fold(digest, mix));
    println!(
        "{} {} {}",
        name,
        best.as_secs_f64() / cases.len() as f64,
        digest
    );
}

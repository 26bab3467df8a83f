//! Programs on which a vector kernel could cost more than it saves, and ordinary uses that keep
//! very many structures. `scripts/bench waste` compares the default build with the feature `small`.
//!
//! On empty input this lists the rows. On a line `DIVISOR NAME` it runs that row, with its sizes
//! divided by the divisor, and prints a digest of its answers.

mod kernels;
mod memory;

use rand::prelude::*;
use std::error::Error;

/// A name, and a program that returns a digest of its answers.
type Row = (&'static str, fn(&mut Trial) -> u64);

/// What a row draws its sizes and its values from.
struct Trial {
    divisor: usize,
    rng: SmallRng,
}

impl Trial {
    /// The size that is `full` in a measurement, and far less in a smoke test. At least 2.
    fn size(&self, full: usize) -> usize {
        (full / self.divisor).max(2)
    }

    /// A uniform value of 1 to 64 `bits`.
    fn value(&mut self, bits: u32) -> u64 {
        self.rng.random::<u64>() >> (u64::BITS - bits)
    }

    /// A digest of the answers in `self.size(full)` rounds.
    fn repeat(&mut self, full: usize, mut answer: impl FnMut(&mut Self) -> u64) -> u64 {
        (0..self.size(full)).map(|_| answer(self)).fold(0, mix)
    }
}

/// The digest after one more answer.
fn mix(digest: u64, answer: u64) -> u64 {
    (digest.rotate_left(23) ^ answer).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

fn main() -> Result<(), Box<dyn Error>> {
    let rows = [kernels::ROWS, memory::ROWS].concat();
    let request = std::io::read_to_string(std::io::stdin())?;
    if request.trim().is_empty() {
        rows.iter().for_each(|(name, _)| println!("{name}"));
        return Ok(());
    }
    let (divisor, name) = request
        .trim()
        .split_once(' ')
        .ok_or("expected `DIVISOR NAME`")?;
    let (_, run) = rows.iter().find(|row| row.0 == name).ok_or("no such row")?;
    let mut trial = Trial {
        divisor: divisor.parse::<std::num::NonZeroUsize>()?.get(),
        rng: SmallRng::seed_from_u64(1),
    };
    println!("{}", run(&mut trial));
    Ok(())
}

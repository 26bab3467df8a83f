//! Matrices as lines of binary digits, for the `f2-` problems.

// Each test file uses only some of these.
#![allow(dead_code)]

use judge_check::generate::{values, word};
use judge_check::{lines, Random, Tokens};
use rand::prelude::*;

/// The low `width` bits of `value`.
pub fn digits(value: u64, width: usize) -> String {
    format!("{:064b}", value).split_off(64 - width)
}

/// `N M` and the rows of a random matrix of at most `size` rows and columns, and N.
pub fn random(rng: &mut Random, size: usize) -> (String, usize) {
    let (height, width) = (rng.random_range(0..=size), rng.random_range(0..=size));
    let rows = values(rng, height)
        .into_iter()
        .map(|row| digits(row, width));
    (format!("{} {}\n{}", height, width, lines(rows)), height)
}

/// Lines of `width` digits, at most 64, that are each 0 or 1 with even odds.
pub fn uniform(rng: &mut Random, height: usize, width: usize) -> String {
    lines((0..height).map(|_| digits(rng.random(), width)))
}

/// `N` and the rows of a random square matrix with 1 to `size` of them.
pub fn square(rng: &mut Random, size: usize) -> String {
    let size = rng.random_range(1..=size);
    format!("{}\n{}", size, uniform(rng, size, size))
}

pub fn spell(row: impl Iterator<Item = bool>) -> String {
    row.map(|bit| if bit { '1' } else { '0' }).collect()
}

/// Reads `width` digits, which are no token when there are none.
pub fn read_digits(input: &mut Tokens, width: usize) -> Result<Vec<bool>, String> {
    let token: String = if width > 0 {
        input.try_read()?
    } else {
        String::new()
    };
    if token.len() != width || token.bytes().any(|digit| digit != b'0' && digit != b'1') {
        return Err(format!("a row is not {} binary digits", width));
    }
    Ok(token.bytes().map(|digit| digit == b'1').collect())
}

/// The rows and the width.
pub fn read(input: &mut Tokens) -> (Vec<Vec<bool>>, usize) {
    let (height, width): (usize, usize) = (input.read(), input.read());
    (read_rows(input, height, width), width)
}

pub fn read_rows(input: &mut Tokens, height: usize, width: usize) -> Vec<Vec<bool>> {
    let row = |_| read_digits(input, width).unwrap();
    (0..height).map(row).collect()
}

/// The rows of a 4096×4096 triangle of ones, on the diagonal and to the right of it.
pub fn triangle() -> String {
    lines((0..4096).map(|zeros| "0".repeat(zeros) + &"1".repeat(4096 - zeros)))
}

/// The rows of a dense 4096×4096 matrix of the given rank: a triangle with ones on its diagonal,
/// and copies of its rows, shuffled.
pub fn largest(rng: &mut Random, rank: usize) -> Vec<String> {
    let mut rows = Vec::new();
    for zeros in 0..rank {
        let noise: String = (0..64).map(|_| digits(word(rng, 64), 64)).collect();
        rows.push("0".repeat(zeros) + "1" + &noise[zeros + 1..]);
    }
    let mut rows: Vec<String> = rows.into_iter().cycle().take(4096).collect();
    rows.shuffle(rng);
    rows
}

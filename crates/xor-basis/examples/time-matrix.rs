//! Times one job for `scripts/bench matrix`: `time-matrix rank|reduced|product|inverse`.
//!
//! Stdin holds the operands, each a line `height width` and then its rows as bytes, eight columns
//! to a byte from the lowest bit up. It prints `ours seconds digest`, as `cpp/m4ri.cpp` does for
//! each routine of M4RI.

use std::error::Error;
use std::io::BufRead;
use std::time::{Duration, Instant};
use xor_basis::BitMatrix;

/// A job is repeated for this long, and its best time counts.
const REPEAT_FOR: Duration = Duration::from_millis(40);

fn read_matrix(input: &mut impl BufRead) -> Result<BitMatrix, Box<dyn Error>> {
    let mut header = String::new();
    input.read_line(&mut header)?;
    let sizes = header.trim_end().split_once(' ');
    let (height, width) = sizes.ok_or("expected a line `height width`")?;
    let (height, width): (usize, usize) = (height.parse()?, width.parse()?);
    let spell = |byte: u8| format!("{:08b}", byte.reverse_bits());
    let spellings: Vec<String> = (0..=255).map(spell).collect();
    let (mut matrix, mut bytes) = (BitMatrix::new(width), vec![0; (width + 7) / 8]);
    for _ in 0..height {
        input.read_exact(&mut bytes)?;
        let digits: String = bytes.iter().map(|&at| &*spellings[at as usize]).collect();
        matrix.push_digits(&digits[..width]);
    }
    Ok(matrix)
}

/// A number that depends on the place of every one.
fn digest(matrix: BitMatrix) -> u64 {
    let mut digest = 0u64;
    for (index, row) in matrix.rows().enumerate() {
        for column in row.ones() {
            let place = index * matrix.width() + column;
            digest = digest.wrapping_mul(5).wrapping_add(place as u64 + 1);
        }
    }
    digest
}

fn best_of<T>(job: impl Fn() -> T) -> (Duration, T) {
    let (first_start, mut best) = (Instant::now(), Duration::MAX);
    loop {
        let (start, result) = (Instant::now(), job());
        best = best.min(start.elapsed());
        if first_start.elapsed() >= REPEAT_FOR {
            return (best, result);
        }
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let job = std::env::args().nth(1).unwrap_or_default();
    let input = &mut std::io::BufReader::new(std::io::stdin());
    let (time, digest) = match job.as_str() {
        "rank" => {
            let matrix = read_matrix(input)?;
            best_of(|| matrix.rank() as u64)
        }
        "reduced" => {
            let matrix = read_matrix(input)?;
            let (time, reduced) = best_of(|| matrix.reduced());
            (time, digest(reduced))
        }
        "product" => {
            let (left, right) = (read_matrix(input)?, read_matrix(input)?);
            if left.width() != right.height() {
                return Err("the operands do not fit".into());
            }
            let (time, product) = best_of(|| left.multiply(&right));
            (time, digest(product))
        }
        "inverse" => {
            let matrix = read_matrix(input)?;
            if matrix.width() != matrix.height() {
                return Err("the matrix is not square".into());
            }
            let (time, inverse) = best_of(|| matrix.inverse());
            (time, digest(inverse.ok_or("the matrix has no inverse")?))
        }
        _ => return Err("usage: time-matrix rank|reduced|product|inverse".into()),
    };
    println!("ours {} {}", time.as_secs_f64(), digest);
    Ok(())
}

//! What a contestant writes in place of a library: rows as `u64`s, in arrays of a fixed size.

use crate::race::{report, Answer, Words};

impl<const N: usize> Answer for [u64; N] {
    fn terms(&self) -> impl Iterator<Item = usize> {
        (1..=N * N).filter(|term| self[(term - 1) / N] >> ((term - 1) % N) & 1 == 1)
    }
}

impl Answer for Vec<u64> {
    fn terms(&self) -> impl Iterator<Item = usize> {
        (1..=64 * self.len()).filter(|term| self[(term - 1) / 64] >> ((term - 1) % 64) & 1 == 1)
    }
}

fn rank_by_minima<const N: usize>(rows: &[u64; N]) -> usize {
    let (mut basis, mut rank) = ([0; N], 0);
    for &row in rows {
        basis[rank] = basis[..rank].iter().fold(row, |x, held| x.min(x ^ held));
        rank += (basis[rank] != 0) as usize;
    }
    rank
}

fn rank_by_elimination<const N: usize>(rows: &[u64; N]) -> usize {
    let mut rows = *rows;
    for index in 0..N {
        let (row, pivot) = (rows[index], rows[index].trailing_zeros() % 64);
        for later in &mut rows[index + 1..] {
            *later ^= row * (*later >> pivot & 1);
        }
    }
    rows.iter().filter(|&&row| row != 0).count()
}

fn product_by_masks<const N: usize>(left: &[u64; N], right: &[u64; N]) -> [u64; N] {
    left.map(|row| (0..N).fold(0, |sum, at| sum ^ (right[at] * (row >> at & 1))))
}

fn product_by_ones<const N: usize>(left: &[u64; N], right: &[u64; N]) -> [u64; N] {
    left.map(|mut row| {
        let mut sum = 0;
        while row != 0 {
            sum ^= right[row.trailing_zeros() as usize];
            row &= row - 1;
        }
        sum
    })
}

fn times_vector(matrix: &Words, x: &[u64]) -> Vec<u64> {
    let mut product = vec![0; (matrix.height + 63) / 64];
    for (index, row) in matrix.words.chunks_exact(x.len()).enumerate() {
        let shared = row.iter().zip(x).fold(0, |sum, (a, b)| sum ^ (a & b));
        product[index / 64] |= (shared.count_ones() as u64 & 1) << (index % 64);
    }
    product
}

/// Does nothing unless the operands are all N by N.
fn report_squares<const N: usize>(job: &str, operands: &[Words]) {
    let rows_of = |matrix: &Words| {
        matrix.words[..]
            .try_into()
            .ok()
            .filter(|_| matrix.width == N)
    };
    let squares: Vec<[u64; N]> = operands.iter().filter_map(rows_of).collect();
    let pairs = Vec::from_iter(squares.chunks_exact(2));
    match job {
        _ if squares.len() < operands.len() => {}
        "rank" => {
            report("minima", &squares, rank_by_minima);
            report("elimination", &squares, rank_by_elimination);
        }
        "product" => {
            report("masks", &pairs, |pair| product_by_masks(&pair[0], &pair[1]));
            report("ones", &pairs, |pair| product_by_ones(&pair[0], &pair[1]));
        }
        _ => {}
    }
}

/// Times each loop that does `job` on operands of this size.
pub fn report_all(job: &str, operands: &[Words]) {
    report_squares::<16>(job, operands);
    report_squares::<32>(job, operands);
    report_squares::<64>(job, operands);
    if job == "vector" {
        let pairs = Vec::from_iter(operands.chunks_exact(2));
        report("parities", &pairs, |pair| {
            times_vector(&pair[0], &pair[1].words)
        });
    }
}

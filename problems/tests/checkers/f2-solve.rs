//! Any solution, with any basis of the null space, is right.

#[path = "../shared/matrix.rs"]
pub mod matrix;

use judge_check::Tokens;

pub fn times(rows: &[Vec<bool>], x: &[bool]) -> Vec<bool> {
    let dot = |row: &Vec<bool>| row.iter().zip(x).fold(false, |sum, (a, b)| sum ^ (a & b));
    rows.iter().map(dot).collect()
}

fn are_independent(mut rows: Vec<Vec<bool>>) -> bool {
    while let Some(row) = rows.pop() {
        let pivot = match row.iter().position(|&bit| bit) {
            Some(pivot) => pivot,
            None => return false,
        };
        for other in rows.iter_mut().filter(|other| other[pivot]) {
            other
                .iter_mut()
                .zip(&row)
                .for_each(|(bit, added)| *bit ^= added);
        }
    }
    true
}

pub fn check_solutions(input: &str, output: &str, expected: &str) -> Result<(), String> {
    let [mut input, mut output, mut expected] = [input, output, expected].map(Tokens::new);
    let (rows, width) = matrix::read(&mut input);
    let b = matrix::read_digits(&mut input, rows.len())?;
    let (nullity, due): (i64, i64) = (output.try_read()?, expected.read());
    if nullity != due {
        return Err(format!("line 1: expected `{}`, found `{}`", due, nullity));
    }
    let vectors = (0..=nullity).map(|_| matrix::read_digits(&mut output, width));
    if let [solution, null_space @ ..] = &vectors.collect::<Result<Vec<_>, _>>()?[..] {
        if times(&rows, solution) != b {
            return Err("the solution does not give b".into());
        }
        if null_space.iter().any(|x| times(&rows, x).contains(&true)) {
            return Err("a row is not in the null space".into());
        }
        if !are_independent(null_space.to_vec()) {
            return Err("the rows are dependent".into());
        }
    }
    output.finish()
}

fn main() {
    judge_check::run_checker(check_solutions)
}

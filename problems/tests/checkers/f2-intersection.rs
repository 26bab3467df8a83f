//! Any basis of the intersection is right.

use judge_check::Tokens;

/// The rank by schoolbook elimination: the checker meets spans too large to enumerate.
fn rank(values: &[u64]) -> usize {
    let (mut rows, mut rank) = (values.to_vec(), 0);
    while let Some(row) = rows.pop() {
        rank += (row != 0) as usize;
        rows.iter_mut()
            .for_each(|other| *other = (*other).min(*other ^ row));
    }
    rank
}

pub fn check_bases(input: &str, output: &str, expected: &str) -> Result<(), String> {
    let [mut input, mut output, mut expected] = [input, output, expected].map(Tokens::new);
    for case in 1..=input.read::<usize>() {
        let spans: [Vec<u64>; 2] = [input.counted(), input.counted()];
        let (size, due): (usize, _) = (output.try_read()?, expected.counted::<u64>().len());
        if size != due {
            return Err(format!(
                "case {}: expected {} values, found {}",
                case, due, size
            ));
        }
        let basis = (0..size)
            .map(|_| output.try_read())
            .collect::<Result<Vec<u64>, _>>()?;
        if rank(&basis) < size {
            return Err(format!("case {}: the values are dependent", case));
        }
        if spans
            .iter()
            .any(|span| rank(&[&span[..], &basis].concat()) > rank(span))
        {
            return Err(format!("case {}: a value lies outside a span", case));
        }
    }
    output.finish()
}

fn main() {
    judge_check::run_checker(check_bases)
}

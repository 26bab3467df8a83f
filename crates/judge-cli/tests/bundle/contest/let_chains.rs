// edition: 2024
// input: 2 3 5
// output: 6
use proconio::{fastout, input};

fn best(values: &[u64]) -> u64 {
    let [first, ..] = values else { return 0 };
    if let Some(last) = values.last()
        && last != first
        && let basis = xor_basis::Basis::from_iter(values.iter().copied())
    {
        return basis.maximize(const { 1 - 1 });
    }
    *first
}

#[fastout]
fn main() {
    input!(values: [u64]);
    println!("{}", best(&values));
}

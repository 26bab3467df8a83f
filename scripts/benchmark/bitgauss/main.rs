//! Times the transposes of the crate `bitgauss`.

#[path = "../../../crates/xor-basis/examples/time-matrix/race.rs"]
mod race;

use bitgauss::BitMatrix;

impl race::Answer for BitMatrix {
    fn terms(&self) -> impl Iterator<Item = usize> {
        let is_one = |term: &usize| self.bit((term - 1) / self.cols(), (term - 1) % self.cols());
        (1..=self.rows() * self.cols()).filter(is_one)
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let build = |it: &race::Words| BitMatrix::build(it.height, it.width, |i, j| it.get(i, j));
    let matrices = Vec::from_iter(race::read()?.iter().map(build));
    race::report("transposed", &matrices, BitMatrix::transposed);
    Ok(())
}

// input:
// output: own 2 true 1
use xor_basis::Basis;

trait Describe {
    fn stored_rows(&self) -> &'static str {
        "own"
    }
    fn rank(&self) -> usize {
        99
    }
    fn same(&self, other: &Self) -> bool
    where
        Self: PartialEq,
    {
        self == other
    }
}

impl<T> Describe for T {}

fn main() {
    let basis: Basis<u64> = [3, 5].into_iter().collect();
    let copy = basis.clone();
    let distinct = std::collections::HashSet::from([basis.clone(), copy.clone()]).len();
    let (rows, rank) = (basis.stored_rows(), basis.rank());
    println!("{rows} {rank} {} {distinct}", basis.same(&copy));
}

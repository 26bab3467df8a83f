// input: 1100 1010
// output: 0110 1000 true 2
use xor_basis::{BitVector, WideBasis};

fn main() {
    proconio::input!(a: String, b: String);
    let (a, b) = (BitVector::from_digits(&a), BitVector::from_digits(&b));
    let mut basis = WideBasis::new(4);
    basis.extend([a.clone(), b.clone(), &a ^ &b]);
    println!("{} {} {} {}", &a ^ &b, a.clone() & &b, a != b, basis.rank());
}

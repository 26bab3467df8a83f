// input: 4 7 5 3 6
// output: 3
use std::ops::{Add, Mul};

trait Modulus: Copy {
    const VALUE: u64;
}

#[derive(Clone, Copy)]
struct Thirteen;

impl Modulus for Thirteen {
    const VALUE: u64 = 13;
}

#[derive(Clone, Copy)]
struct Mint<M>(u64, M);

macro_rules! operator {
    ($name:ident, $method:ident, $sign:tt) => {
        impl<M: Modulus> $name for Mint<M> {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                Mint((self.0 $sign other.0) % M::VALUE, self.1)
            }
        }
    };
}
operator!(Add, add, +);
operator!(Mul, mul, *);

impl From<&xor_basis::Basis<u64>> for Mint<Thirteen> {
    fn from(basis: &xor_basis::Basis<u64>) -> Self {
        Mint(1 << basis.rank(), Thirteen)
    }
}

fn main() {
    proconio::input!(values: [u64]);
    let size = Mint::from(&values.into_iter().collect());
    println!("{}", (size * size + Mint(4, Thirteen)).0);
}

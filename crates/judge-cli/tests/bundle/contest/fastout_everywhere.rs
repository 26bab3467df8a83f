// input:
// output: method 3\nmade
use proconio::*;

struct Solver<const N: usize>;

impl<const N: usize> Solver<N> {
    #[fastout]
    pub fn solve<F: Fn() -> usize>(&self, extra: F) -> Solver<{ 1 + 1 }>
    where
        F: Copy,
    {
        println!("method {}", N + extra());
        Solver
    }
}

macro_rules! printer {
    ($name:ident) => {
        #[::proconio::fastout]
        fn $name() {
            println!("{}", stringify!($name));
        }
    };
}
printer!(made);

fn main() {
    Solver::<1>.solve(|| 2);
    made();
}

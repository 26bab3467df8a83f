// input:
// output: 2 7
pub use xor_basis as linear;

#[macro_use]
mod macros {
    #[macro_export]
    macro_rules! span {
        ($($value:expr),*) => {{
            let mut basis = $crate::linear::Basis::<u64>::new();
            $(basis.insert($value);)*
            basis
        }};
    }
    macro_rules! best {
        ($($value:expr),*) => {
            ::xor_basis::Basis::maximize(&$crate::span![$($value),*], 0)
        };
    }
}

mod solver {
    pub fn run() {
        println!("{} {}", span![3, 5, 6].rank(), best![2, 5]);
    }
}

fn main() {
    solver::run();
}

// input: 2  1 2 7  2 3 9  ab
// output: [Edge { from: 0, to: 1, weight: Weight(7) }, Edge { from: 1, to: 2, weight: Weight(9) }] ['a', 'b']
use proconio::marker::{Chars, Usize1};
use proconio::{derive_readable, input};

#[derive_readable]
#[derive(Debug, Clone, Copy, PartialEq)]
struct Weight(u64);

#[derive_readable]
#[derive(Debug)]
struct Edge {
    from: Usize1,
    /// Zero-based.
    to: proconio::marker::Usize1,
    weight: Weight,
}

mod shapes {
    #[proconio::derive_readable]
    pub struct Nothing;

    #[cfg(ONLINE_JUDGE)]
    #[proconio::derive_readable]
    pub(crate) struct Word(pub super::Chars);

    #[proconio::derive_readable]
    #[cfg(not(ONLINE_JUDGE))]
    pub(crate) struct Word(pub String);
}

fn main() {
    input! { edges: [Edge], _nothing: shapes::Nothing, word: shapes::Word }
    println!("{edges:?} {:?}", word.0);
}

// input: 5
// output: 1 2 3 4 5 1
mod xor_basis {
    pub fn count_distinct(_: &[u64]) -> usize {
        2
    }
}
mod num {
    pub const ONE: u8 = 1;
}
mod itertools {
    pub const THREE: u8 = 3;
}

mod user {
    use super::*;

    pub fn own() -> usize {
        xor_basis::count_distinct(&[7])
    }
}

mod stranger {
    pub fn theirs() -> usize {
        xor_basis::count_distinct(&[7])
    }
}

fn main() {
    let judge_io = std::num::Wrapping(4);
    proconio::input!(proconio: u8);
    print!("{} {} {} ", num::ONE, user::own(), itertools::THREE);
    println!("{judge_io} {proconio} {}", stranger::theirs());
}

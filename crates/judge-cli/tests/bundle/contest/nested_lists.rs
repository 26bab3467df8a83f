// input: 2 1  1 2 3 4  2 7 8 0  1 2 5 6  9  3 4  1 5  2 1 2  6
// output: [[1, 2], [3, 4]] [[7, 8], []] [(0, [5, 6])] (9,) (2, (4, 1)) 5 [0, 1] 6
use proconio::{input, marker};

fn main() {
    input! {
        h: usize, w: u8,
        grid: [[i32; w + 1]; h],
        jagged: [[u64]; h],
        mixed: [(marker::Usize1, [u8]); 1],
        single: (u8,),
        (mut from, inner): (marker::Usize1, (u8, std::primitive::u8),),
        to: std::num::NonZeroU8,
        counted: [proconio::marker::Usize1],
        _: [u8; 0],
        with: String
    }
    from *= 1;
    let rest = (from, inner);
    println!("{grid:?} {jagged:?} {mixed:?} {single:?} {rest:?} {to} {counted:?} {with}");
}

// input:
// output: 7 [1, 8] 2 3 2
use xor_basis::*;

struct State {
    #[cfg(ONLINE_JUDGE)]
    span: Basis<u64>,
    #[cfg(not(ONLINE_JUDGE))]
    span: BitVector,
}

fn last(#[cfg(not(ONLINE_JUDGE))] _width: usize, value: usize) -> usize {
    value
}

fn main() {
    let state = State {
        #[cfg(ONLINE_JUDGE)]
        span: [2, 5].into_iter().collect(),
        #[cfg(not(ONLINE_JUDGE))]
        span: BitVector::from_digits("1011"),
    };
    let list = [
        1,
        #[cfg(ONLINE_JUDGE)]
        power_of_two(3, 100),
        #[cfg(not(ONLINE_JUDGE))]
        u64::from(BitMatrix::zero(2, 2).row(0).get(0)),
    ];
    let arm = match list.len() {
        #[cfg(ONLINE_JUDGE)]
        2 => count_distinct(&[1, 2]),
        _ => 0,
    };
    let argument = last(
        #[cfg(not(ONLINE_JUDGE))]
        BitVector::new(9).width(),
        3,
    );
    #[cfg(ONLINE_JUDGE)]
    print!("{} ", state.span.maximize(0));
    #[cfg(not(ONLINE_JUDGE))]
    print!("{} ", state.span.count_ones());
    println!("{list:?} {arm} {argument} {}", list.len());
}

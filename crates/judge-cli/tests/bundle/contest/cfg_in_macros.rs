// input: 2 1 2 ab
// output: 3
#[cfg(any(debug_assertions, feature = "local"))]
macro_rules! debug {
    ($($value:expr),*) => { $(println!("{} = {:?}", stringify!($value), $value);)* };
}
#[cfg(not(any(debug_assertions, feature = "local")))]
macro_rules! debug {
    ($($value:expr),*) => {};
}
macro_rules! at_home {
    ($($code:tt)*) => {
        #[cfg(not(ONLINE_JUDGE))]
        { $($code)* }
    };
}

fn main() {
    proconio::input!(values: [u64]);
    let basis: xor_basis::Basis<u64> = values.into_iter().collect();
    debug!(basis, basis.contains(3));
    at_home! {
        proconio::input!(mut rest: (proconio::marker::Chars,));
        rest.0.reverse();
        println!("{rest:?} {}", basis == basis.clone());
    }
    println!("{}", basis.maximize(0));
}

// input: 3 4 9 2
// output: 9 3\n4 9 2
#![allow(unused_macros)]

macro_rules! input {
    ($($name:ident: $kind:tt),*) => {
        let text = std::io::read_to_string(std::io::stdin()).unwrap();
        let mut tokens = text.split_whitespace();
        $(let $name = read_value!(tokens, $kind);)*
    };
}
macro_rules! read_value {
    ($tokens:ident, [$kind:tt; $n:expr]) => {
        (0..$n).map(|_| read_value!($tokens, $kind)).collect::<Vec<_>>()
    };
    ($tokens:ident, $kind:ty) => {
        $tokens.next().unwrap().parse::<$kind>().unwrap()
    };
}
macro_rules! rep { ($i:ident, $n:expr, $body:block) => { for $i in 0..$n $body }; }
macro_rules! chmax { ($a:expr, $b:expr) => { if $a < $b { $a = $b; } }; }
macro_rules! assert { ($($anything:tt)*) => { compile_error!("not the standard one") }; }
macro_rules! vec { ($($anything:tt)*) => { compile_error!("not the standard one") }; }
macro_rules! echo {
    ($list:expr) => {
        println!("{}", $list.iter().map(|it| it.to_string()).collect::<Vec<_>>().join(" "))
    };
}

fn main() {
    input!(n: usize, values: [u64; n]);
    let mut best = 0;
    rep!(i, n, { chmax!(best, values[i]) });
    echo!([best, xor_basis::count_distinct(&values) as u64]);
    echo!(values);
}

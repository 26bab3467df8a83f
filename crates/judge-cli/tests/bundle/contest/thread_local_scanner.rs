// input: 4\n7 5 3 6\n
// output: 3 7
use std::cell::RefCell;
use std::io::Read;

thread_local! {
    static TOKENS: RefCell<std::str::SplitWhitespace<'static>> = {
        let mut text = String::new();
        std::io::stdin().read_to_string(&mut text).unwrap();
        RefCell::new(Box::leak(text.into_boxed_str()).split_whitespace())
    };
    static SPAN: RefCell<xor_basis::Basis<u32>> = Default::default();
}

fn next<T: std::str::FromStr>() -> T {
    TOKENS.with(|tokens| tokens.borrow_mut().next().unwrap().parse().ok().unwrap())
}

fn main() {
    for _ in 0..next::<usize>() {
        SPAN.with(|span| span.borrow_mut().insert(next()));
    }
    SPAN.with(|span| println!("{} {}", span.borrow().rank(), span.borrow().maximize(0)));
}

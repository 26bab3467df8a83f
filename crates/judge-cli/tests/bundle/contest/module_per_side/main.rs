// input:
// output: judge 4
#[cfg_attr(ONLINE_JUDGE, path = "sides/judge.rs")]
#[cfg_attr(feature = "local", path = "sides/desk.rs", allow(dead_code))]
mod side;

fn main() {
    println!("{} {}", side::NAME, side::value());
}

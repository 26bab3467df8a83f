// input: 6
// output: 6 judge 7 None
use xor_basis::Basis;

fn main() {
    proconio::input!(value: u32);
    let mut basis = Basis::new();
    dbg!(basis.insert(value), &basis);
    let line = line!() - 2;
    eprintln!("{}:{line} in {}: {basis}", file!(), module_path!());
    debug_assert!(basis.contains(value));
    let place = if cfg!(ONLINE_JUDGE) { "judge" } else { "desk" };
    let unset = option_env!("NO_ONE_SETS_THIS");
    println!("{} {place} {line} {unset:?}", basis.maximize(0));
}

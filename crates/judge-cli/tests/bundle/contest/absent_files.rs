// input:
// output: 1
#[cfg(feature = "local")]
mod notes;
#[cfg(debug_assertions)]
#[macro_use]
mod debugging;
#[cfg(all(not(ONLINE_JUDGE), feature = "local"))]
#[path = "../../elsewhere/viewer.rs"]
mod viewer;
#[cfg(feature = "local")]
use rand::Rng;

fn main() {
    #[cfg(feature = "local")]
    let _sample = include_str!("absent.txt");
    println!("{}", xor_basis::count_distinct(&[4, 4]));
}

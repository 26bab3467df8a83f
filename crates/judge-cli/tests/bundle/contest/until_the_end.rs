// input: 1 2\n3 4\n\n
// output: 3\n7
#[macro_use]
extern crate proconio as io;

mod case {
    pub fn sum() -> Option<u32> {
        if io::is_stdin_empty() {
            return None;
        }
        input!(a: u32, b: u32);
        Some(a + b)
    }
}

#[fastout]
fn main() {
    while let Some(sum) = case::sum() {
        println!("{sum}");
    }
}

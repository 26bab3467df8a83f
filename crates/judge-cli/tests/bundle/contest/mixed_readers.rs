// input: a whole line\n2 8 9\n
// output: a whole line [8, 9]
fn main() {
    let mut title = String::new();
    std::io::stdin().read_line(&mut title).unwrap();
    proconio::input!(values: [u8]);
    println!("{} {values:?}", title.trim_end());
}

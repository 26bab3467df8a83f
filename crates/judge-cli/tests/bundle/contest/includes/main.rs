// input:
// output: 2 lines, 17 116 14 8
include!("parts/items.rs");

const BYTES: &[u8; 17] = std::include_bytes!(concat!("parts/", "table.txt"));

fn main() {
    let base = 3;
    let doubled = 2 * include!("parts/sum.rs");
    let (first, power) = (BYTES[0], inner::power());
    println!("{} lines, {} {first} {doubled} {power}", TEXT.lines().count(), TEXT.len());
}

// input: 1
// output: 2
//! A crate with strict lints, and tests of its own.
#![forbid(unsafe_code)]
#![deny(missing_docs, unreachable_pub, unused)]
#![cfg_attr(ONLINE_JUDGE, deny(elided_lifetimes_in_paths))]

fn main() {
    proconio::input!(exponent: usize);
    println!("{}", xor_basis::power_of_two(exponent as _, 9));
}

#[cfg(test)]
mod tests {
    use tempfile::TempDir;
}

// input: 2 3 4
// output: 7
use std::fs::File;
use std::io::Write;

#[cfg(unix)]
fn raw_stdout() -> File {
    unsafe { std::os::fd::FromRawFd::from_raw_fd(1) }
}

#[cfg(windows)]
fn raw_stdout() -> File {
    use std::os::windows::io::{AsRawHandle, FromRawHandle};
    unsafe { File::from_raw_handle(std::io::stdout().as_raw_handle()) }
}

fn main() {
    proconio::input!(values: [u64]);
    let basis: xor_basis::Basis<u64> = values.into_iter().collect();
    writeln!(raw_stdout(), "{}", basis.maximize(0)).unwrap();
}

//! Running a solution as a judge with a memory limit does.

use std::io::Write;
use std::process::{Command, Stdio};

/// The answer or the error that `binary` prints for a short `input`, with 256 MB of address space.
pub fn under_256_mb(binary: &str, input: &str) -> String {
    let mut child = Command::new("sh")
        .args(["-c", "ulimit -v 262144 && exec \"$0\" 2>&1", binary])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    stdin.write_all(input.as_bytes()).unwrap();
    drop(stdin);
    let output = child.wait_with_output().unwrap();
    let text = String::from_utf8_lossy(&output.stdout)
        .trim_end()
        .to_string();
    let code = if text.starts_with("error: ") { 2 } else { 0 };
    assert_eq!(output.status.code(), Some(code), "{:?}: {}", input, text);
    text
}

//! How the binaries behave as processes: arguments, pipes, terminals and memory.

#![cfg(target_os = "linux")]
#![allow(clippy::incompatible_msrv)]

#[path = "shared/solutions.rs"]
mod solutions;

use rustix::pty;
use solutions::Kind;
use std::fs::File;
use std::io::Write;
use std::process::{Command, Output, Stdio};
use std::time::Duration;

/// The solutions that promise all of this.
fn names() -> Vec<String> {
    solutions::names(Kind::Checked)
}

/// The binary `name` with pipes all round, started by a shell after `setup`. It is killed if it
/// hangs.
fn command(name: &str, setup: &str) -> Command {
    let mut command = Command::new("timeout");
    command
        .args(["60", "sh", "-c", &format!("{}\nexec \"$0\" \"$@\"", setup)])
        .arg(solutions::binary(name));
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

fn run(mut command: Command, input: &str) -> Output {
    let mut child = command.spawn().unwrap();
    // A binary may rightly stop before it has read everything.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child.wait_with_output().unwrap()
}

#[track_caller]
fn assert_ends(output: &Output, code: i32, stdout: &str, stderr: &str) {
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    let found = (
        output.status.code(),
        text(&output.stdout),
        text(&output.stderr),
    );
    assert_eq!(found, (Some(code), stdout.to_string(), stderr.to_string()));
}

#[test]
fn every_problem_has_a_test_file() {
    for name in names() {
        let path = solutions::test_file(&name);
        assert!(
            path.is_file(),
            "{0} reads with judge-io but has no tests: `cargo judge new {0} --stress` adds {1}",
            name,
            path.display()
        );
    }
}

#[test]
fn help_does_not_wait_for_input() {
    for name in names() {
        let mut child = command(&name, "").arg("--help").spawn().unwrap();
        let _open_stdin = child.stdin.take();
        let output = child.wait_with_output().unwrap();
        assert!(
            output.status.success() && output.stdout.starts_with(b"usage: "),
            "{}",
            name
        );
    }
}

#[test]
fn a_count_alone_reserves_no_memory() {
    let inputs = [
        "20000000",
        "20000000 20000000",
        "1 20000000",
        "20000000 1",
        "1 1 20000000",
    ];
    for name in names() {
        for input in inputs {
            let output = run(command(&name, "ulimit -v 16384"), input);
            let is_clean = matches!(output.status.code(), Some(0 | 2));
            assert!(is_clean, "{} on {:?}: {:?}", name, input, output);
        }
    }
}

#[test]
fn input_may_come_a_byte_at_a_time() {
    let mut child = command("max-subset-xor", "").spawn().unwrap();
    for byte in "\u{feff}3\r\n11\u{a0}9 5".bytes() {
        child.stdin.as_ref().unwrap().write_all(&[byte]).unwrap();
        std::thread::sleep(Duration::from_millis(2));
    }
    drop(child.stdin.take());
    assert_ends(&child.wait_with_output().unwrap(), 0, "14\n", "");
}

#[test]
fn at_a_terminal_the_answer_does_not_wait_for_the_end_of_input() {
    let keyboard = pty::openpt(pty::OpenptFlags::RDWR | pty::OpenptFlags::NOCTTY).unwrap();
    pty::unlockpt(&keyboard).unwrap();
    let terminal =
        pty::ioctl_tiocgptpeer(&keyboard, pty::OpenptFlags::RDWR | pty::OpenptFlags::NOCTTY);
    let mut keyboard = File::from(keyboard);
    keyboard.write_all(b"3\n11 9 5\n").unwrap();
    let output = command("max-subset-xor", "")
        .stdin(terminal.unwrap())
        .output();
    assert_ends(&output.unwrap(), 0, "14\n", "");
}

#[test]
fn a_closed_stdout_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = command("max-subset-xor", "");
    command.stdout(writer);
    assert_ends(&run(command, "1 5"), 0, "", "");
}

#[test]
fn a_full_stdout_is_an_error() {
    let output = run(command("max-subset-xor", "exec >/dev/full"), "1 5");
    let message = "error: cannot write the output: No space left on device (os error 28)\n";
    assert_ends(&output, 1, "", message);
}

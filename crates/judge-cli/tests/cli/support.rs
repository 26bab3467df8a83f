use assert_cmd::Command;
use assert_cmd::assert::Assert;
use std::path::Path;

#[path = "../shared/commands.rs"]
mod commands;
#[path = "../shared/folders.rs"]
mod folders;
pub use {commands::*, folders::*};

/// Runs `cargo judge` with the words of `arguments`. A `+` stands for a space within one.
pub fn run(folder: &Path, arguments: &str) -> Assert {
    let arguments = arguments.split_whitespace().map(|it| it.replace('+', " "));
    judge_in(folder).args(arguments).assert()
}

/// Expects `cargo judge` to end with `code`, and to have said each of `parts`.
#[track_caller]
pub fn says(folder: &Path, arguments: &str, code: i32, parts: &[&str]) {
    assert_contains(&transcript(run(folder, arguments), code), parts);
}

/// What the real cargo prints in `folder`, where it must succeed.
#[track_caller]
pub fn cargo(folder: &Path, arguments: &str) -> String {
    let mut cargo = Command::from(command_in(folder, env!("CARGO")));
    transcript(cargo.args(arguments.split(' ')).assert(), 0)
}

/// The contest folder gets a build folder of its own.
pub fn init(folder: &Path) -> Assert {
    let mut tool = judge();
    tool.env_remove("CARGO_TARGET_DIR");
    tool.arg("init").arg(folder).assert()
}

/// All that a run printed, which must have ended with `code`.
#[track_caller]
pub fn transcript(run: Assert, code: i32) -> String {
    let run = run.code(code);
    String::from_utf8_lossy(&run.get_output().stdout).into_owned() + &stderr(&run)
}

#[track_caller]
pub fn assert_contains(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

//! Starting `cargo judge`, and reading what it says.

use super::root;
use assert_cmd::Command;
use assert_cmd::assert::Assert;
use std::path::Path;

pub const TOOL: &str = env!("CARGO_BIN_EXE_judge-cli");

/// `program`, run in `folder` with none of the user's settings.
pub fn command_in(folder: &Path, program: &str) -> std::process::Command {
    let mut command = std::process::Command::new(program);
    command.current_dir(folder);
    for variable in ["JUDGE_BIN_DIR", "JUDGE_SAMPLES", "CLICOLOR_FORCE"] {
        command.env_remove(variable);
    }
    if folder != root() {
        command.env_remove("CARGO_TARGET_DIR");
    }
    command
}

pub fn judge_in(folder: &Path) -> Command {
    command_in(folder, TOOL).into()
}

pub fn judge() -> Command {
    judge_in(&root())
}

pub fn stdout(run: Assert) -> String {
    String::from_utf8(run.success().get_output().stdout.clone()).unwrap()
}

pub fn stderr(run: &Assert) -> String {
    String::from_utf8_lossy(&run.get_output().stderr).into()
}

#[track_caller]
pub fn assert_refused(run: Assert, reason: &str) {
    let message = stderr(&run);
    assert!(
        message.lines().any(|line| line.starts_with("error: ")) && message.contains(reason),
        "{message}"
    );
    run.failure().stdout("");
}

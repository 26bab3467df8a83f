use assert_cmd::Command;
use assert_cmd::assert::Assert;
use std::path::{Path, PathBuf};

#[path = "../shared/folders.rs"]
mod folders;
pub use folders::*;

/// An empty workspace that can use proconio and our crates.
pub fn full_workspace(name: &str) -> PathBuf {
    let local = |name: &str| {
        let path = root().join("crates").join(name);
        format!("{name}.path = '{}'\n", path.display())
    };
    let dependencies = format!(
        "[dependencies]\nproconio = '0.5'\n{}{}[dev-dependencies]\nrand = '0.10'\n{}",
        local("judge-io"),
        local("xor-basis"),
        local("judge-check")
    );
    let folder = empty_workspace(name, &dependencies);
    std::fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
    folder
}

/// `program`, run in `folder` with none of the user's settings.
pub fn command_in(folder: &Path, program: &str) -> std::process::Command {
    let mut command = std::process::Command::new(program);
    command.current_dir(folder);
    for variable in [
        "JUDGE_BIN_DIR",
        "JUDGE_SAMPLES",
        "CARGO_TARGET_DIR",
        "CLICOLOR_FORCE",
    ] {
        command.env_remove(variable);
    }
    command
}

pub fn judge_in(folder: &Path) -> Command {
    command_in(folder, env!("CARGO_BIN_EXE_judge-cli")).into()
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
        message.starts_with("error: ") && message.contains(reason),
        "{message}"
    );
    run.failure().stdout("");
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

//! `cargo judge test --stress`: one solution's test file, whatever state the others are in.
//!
//! Cargo builds every binary of a package before any of its tests, so rustc is called directly.

use crate::console::shown;
use crate::workspace::Workspace;
use anyhow::{Context, Result, ensure};
use judge_run::Solution;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

pub fn run(workspace: &Workspace, name: &str, binary: &Path, time: Option<Duration>) -> Result<()> {
    let source = workspace.test_file(name);
    ensure!(
        source.is_file(),
        "{name} has no stress test: `cargo judge new {name} --stress` adds one"
    );
    let scratch = workspace.target_directory.join("tmp");
    std::fs::create_dir_all(&scratch)?;
    let folder = tempfile::tempdir_in(&scratch)?;
    let tests = folder.path().join("tests.exe");

    let mut rustc = Solution::new(&workspace.root, name).rustc()?;
    rustc
        .arg("--test")
        .arg(shown(&source))
        .arg("-o")
        .arg(&tests);
    rustc.env(format!("CARGO_BIN_EXE_{name}"), binary);
    rustc.env("CARGO_MANIFEST_DIR", workspace.root.join("problems"));
    rustc.env("CARGO_TARGET_TMPDIR", &scratch);
    let built = rustc.status().context("cannot run rustc")?.success();
    ensure!(built, "{} does not compile", shown(&source));

    let mut tests = Command::new(tests);
    tests.current_dir(workspace.root.join("problems"));
    tests.envs(time.map(|limit| ("JUDGE_TIME_LIMIT", limit.as_secs_f64().to_string())));
    ensure!(tests.status()?.success(), "{name} fails its tests");
    Ok(())
}

//! `cargo judge test --stress`: one solution's test file, whatever state the others are in.
//!
//! Cargo builds every binary of a package before any of its tests, so rustc is called directly.

use crate::choose::Entry;
use crate::console::shown;
use crate::slips;
use crate::workspace::Workspace;
use anyhow::{Context, Result, ensure};
use std::hash::BuildHasher;
use std::process::Command;
use std::time::Duration;

pub fn run(workspace: &Workspace, entry: &Entry, time: Option<Duration>) -> Result<()> {
    let (name, source) = (&entry.name, workspace.test_file(&entry.name));
    ensure!(
        entry.is_listed && source.is_file(),
        "{name} has no stress test: give --generator and --brute, or add one in Rust with \
         `cargo judge new {name} --stress`"
    );
    let binary = entry.solution.clone().loud().build_checked()?;
    slips::warn(&entry.source);
    let scratch = workspace.target_directory.join("tmp");
    std::fs::create_dir_all(&scratch)?;
    // One file for each test, so that Ctrl-C leaves nothing to pile up.
    let key = fnv::FnvBuildHasher::default().hash_one(&source);
    let tests = scratch.join(format!("stress-{key:016x}.exe"));

    let mut rustc = entry.solution.rustc()?;
    rustc
        .arg("--test")
        .arg(shown(&source))
        .arg("-o")
        .arg(&tests);
    rustc.env(format!("CARGO_BIN_EXE_{name}"), binary);
    rustc.env("CARGO_MANIFEST_DIR", &workspace.package);
    rustc.env("CARGO_TARGET_TMPDIR", &scratch);
    let built = rustc.status().context("cannot run rustc")?.success();
    ensure!(built, "{} does not compile", shown(&source));

    let mut tests = Command::new(tests);
    tests.current_dir(&workspace.package).env("JUDGE_KEEP", "1");
    tests.envs(time.map(|limit| ("JUDGE_TIME_LIMIT", limit.as_secs_f64().to_string())));
    ensure!(tests.status()?.success(), "{name} fails its tests");
    Ok(())
}

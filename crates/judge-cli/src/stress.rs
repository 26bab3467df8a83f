//! `cargo judge test --stress`: one solution's test file, whatever state the others are in.
//!
//! Cargo builds every binary of a package before any of its tests, so rustc is called directly.

use crate::compile::{self, Build};
use crate::console::shown;
use crate::workspace::Workspace;
use anyhow::{Context, Result, ensure};
use cargo_metadata::Artifact;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

pub fn run(workspace: &Workspace, name: &str, binary: &Path, time: Option<Duration>) -> Result<()> {
    let source = workspace.test_file(name);
    ensure!(
        source.is_file(),
        "{name} has no stress test: `cargo judge new {name} --stress` adds one"
    );
    let libraries = compile::artifacts(workspace, name, Build::TestLibraries)?;
    let scratch = workspace.target_directory.join("tmp");
    std::fs::create_dir_all(&scratch)?;
    let folder = tempfile::tempdir_in(&scratch)?;
    let tests = folder.path().join("tests.exe");

    let mut rustc = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.arg(shown(&source)).arg("-o").arg(&tests);
    rustc.args(["--test", "-Copt-level=1", "-Cdebug-assertions"]);
    rustc.args(["--edition", workspace.solutions.edition.as_str()]);
    rustc.args(libraries.iter().flat_map(|it| link_flags(workspace, it)));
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

/// Lets rustc find a library, and lets the tests name it if their package depends on it.
fn link_flags(workspace: &Workspace, library: &Artifact) -> Vec<String> {
    let mut files = library.filenames.iter();
    let Some(file) = files.find(|file| file.extension() == Some("rlib")) else {
        return Vec::new();
    };
    let mut flags = vec![format!("-Ldependency={}", file.with_file_name(""))];
    // A package's id ends in `#version`, or in `#name@version`.
    let version = library.package_id.repr.rsplit(['#', '@']).next();
    let version = version.and_then(|version| version.parse().ok());
    let mut words = library.package_id.repr.rsplit(['/', '#', '@']);
    let package = words.nth(1).unwrap_or_default();
    for dependency in &workspace.solutions.dependencies {
        if dependency.name == package && version.iter().all(|it| dependency.req.matches(it)) {
            let name = dependency.rename.as_ref().unwrap_or(&library.target.name);
            flags.push(format!("--extern={}={file}", name.replace('-', "_")));
        }
    }
    flags
}

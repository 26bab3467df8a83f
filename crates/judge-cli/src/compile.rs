//! Building one solution with cargo, whatever state the others are in.

use crate::workspace::Workspace;
use anyhow::{Context, Result, ensure};
use cargo_metadata::{Artifact, Message};
use std::path::PathBuf;
use std::process::{Command, Stdio};

#[derive(Clone, Copy, PartialEq)]
pub enum Build {
    /// With overflow checks, and without a word.
    Silent,
    /// With a judge's `cfg`s, in a folder of its own and without a word.
    AsJudged,
}

pub fn solution(workspace: &Workspace, name: &str, build: Build) -> Result<PathBuf> {
    let mut artifacts = artifacts(workspace, name, build)?.into_iter();
    let executable = artifacts.find_map(|it| it.executable.filter(|_| it.target.name == name));
    Ok(executable.context("cargo reported no binary")?.into())
}

pub fn artifacts(workspace: &Workspace, name: &str, build: Build) -> Result<Vec<Artifact>> {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.arg(match build {
        Build::Silent => "build",
        Build::AsJudged => "rustc",
    });
    cargo.args(["--package", &workspace.solutions.name, "--bin", name]);
    cargo.arg("--message-format=json-render-diagnostics");
    match build {
        Build::Silent => cargo.arg("--config=profile.dev.overflow-checks=true"),
        Build::AsJudged => cargo.args([
            "--config=profile.as-judged.inherits='release'",
            "--profile=as-judged",
            "--",
            "--cfg=ONLINE_JUDGE",
        ]),
    };
    cargo.stderr(Stdio::null());
    let output = cargo.output().context("cannot run cargo")?;
    ensure!(output.status.success(), "{name} does not compile");
    let messages = Message::parse_stream(output.stdout.as_slice());
    let artifacts = messages.filter_map(|message| match message {
        Ok(Message::CompilerArtifact(artifact)) => Some(artifact),
        _ => None,
    });
    Ok(artifacts.collect())
}

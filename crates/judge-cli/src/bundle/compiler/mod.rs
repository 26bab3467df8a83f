//! Asking rustc about a text, set up as a judge has it. Its answers are cached by content.

mod provided;
mod report;
mod side;

pub use report::{Message, Place, Report};
pub use side::{Side, Sides, is_built_in};

use crate::judges::atcoder::Package;
use anyhow::{Context, Result, ensure};
use provided::Provided;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

const FILE_NAME: &str = "bundle.rs";

pub struct Compiler {
    version: String,
    /// What `--print cfg` says on the judge's side, one setting a line.
    settings: String,
    provided: Provided,
    scratch: TempDir,
    cache: PathBuf,
}

#[derive(Clone, Copy, Hash, PartialEq)]
pub enum Goal {
    /// Check types and report lints, none of which is fatal.
    Probe,
    /// Generate code too, as some errors show only then.
    Object,
    /// Optimise and link, leaving [`Compiler::executable`].
    Executable,
}

impl Compiler {
    pub fn new(target_directory: &Path) -> Result<Self> {
        Ok(Compiler {
            version: stdout_of(rustc(&Side::judge()).arg("-vV"))?,
            settings: stdout_of(rustc(&Side::judge()).args(["--print", "cfg"]))?,
            provided: Provided::default(),
            scratch: TempDir::new().context("cannot create a temporary folder")?,
            cache: target_directory.join("judge-cache"),
        })
    }

    pub fn host(&self) -> Result<&str> {
        let host = (self.version.lines()).find_map(|line| line.strip_prefix("host: "));
        host.context("`rustc -vV` names no host")
    }

    /// Whether a `cfg` setting, such as `unix` or `target_arch="x86_64"`, is on at the judge.
    pub fn has_setting(&self, setting: &str) -> bool {
        self.settings.lines().any(|line| line == setting)
    }

    /// Builds `packages`, and lets later texts use them. proconio's attributes take a while to
    /// build, so they come only `with_attributes`.
    pub fn provide(&mut self, packages: &[Package], with_attributes: bool) -> Result<()> {
        let folder = self.cache.join("atcoder");
        self.provided = Provided::build(packages, with_attributes, &folder)?;
        Ok(())
    }

    pub fn executable(&self) -> PathBuf {
        let name = format!("bundle{}", std::env::consts::EXE_SUFFIX);
        self.scratch.path().join(name)
    }

    pub fn compile(&self, text: &str, edition: &str, side: &Side, goal: Goal) -> Result<Report> {
        let mut hasher = DefaultHasher::new();
        let setup = (env!("CARGO_PKG_VERSION"), &self.version, &self.provided);
        (setup, text, edition, side, goal).hash(&mut hasher);
        let entry = self.cache.join(format!("{:016x}.json", hasher.finish()));
        // An entry that was cut short does not parse, and is made again.
        let cached = std::fs::read(&entry).ok();
        if let Some(report) = cached.and_then(|json| serde_json::from_slice(&json).ok()) {
            return Ok(report);
        }
        let report = self.run(text, edition, side, goal)?;
        let is_self_contained = report.files_read.is_empty() && report.variables_read.is_empty();
        if goal != Goal::Executable && is_self_contained {
            // The cache only saves time, so a read-only target folder is no failure.
            let json = serde_json::to_vec(&report)?;
            let _ = std::fs::create_dir_all(&self.cache).and_then(|()| std::fs::write(entry, json));
        }
        Ok(report)
    }

    fn run(&self, text: &str, edition: &str, side: &Side, goal: Goal) -> Result<Report> {
        let folder = self.scratch.path();
        std::fs::write(folder.join(FILE_NAME), text).context("cannot write a temporary file")?;
        let dependencies = folder.join(FILE_NAME).with_extension("d");
        std::fs::write(&dependencies, "").context("cannot write a temporary file")?;
        let mut command = rustc(side);
        command.current_dir(folder).arg(FILE_NAME);
        command.args(["--error-format=json", "--edition", edition]);
        command.args(match goal {
            // Allowing dead code makes the solution's unused functions count as users.
            Goal::Probe => &[
                "--emit=metadata,dep-info",
                "--cap-lints=warn",
                "-Adead_code",
            ][..],
            Goal::Object => &["--emit=obj,dep-info"][..],
            Goal::Executable => &["--emit=link,dep-info", "-O"][..],
        });
        command.args(self.provided.arguments());
        let output = command.output().context("cannot run rustc")?;
        let stderr = String::from_utf8_lossy(&output.stderr);
        let dependencies = std::fs::read(dependencies).unwrap_or_default();
        let report = Report::new(text, &stderr, &String::from_utf8_lossy(&dependencies));
        // A crash or a full disk says nothing about the text, and must not be cached.
        let explained = output.status.success() || !report.errors.is_empty();
        ensure!(explained, "rustc failed ({}): {stderr}", output.status);
        Ok(report)
    }
}

/// A judge has none of cargo's variables.
fn rustc(side: &Side) -> Command {
    let mut command = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    for (name, _) in std::env::vars_os() {
        if name.to_string_lossy().starts_with("CARGO_") && name != "CARGO_HOME" {
            command.env_remove(name);
        }
    }
    command.args(side.options());
    command
}

fn stdout_of(command: &mut Command) -> Result<String> {
    let output = command.output().context("cannot run rustc")?;
    let stderr = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "rustc failed: {stderr}");
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

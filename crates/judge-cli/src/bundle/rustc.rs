//! Asking the compiler about a text. Its answers are cached by content.

use crate::workspace::Crate;
use anyhow::{Context, Result, ensure};
use cargo_metadata::diagnostic::{Diagnostic, DiagnosticLevel};
use serde::{Deserialize, Serialize};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

const FILE_NAME: &str = "bundle.rs";

pub struct Rustc {
    version: String,
    /// What `--print cfg` says, one setting a line.
    settings: String,
    /// The names and versions of the crates that the judge provides.
    provided: Vec<(String, String)>,
    scratch: TempDir,
    cache: PathBuf,
}

#[derive(Clone, Copy, Hash)]
pub enum Depth {
    /// Check types and report lints, none of which is fatal.
    Probe,
    /// Generate code too, as some errors show only then.
    Build,
}

#[derive(Serialize, Deserialize)]
pub struct Report {
    pub errors: Vec<Message>,
    pub warnings: Vec<Message>,
}

#[derive(Serialize, Deserialize)]
pub struct Message {
    /// An error's number, or a lint's name.
    pub code: String,
    pub headline: String,
    /// The labels and notes, without any quoted source.
    pub notes: String,
    pub places: Vec<Range<usize>>,
    rendered: String,
}

impl Rustc {
    pub fn new(target_directory: &Path) -> Result<Self> {
        Ok(Rustc {
            version: stdout_of(command().arg("-vV"))?,
            settings: stdout_of(command().args(["--print", "cfg"]))?,
            provided: Vec::new(),
            scratch: TempDir::new().context("cannot create a temporary folder")?,
            cache: target_directory.join("judge-cache"),
        })
    }

    pub fn host(&self) -> Result<&str> {
        let host = (self.version.lines()).find_map(|line| line.strip_prefix("host: "));
        host.context("`rustc -vV` names no host")
    }

    /// Whether a `cfg` setting, such as `unix` or `target_arch="x86_64"`, is on.
    pub fn has_setting(&self, setting: &str) -> bool {
        self.settings.lines().any(|line| line == setting)
    }

    /// Builds `library`, and lets later texts use it as a crate.
    pub fn provide(&mut self, library: &Crate) -> Result<()> {
        let mut build = command();
        build.args(["--crate-type=rlib", "--cap-lints=allow", "--crate-name"]);
        build.args([&library.name, "--edition", &library.edition, "--out-dir"]);
        stdout_of(build.arg(self.scratch.path()).arg(&library.root_file))?;
        (self.provided).push((library.name.clone(), library.version.clone()));
        Ok(())
    }

    pub fn compile(&self, text: &str, edition: &str, depth: Depth) -> Result<Report> {
        let mut hasher = DefaultHasher::new();
        let tool = env!("CARGO_PKG_VERSION");
        (tool, &self.version, &self.provided, text, edition, depth).hash(&mut hasher);
        let entry = self.cache.join(format!("{:016x}.json", hasher.finish()));
        // An entry that was cut short does not parse, and is made again.
        let cached = std::fs::read(&entry).ok();
        if let Some(report) = cached.and_then(|json| serde_json::from_slice(&json).ok()) {
            return Ok(report);
        }
        let report = self.run(text, edition, depth)?;
        // The cache only saves time, so a read-only target folder is no failure.
        let json = serde_json::to_vec(&report)?;
        let _ = std::fs::create_dir_all(&self.cache).and_then(|()| std::fs::write(entry, json));
        Ok(report)
    }

    fn run(&self, text: &str, edition: &str, depth: Depth) -> Result<Report> {
        let folder = self.scratch.path();
        std::fs::write(folder.join(FILE_NAME), text).context("cannot write a temporary file")?;
        let mut rustc = command();
        rustc.current_dir(folder).arg(FILE_NAME);
        rustc.args(["--error-format=json", "-L.", "--edition", edition]);
        rustc.args(match depth {
            // Allowing dead code makes the solution's unused functions count as users.
            Depth::Probe => &["--emit=metadata", "--cap-lints=warn", "-Adead_code"][..],
            Depth::Build => &["--emit=obj"][..],
        });
        for (name, _) in &self.provided {
            rustc.args(["--extern", name]);
        }
        let output = rustc.output().context("cannot run rustc")?;
        let stderr = String::from_utf8_lossy(&output.stderr);
        let (errors, warnings): (Vec<Diagnostic>, _) = (stderr.lines())
            .filter_map(|line| serde_json::from_str::<Diagnostic>(line).ok())
            .filter(|diagnostic| !diagnostic.spans.is_empty() || diagnostic.code.is_some())
            .partition(|diagnostic| diagnostic.level == DiagnosticLevel::Error);
        // A crash or a full disk says nothing about the text, and must not be cached.
        let explained = output.status.success() || !errors.is_empty();
        ensure!(explained, "rustc failed ({}): {stderr}", output.status);
        Ok(Report {
            errors: errors.into_iter().map(Message::from).collect(),
            warnings: warnings.into_iter().map(Message::from).collect(),
        })
    }
}

impl Report {
    /// The errors as the compiler prints them.
    pub fn rendered_errors(&self) -> String {
        let text: String = self.errors.iter().map(|it| it.rendered.as_str()).collect();
        text.trim_end().to_string()
    }
}

impl From<Diagnostic> for Message {
    fn from(diagnostic: Diagnostic) -> Self {
        let labels = (diagnostic.spans.iter()).filter_map(|span| span.label.as_deref());
        let children = diagnostic.children.iter().map(|it| it.message.as_str());
        let is_error = diagnostic.level == DiagnosticLevel::Error;
        Message {
            notes: labels.chain(children).collect::<Vec<_>>().join("\n"),
            places: (diagnostic.spans.iter())
                .filter(|span| span.is_primary && span.file_name == FILE_NAME)
                .map(|span| span.byte_start as usize..span.byte_end as usize)
                .collect(),
            code: diagnostic.code.map(|code| code.code).unwrap_or_default(),
            headline: diagnostic.message,
            rendered: diagnostic.rendered.filter(|_| is_error).unwrap_or_default(),
        }
    }
}

/// The compiler as a judge sets it up: no debug assertions, and none of cargo's variables.
fn command() -> Command {
    let mut command = Command::new(std::env::var_os("RUSTC").unwrap_or("rustc".into()));
    for (name, _) in std::env::vars_os() {
        if name.to_string_lossy().starts_with("CARGO_") && name != "CARGO_HOME" {
            command.env_remove(name);
        }
    }
    command.arg("-Cdebug-assertions=off");
    command
}

fn stdout_of(command: &mut Command) -> Result<String> {
    let output = command.output().context("cannot run rustc")?;
    let stderr = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "rustc failed: {stderr}");
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

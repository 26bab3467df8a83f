//! Asking rustc about a text, set up as a judge has it.

pub mod mir;
mod provided;
mod report;
mod side;

pub use report::{Message, Place, Report};
pub use side::{Side, Sides, conditions, is_built_in};

use super::cache::Cache;
use crate::judges::Facts;
use crate::judges::atcoder::Package;
use anyhow::{Context, Result, ensure};
use provided::Provided;
use std::hash::Hash;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

const FILE_NAME: &str = "bundle.rs";

/// What `problems/build.rs` gives a solution.
const STACK_BYTES: u32 = 512 << 20;

pub struct Compiler {
    pub cache: Cache,
    /// The judge's side of all `cfg`s.
    pub side: Side,
    opt_level: u8,
    version: String,
    /// What `--print cfg` says on the judge's side, one setting a line.
    settings: String,
    provided: Provided,
    scratch: TempDir,
    folder: PathBuf,
}

#[derive(Clone, Copy, Hash, PartialEq)]
pub enum Goal {
    /// Check types and report lints, none of which is fatal.
    Probe,
    /// The same, and fill in [`Report::mir`].
    Mir,
    /// Generate code too, as some errors show only then.
    Object,
    /// Optimise and link, leaving [`Compiler::executable`].
    Executable,
}

impl Compiler {
    pub fn new(target_directory: &Path, judge: &Facts) -> Result<Self> {
        let folder = target_directory.join("judge-cache");
        let (cache, side) = (Cache::new(&folder), Side::of(judge.assumed_settings()));
        let version = stdout_of(rustc(&side).arg("-vV"))?;
        let settings = || stdout_of(rustc(&side).args(["--print", "cfg"]));
        Ok(Compiler {
            settings: cache.get(("settings", &version, &side), settings)?,
            opt_level: judge.opt_level,
            provided: Provided::default(),
            scratch: TempDir::new().context("cannot create a temporary folder")?,
            cache,
            side,
            version,
            folder,
        })
    }

    pub fn host(&self) -> Result<&str> {
        let host = (self.version.lines()).find_map(|line| line.strip_prefix("host: "));
        host.context("`rustc -vV` names no host")
    }

    /// The `cfg` settings that are on at the judge, such as `unix` and `target_arch="x86_64"`.
    pub fn settings(&self) -> Vec<&str> {
        self.settings.lines().collect()
    }

    /// All that an answer depends on, beside the question.
    pub fn setup(&self) -> impl Hash {
        (&self.version, &self.side, &self.provided)
    }

    /// Builds `packages`, and lets later texts use them. proconio's attributes take a while to
    /// build, so they come only `with_attributes`.
    pub fn provide(&mut self, packages: &[Package], with_attributes: bool) -> Result<()> {
        self.provided = match packages {
            [] => Provided::default(),
            _ => Provided::build(packages, with_attributes, &self.folder.join("atcoder"))?,
        };
        Ok(())
    }

    pub fn executable(&self) -> PathBuf {
        let name = format!("bundle{}", std::env::consts::EXE_SUFFIX);
        self.scratch.path().join(name)
    }

    pub fn compile(&self, text: &str, edition: &str, side: &Side, goal: Goal) -> Result<Report> {
        if matches!(goal, Goal::Mir | Goal::Executable) {
            return self.run(text, edition, side, goal);
        }
        (self.cache).get_from_files((self.setup(), text, edition, side, goal), || {
            let report = self.run(text, edition, side, goal)?;
            let is_closed = report.files_read.is_empty() && report.variables_read.is_empty();
            Ok((report, is_closed.then(Vec::new)))
        })
    }

    fn run(&self, text: &str, edition: &str, side: &Side, goal: Goal) -> Result<Report> {
        let own_folder = TempDir::new_in(&self.scratch).context("cannot create a folder")?;
        let folder = match goal {
            Goal::Executable => self.scratch.path(),
            _ => own_folder.path(),
        };
        let file = folder.join(FILE_NAME);
        std::fs::write(&file, text).context("cannot write a temporary file")?;
        let mut command = rustc(side);
        command.current_dir(folder).arg(FILE_NAME);
        command.args(["--error-format=json", "--edition", edition]);
        // Allowing dead code makes the solution's unused functions count as users.
        let lenient = ["--cap-lints=warn", "-Adead_code"];
        match goal {
            Goal::Probe => command.arg("--emit=metadata,dep-info").args(lenient),
            // For a library that exports nothing, no machine code is made.
            Goal::Mir => (command.args(["--emit=mir", "--crate-type=lib"])).args(lenient),
            Goal::Object => command.arg("--emit=obj,dep-info"),
            Goal::Executable => (command.arg("--emit=link,dep-info"))
                .arg(format!("-Copt-level={}", self.opt_level))
                .args(large_stack(self.host()?)),
        };
        command.args(self.provided.arguments());
        let output = command.output().context("cannot run rustc")?;
        let stderr = String::from_utf8_lossy(&output.stderr);
        let emitted = |kind| std::fs::read_to_string(file.with_extension(kind)).unwrap_or_default();
        let mut report = Report::new(text, &stderr, &emitted("d"));
        report.mir = emitted("mir");
        // A crash or a full disk says nothing about the text, and must not be cached.
        let explained = output.status.success() || !report.errors.is_empty();
        ensure!(explained, "rustc failed ({}): {stderr}", output.status);
        Ok(report)
    }
}

/// Runs `work` on all `jobs` at once.
pub fn side_by_side<J: Sync, T: Send>(
    jobs: &[J],
    work: impl Fn(&J) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    std::thread::scope(|scope| {
        let threads = Vec::from_iter(jobs.iter().map(|job| scope.spawn(|| work(job))));
        let results = threads.into_iter().map(|thread| thread.join());
        (results.map(|it| it.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))).collect()
    })
}

/// macOS and Windows fix the size of the stack when a program is linked.
fn large_stack(host: &str) -> Option<String> {
    let flag = match host {
        _ if host.ends_with("apple-darwin") => "-Wl,-stack_size,",
        _ if host.ends_with("windows-msvc") => "/STACK:",
        _ if host.ends_with("windows-gnu") => "-Wl,--stack,",
        _ => return None,
    };
    Some(format!("-Clink-arg={flag}{STACK_BYTES:#x}"))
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

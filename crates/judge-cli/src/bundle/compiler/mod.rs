//! Asking rustc about a text, set up as a judge has it.

pub mod mir;
mod provided;
mod report;
mod side;
mod toolchain;

pub use report::{Message, Place, Report};
pub use side::{Side, Sides, conditions, is_built_in};
pub use toolchain::Toolchain;

use super::cache::Cache;
use crate::judges::Facts;
use crate::judges::atcoder::Package;
use anyhow::{Context, Result, ensure};
use provided::{Order, Provided};
use std::hash::Hash;
use std::path::{Path, PathBuf};
use std::process::Command;
use tempfile::TempDir;

const FILE_NAME: &str = "bundle.rs";
const CACHE_FOLDER: &str = "judge-cache";

pub struct Compiler {
    pub cache: Cache,
    /// The judge's side of all `cfg`s.
    pub side: Side,
    judge: Facts,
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
        let folder = target_directory.join(CACHE_FOLDER);
        let (cache, side) = (Cache::new(&folder), Side::of(judge.assumed_settings()));
        let version = version()?;
        let settings = || stdout_of(rustc().args(side.options()).args(["--print", "cfg"]));
        Ok(Compiler {
            settings: cache.get(("settings", &version, &side), settings)?,
            judge: *judge,
            provided: Provided::default(),
            scratch: TempDir::new().context("cannot create a temporary folder")?,
            cache,
            side,
            version,
            folder,
        })
    }

    pub fn host(&self) -> Result<&str> {
        field(&self.version, "host: ")
    }

    /// Whether it came after Rust 1.`rust`.
    pub fn is_newer_than(&self, rust: u32) -> bool {
        let minor = |release: &str| release.split('.').nth(1)?.parse().ok();
        field(&self.version, "release: ").is_ok_and(|it| minor(it) > Some(rust))
    }

    /// The `cfg` settings that are on at the judge, such as `unix` and `target_arch="x86_64"`.
    pub fn settings(&self) -> Vec<&str> {
        self.settings.lines().collect()
    }

    /// All that an answer depends on, beside the question.
    pub fn setup(&self) -> impl Hash {
        (&self.version, &self.side, &self.provided.arguments)
    }

    /// Builds `packages`, and lets later texts use them. proconio's attributes take a while to
    /// build, so they come only `with_attributes`.
    pub fn provide(&mut self, packages: &[Package], with_attributes: bool) -> Result<()> {
        let order = Order {
            packages: packages.into(),
            with_attributes,
        };
        self.provided = order.build(&self.folder, self.host()?, None)?;
        Ok(())
    }

    pub fn executable(&self) -> PathBuf {
        let name = format!("bundle{}", std::env::consts::EXE_SUFFIX);
        self.scratch.path().join(name)
    }

    pub fn compile(&self, text: &str, edition: &str, side: &Side, goal: Goal) -> Result<Report> {
        let run = || self.run(rustc(), &self.provided, text, edition, side, goal);
        match goal {
            Goal::Mir | Goal::Executable => run(),
            _ => self.remember((text, edition, side, goal), run),
        }
    }

    /// What the judge's own compiler says about `text`. It needs its own build of the crates.
    pub fn compile_with(&self, toolchain: &Toolchain, text: &str, edition: &str) -> Result<Report> {
        self.remember((toolchain, text, edition), || {
            let provided =
                (self.provided.order).build(&self.folder, self.host()?, Some(toolchain))?;
            let rustc = toolchain.command("rustc");
            self.run(rustc, &provided, text, edition, &self.side, Goal::Probe)
        })
    }

    /// Clippy's messages about what `text` uses of a standard library newer than Rust 1.`rust`.
    pub fn ask_clippy(&self, text: &str, edition: &str, rust: u32) -> Result<Vec<Message>> {
        const LINT: &str = "clippy::incompatible_msrv";
        let report = self.remember((LINT, rust, text, edition), || {
            // A file, unlike `CARGO_PKG_RUST_VERSION`, hides any clippy.toml in the folders above.
            let settings = self.scratch.path().join("clippy.toml");
            std::fs::write(settings, format!("msrv = '1.{rust}'"))?;
            let mut clippy = Command::new(rustc_path().with_file_name("clippy-driver"));
            clippy.env("CLIPPY_CONF_DIR", self.scratch.path());
            clippy.args(["-Aclippy::all", "--force-warn", LINT]);
            self.run(
                clippy,
                &self.provided,
                text,
                edition,
                &self.side,
                Goal::Probe,
            )
        })?;
        ensure!(report.compiles(), "{}", report.rendered_errors());
        Ok(Vec::from_iter(
            report.warnings.into_iter().filter(|it| it.code == LINT),
        ))
    }

    fn remember(
        &self,
        question: impl Hash,
        ask: impl FnOnce() -> Result<Report>,
    ) -> Result<Report> {
        self.cache.get_from_files((self.setup(), question), || {
            let report = ask()?;
            // Clippy notes down its own settings.
            let files = report.files_read.iter().map(|it| (it, "clippy.toml"));
            let mut read = files.chain(report.variables_read.iter().map(|it| (it, "CLIPPY_")));
            let is_closed = read.all(|(name, own)| name.contains(own));
            Ok((report, is_closed.then(Vec::new)))
        })
    }

    fn run(
        &self,
        mut command: Command,
        provided: &Provided,
        text: &str,
        edition: &str,
        side: &Side,
        goal: Goal,
    ) -> Result<Report> {
        let own_folder = TempDir::new_in(&self.scratch).context("cannot create a folder")?;
        let folder = match goal {
            Goal::Executable => self.scratch.path(),
            _ => own_folder.path(),
        };
        let file = folder.join(FILE_NAME);
        std::fs::write(&file, text).context("cannot write a temporary file")?;
        // A judge has none of cargo's variables.
        for (name, _) in std::env::vars_os() {
            if name.to_string_lossy().starts_with("CARGO_") && name != "CARGO_HOME" {
                command.env_remove(name);
            }
        }
        command
            .current_dir(folder)
            .args(side.options())
            .arg(FILE_NAME);
        command.args(["--error-format=json", "--edition", edition]);
        // Allowing dead code makes the solution's unused functions count as users.
        let lenient = ["--cap-lints=warn", "-Adead_code"];
        match goal {
            Goal::Probe => command.arg("--emit=metadata,dep-info").args(lenient),
            // For a library that exports nothing, no machine code is made.
            Goal::Mir => (command.args(["--emit=mir", "--crate-type=lib"])).args(lenient),
            Goal::Object => command.arg("--emit=obj,dep-info"),
            Goal::Executable => (command.arg("--emit=link,dep-info"))
                .arg(format!("-Copt-level={}", self.judge.opt_level))
                .args(judge_run::stack_link_flag(self.judge.stack_megabytes)),
        };
        command.args(&provided.arguments);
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

/// Builds each of AtCoder's `packages` ahead of the first bundle that imports it.
pub fn build_atcoders_crates(target_directory: &Path, packages: &[Package]) -> Result<()> {
    let (folder, version) = (target_directory.join(CACHE_FOLDER), version()?);
    let mut orders = Vec::from_iter(packages.iter().map(|it| (*it, false)));
    orders.extend(Package::of_crate("proconio").map(|it| (it, true)));
    for (package, with_attributes) in orders {
        let order = Order {
            packages: vec![package],
            with_attributes,
        };
        order.build(&folder, field(&version, "host: ")?, None)?;
    }
    Ok(())
}

fn rustc_path() -> PathBuf {
    std::env::var_os("RUSTC").unwrap_or("rustc".into()).into()
}

fn rustc() -> Command {
    Command::new(rustc_path())
}

fn version() -> Result<String> {
    stdout_of(rustc().arg("-vV"))
}

fn field<'a>(version: &'a str, label: &str) -> Result<&'a str> {
    let value = version.lines().find_map(|line| line.strip_prefix(label));
    value.with_context(|| format!("`rustc -vV` has no `{label}`"))
}

fn stdout_of(command: &mut Command) -> Result<String> {
    let output = command.output().context("cannot run rustc")?;
    let stderr = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "rustc failed: {stderr}");
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}

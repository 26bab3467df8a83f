//! Building one solution, and programs beside it, whatever state its neighbours are in.
//!
//! Cargo builds the workspace's solutions and all libraries. Any other file goes to rustc, as
//! cargo would first build every binary of the package.

mod artifact;
mod cargo;
mod json;
mod libraries;
mod stamp;

use crate::family::stack_link_flag;
use crate::text::{decode, ending};
use cargo::{Package, tool};
use libraries::Libraries;
use stamp::Stamp;
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Cargo's commands for the libraries of a checked build, and for those of the tests.
const CHECKED: [&str; 2] = ["rustc", "--config=profile.dev.overflow-checks=true"];
const TESTED: [&str; 2] = ["test", "--no-run"];
/// What rustc needs for a checked build.
const CHECKS: [&str; 2] = ["-Copt-level=1", "-Cdebug-assertions"];

/// A binary of a workspace's package of solutions, or a file that uses that package's crates. Each
/// method costs a run of cargo, and fails if that cannot be started or the code does not compile.
///
/// A build is made from what the files hold, whatever their dates. Builds are silent, except to
/// say on stderr that they wait for a lock or for libraries.
#[derive(Clone, Debug)]
pub struct Solution {
    manifest: PathBuf,
    program: Program,
    is_loud: bool,
}

#[derive(Clone, Debug)]
enum Program {
    Binary(String),
    File(PathBuf),
}

impl Solution {
    /// The binary `name` of the package in `root/problems`, or else in `root` itself. O(1).
    pub fn new(root: impl AsRef<Path>, name: &str) -> Self {
        Solution::of(root.as_ref(), Program::Binary(name.to_string()))
    }

    /// The program in `file`, which may be anywhere, with the crates of that package. O(1).
    pub fn of_file(root: impl AsRef<Path>, file: impl AsRef<Path>) -> Self {
        Solution::of(root.as_ref(), Program::File(file.as_ref().into()))
    }

    fn of(root: &Path, program: Program) -> Self {
        let root = cargo::without_verbatim_prefix(root);
        let [nested, own] = [root.join("problems"), root].map(|it| it.join("Cargo.toml"));
        // A package with a lock file is a workspace of its own.
        let is_member = nested.exists() && !nested.with_extension("lock").exists();
        Solution {
            manifest: if is_member { nested } else { own },
            program,
            is_loud: false,
        }
    }

    /// Lets the build write its progress, warnings and errors to stderr. O(1).
    pub fn loud(mut self) -> Self {
        self.is_loud = true;
        self
    }

    /// Builds it with overflow checks, and returns the executable.
    pub fn build_checked(&self) -> io::Result<PathBuf> {
        self.build(&CHECKED, &CHECKS, &[])
    }

    /// Builds it as a judge does that passes `flags` to rustc, and returns the executable.
    ///
    /// Optimised, proconio waits for the end of the input if the first read is a `read_value!`.
    /// `reads_by_line` keeps it from that, for a dialogue.
    pub fn build_optimised(&self, flags: &[String], reads_by_line: bool) -> io::Result<PathBuf> {
        let mut command = vec![
            "rustc",
            "--config=profile.as-judged.inherits='release'",
            "--profile=as-judged",
        ];
        let by_line = "--config=profile.as-judged.package.proconio.debug-assertions=true";
        command.extend(reads_by_line.then_some(by_line));
        self.build(&command, &["-Copt-level=3"], flags)
    }

    /// A rustc command, still without its source, for a program that may use the crates that the
    /// solution's tests may use.
    pub fn rustc(&self) -> io::Result<Command> {
        let package = Package::read(&self.manifest)?;
        let mut rustc = Command::new(tool("RUSTC", "rustc"));
        rustc.args(CHECKS).args(["--edition", &package.edition]);
        rustc.args(Libraries::build(&package, &TESTED)?.flags);
        Ok(rustc)
    }

    /// Builds the program in `source`, unless it is up to date, and returns the executable.
    pub(crate) fn build_helper(&self, source: &Path) -> io::Result<PathBuf> {
        let package = Package::read(&self.manifest)?;
        let flags = [CHECKS.as_slice(), &["-Awarnings"]].concat();
        let build = |libraries| build_file(&package, source, &flags, libraries, false);
        // Most need no crate, and should not wait for any.
        build(Libraries::default()).or_else(|_| build(Libraries::build(&package, &TESTED)?))
    }

    /// `profile` is what cargo's `command` tells rustc.
    fn build(&self, command: &[&str], profile: &[&str], flags: &[String]) -> io::Result<PathBuf> {
        let package = Package::read(&self.manifest)?;
        let flags = Vec::from_iter(flags.iter().map(String::as_str));
        match &self.program {
            Program::Binary(name) => {
                let built = package.build(command, &["--bin", name], &flags, self.is_loud)?;
                (built.executable).ok_or_else(|| does_not_compile(name, &ending(&built.log)))
            }
            Program::File(source) => {
                let libraries = Libraries::build(&package, command)?;
                let flags = [profile, &flags].concat();
                build_file(&package, source, &flags, libraries, self.is_loud)
            }
        }
    }
}

/// Has rustc build `source`, unless that is up to date.
fn build_file(
    package: &Package,
    source: &Path,
    flags: &[&str],
    libraries: Libraries,
    is_loud: bool,
) -> io::Result<PathBuf> {
    let whole = std::path::absolute(source)?;
    let key = (&whole, flags, &libraries.flags, &package.edition);
    let stamp = Stamp::lock(&package.target_directory, key)?;
    let executable = (stamp.folder).join(format!("main{}", std::env::consts::EXE_SUFFIX));
    let dates = format!("{:?}", libraries.dates);
    if executable.is_file() && stamp.label == Some(dates.clone()) && stamp.changed().count() == 0 {
        return Ok(executable);
    }

    stamp.erase()?;
    let mut rustc = Command::new(tool("RUSTC", "rustc"));
    rustc.args(["--crate-name=main", "--emit=link,dep-info"]);
    rustc.args(["--edition", &package.edition]).args(flags);
    rustc.args(libraries.flags).arg(whole);
    rustc.args(stack_link_flag(None));
    if is_loud {
        rustc.stderr(Stdio::inherit());
    }
    let output = rustc.arg("--out-dir").arg(&stamp.folder).output()?;
    if !output.status.success() {
        let name = source.display().to_string();
        return Err(does_not_compile(&name, &decode(&output.stderr)));
    }
    stamp.record(&dates, &executable)?;
    Ok(executable)
}

fn does_not_compile(name: &str, errors: &str) -> io::Error {
    io::Error::other(format!("{name} does not compile\n{errors}").trim_end())
}

//! Building one solution, and programs beside it, whatever state its neighbours are in.

use crate::text::{decode, ending};
use std::collections::HashMap;
use std::ffi::OsString;
use std::fs::{self, File};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use tinyjson::JsonValue as Value;

/// A binary of the package in a workspace's `problems` folder. Each method costs a run of cargo,
/// and fails if that cannot be started or the code does not compile.
///
/// Builds are silent, except to say on stderr that they wait for a lock or for libraries.
#[derive(Clone, Debug)]
pub struct Solution {
    manifest: PathBuf,
    name: String,
    is_loud: bool,
}

impl Solution {
    /// The binary `name` of the workspace at `root`. O(1).
    pub fn new(root: impl AsRef<Path>, name: &str) -> Self {
        let manifests = [root.as_ref().join("problems"), root.as_ref().into()];
        let [nested, own] = manifests.map(|folder| folder.join("Cargo.toml"));
        Solution {
            manifest: if nested.exists() { nested } else { own },
            name: name.to_string(),
            is_loud: false,
        }
    }

    /// The program in `file`, with the crates of the workspace at `root`. O(1).
    pub fn of_file(root: impl AsRef<Path>, file: impl AsRef<Path>) -> Self {
        Solution::new(root, &file.as_ref().display().to_string())
    }

    /// Lets cargo write its progress, warnings and errors to stderr. O(1).
    pub fn loud(mut self) -> Self {
        self.is_loud = true;
        self
    }

    /// Builds it with overflow checks, and returns the executable.
    pub fn build_checked(&self) -> io::Result<PathBuf> {
        self.executable(&["build", "--config=profile.dev.overflow-checks=true"], &[])
    }

    /// Builds it as a judge does that passes `flags` to rustc, and returns the executable.
    ///
    /// Optimised, proconio waits for the end of the input if the first read is a `read_value!`.
    /// `reads_by_line` keeps it from that, for a dialogue.
    pub fn build_optimised(&self, flags: &[String], reads_by_line: bool) -> io::Result<PathBuf> {
        let mut arguments = vec![
            "rustc",
            "--config=profile.as-judged.inherits='release'",
            "--profile=as-judged",
        ];
        let by_line = "--config=profile.as-judged.package.proconio.debug-assertions=true";
        arguments.extend(reads_by_line.then_some(by_line));
        self.executable(&arguments, flags)
    }

    /// A rustc command, still without its source, for a program that may use the crates that the
    /// solution's tests may use.
    ///
    /// Cargo itself would build every binary of the package before such a program.
    pub fn rustc(&self) -> io::Result<Command> {
        let package = self.package()?;
        let mut rustc = package.rustc();
        rustc.args(self.link_flags(&package)?.0);
        Ok(rustc)
    }

    /// Builds the program in `source`, unless it is up to date, and returns the executable.
    pub(crate) fn build_helper(&self, source: &Path) -> io::Result<PathBuf> {
        let package = self.package()?;
        // Most need no crate, and should not wait for any.
        package.build_helper(source, &[], &[]).or_else(|_| {
            let (flags, libraries) = self.link_flags(&package)?;
            package.build_helper(source, &flags, &libraries)
        })
    }

    fn executable(&self, arguments: &[&str], flags: &[String]) -> io::Result<PathBuf> {
        let (artifacts, log) = self.build(arguments, flags)?;
        let own = artifacts
            .iter()
            .filter(|it| text(field(it, "target"), "name") == self.name);
        let mut executables = own.filter_map(|it| string(field(it, "executable")));
        executables.next().map(PathBuf::from).ok_or_else(|| {
            let message = format!("{} does not compile\n{}", self.name, ending(&log));
            io::Error::other(message.trim_end())
        })
    }

    /// What lets rustc find the libraries and name those that the package lists, and their files.
    fn link_flags(&self, package: &Package) -> io::Result<(Vec<String>, Vec<PathBuf>)> {
        let (mut flags, mut libraries) = (Vec::new(), Vec::new());
        // The libraries come first, so they are there even if the solution does not compile.
        for artifact in self.build(&["test", "--no-run"], &[])?.0 {
            let mut files = items(&artifact, "filenames").filter_map(string);
            if let Some(file) = files.find(|file| file.ends_with(".rlib")) {
                let folder = Path::new(file).with_file_name("");
                flags.push(format!("-Ldependency={}", folder.display()));
                let names = package.names_for(&artifact);
                flags.extend(names.map(|name| format!("--extern={name}={file}")));
                libraries.push(file.into());
            }
        }
        // Cargo reports in the order in which its jobs happen to end.
        flags.sort();
        flags.dedup();
        libraries.sort();
        Ok((flags, libraries))
    }

    /// The artifacts that a cargo command makes, and what it says if that is not shown.
    fn build(&self, arguments: &[&str], flags: &[String]) -> io::Result<(Vec<Value>, String)> {
        let mut cargo = self.cargo(arguments);
        cargo.args([
            "--bin",
            &self.name,
            "--message-format=json-render-diagnostics",
        ]);
        if !self.is_loud {
            cargo.arg("--color=never").stderr(Stdio::piped());
        }
        if !flags.is_empty() {
            cargo.arg("--").args(flags);
        }
        let mut cargo = cargo.stdout(Stdio::piped()).spawn().map_err(no_cargo)?;
        let stderr = cargo.stderr.take();
        let log = std::thread::spawn(|| stderr.map(explain_waits).unwrap_or_default());
        let stdout = decode(&cargo.wait_with_output()?.stdout);
        let messages = stdout.lines().flat_map(str::parse::<Value>);
        let artifacts = messages.filter(|it| text(it, "reason") == "compiler-artifact");
        Ok((artifacts.collect(), log.join().unwrap_or_default()))
    }

    fn package(&self) -> io::Result<Package> {
        let mut cargo = self.cargo(&["metadata", "--no-deps", "--format-version=1"]);
        let output = cargo.output().map_err(no_cargo)?;
        let metadata = decode(&output.stdout).parse().unwrap_or(Value::Null);
        let manifest = self.manifest.canonicalize().ok();
        let is_ours = |it: &&Value| fs::canonicalize(text(it, "manifest_path")).ok() == manifest;
        let package = items(&metadata, "packages").find(is_ours);
        let package = package.ok_or_else(|| io::Error::other(ending(&decode(&output.stderr))))?;
        Ok(Package {
            target_directory: text(&metadata, "target_directory").into(),
            edition: text(package, "edition").to_string(),
            dependencies: items(package, "dependencies").cloned().collect(),
        })
    }

    fn cargo(&self, arguments: &[&str]) -> Command {
        let mut cargo = Command::new(tool("CARGO", "cargo"));
        cargo.args(arguments).stdin(Stdio::null());
        cargo.arg("--manifest-path").arg(&self.manifest);
        cargo
    }
}

/// Reads what cargo says, and passes on only why it takes long.
fn explain_waits(stderr: impl io::Read) -> String {
    let say = |line: &str| drop(writeln!(io::stderr(), "{line}"));
    let (mut log, mut compiled) = (String::new(), 0);
    for line in BufReader::new(stderr).lines().map_while(Result::ok) {
        match line.split_whitespace().next() {
            Some("Blocking") if line.contains("directory") => say(&line),
            Some("Compiling") => {
                compiled += 1;
                // One package alone is the solution's own.
                if compiled == 2 {
                    say("note: building libraries, which later runs will not wait for");
                }
            }
            _ => log = log + &line + "\n",
        }
    }
    log
}

/// What `cargo metadata` says about the solutions' package.
struct Package {
    target_directory: PathBuf,
    edition: String,
    dependencies: Vec<Value>,
}

impl Package {
    fn rustc(&self) -> Command {
        let mut rustc = Command::new(tool("RUSTC", "rustc"));
        rustc.args(["-Copt-level=1", "-Cdebug-assertions"]);
        rustc.args(["--edition", &self.edition]);
        rustc
    }

    /// The names by which this package's code knows the library `artifact`.
    fn names_for(&self, artifact: &Value) -> impl Iterator<Item = String> {
        // A package's id ends in `/name#version`, or in `#name@version`.
        let mut words = text(artifact, "package_id").rsplit(['/', '#', '@']);
        let version = words
            .next()
            .and_then(|it| it.parse::<semver::Version>().ok());
        let package = words.next().unwrap_or_default();
        let is_it = move |dependency: &&Value| {
            let wanted = text(dependency, "req").parse::<semver::VersionReq>().ok();
            let mut both = wanted.iter().zip(&version);
            text(dependency, "name") == package
                && both.all(|(wanted, version)| wanted.matches(version))
        };
        self.dependencies.iter().filter(is_it).map(|dependency| {
            let name = string(field(dependency, "rename"));
            (name.unwrap_or(text(field(artifact, "target"), "name"))).replace('-', "_")
        })
    }

    fn build_helper(
        &self,
        source: &Path,
        flags: &[String],
        libraries: &[PathBuf],
    ) -> io::Result<PathBuf> {
        let key = BuildHasherDefault::<DefaultHasher>::default().hash_one((source, flags));
        let folder = (self.target_directory).join(format!("judge-helpers/{key:016x}"));
        fs::create_dir_all(&folder)?;
        // Tests run side by side, and each may ask for the same helper.
        let lock = File::create(folder.join("lock"))?;
        lock.lock()?;

        let executable = folder.join(format!("helper{}", std::env::consts::EXE_SUFFIX));
        let stamp = || {
            // rustc ends its list of dependencies with a line `FILE:` for each source.
            let listed = fs::read_to_string(folder.join("helper.d")).unwrap_or_default();
            let sources = listed.lines().filter_map(|line| line.strip_suffix(':'));
            let sources = sources.map(|file| PathBuf::from(file.replace("\\ ", " ")));
            let files = sources.chain(libraries.iter().cloned());
            let times = files.map(|file| file.metadata().and_then(|it| it.modified()).ok());
            format!("{} {:?}", self.edition, times.collect::<Vec<_>>())
        };
        let stamp_file = folder.join("stamp");
        if !executable.is_file() || fs::read_to_string(&stamp_file).ok() != Some(stamp()) {
            fs::write(&stamp_file, "")?;
            let mut rustc = self.rustc();
            rustc.args(["--crate-name=helper", "--emit=link,dep-info", "-Awarnings"]);
            rustc.args(flags).arg("--out-dir").arg(&folder).arg(source);
            let output = rustc.output()?;
            if !output.status.success() {
                let errors = decode(&output.stderr);
                let message = format!("{} does not compile\n{errors}", source.display());
                return Err(io::Error::other(message.trim_end()));
            }
            fs::write(&stamp_file, stamp())?;
        }
        Ok(executable)
    }
}

fn tool(variable: &str, default: &str) -> OsString {
    std::env::var_os(variable).unwrap_or(default.into())
}

fn no_cargo(error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot run cargo: {error}"))
}

fn field<'a>(object: &'a Value, key: &str) -> &'a Value {
    let fields: Option<&HashMap<_, _>> = object.get();
    fields.and_then(|it| it.get(key)).unwrap_or(&Value::Null)
}

fn string(value: &Value) -> Option<&str> {
    value.get().map(String::as_str)
}

fn text<'a>(object: &'a Value, key: &str) -> &'a str {
    string(field(object, key)).unwrap_or_default()
}

fn items<'a>(object: &'a Value, key: &str) -> std::slice::Iter<'a, Value> {
    field(object, key)
        .get()
        .map(|list: &Vec<_>| list.iter())
        .unwrap_or_default()
}

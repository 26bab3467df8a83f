//! Running cargo on the solutions' package.

use super::artifact::{files, is_outdated};
use super::json::{Value, field, items, string, text};
use super::stamp::{Stamp, hash};
use crate::text::{decode, ending};
use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::Once;
use std::time::SystemTime;

/// What `cargo metadata` says about the solutions' package.
pub struct Package {
    manifest: PathBuf,
    pub target_directory: PathBuf,
    pub edition: String,
    pub dependencies: Vec<Value>,
    pub targets: Vec<Value>,
}

pub struct Built {
    pub executable: Option<PathBuf>,
    pub artifacts: Vec<Value>,
    /// What cargo says, if that is not shown.
    pub log: String,
}

impl Package {
    pub fn read(manifest: &Path) -> io::Result<Self> {
        let mut cargo = cargo(manifest, &["metadata", "--no-deps", "--format-version=1"]);
        let output = cargo.output().map_err(no_cargo)?;
        let metadata = decode(&output.stdout).parse().unwrap_or(Value::Null);
        let real = |path: &Path| path.canonicalize().ok();
        let is_ours = |it: &&Value| real(text(it, "manifest_path").as_ref()) == real(manifest);
        let package = items(&metadata, "packages").find(is_ours);
        let package = package.ok_or_else(|| io::Error::other(ending(&decode(&output.stderr))))?;
        Ok(Package {
            manifest: text(package, "manifest_path").into(),
            target_directory: text(&metadata, "target_directory").into(),
            edition: text(package, "edition").to_string(),
            dependencies: items(package, "dependencies").cloned().collect(),
            targets: items(package, "targets").cloned().collect(),
        })
    }

    /// Runs cargo's `command` on one `target`. `cargo rustc` passes on `flags`, and its executable
    /// is built from what the sources hold.
    pub fn build(
        &self,
        command: &[&str],
        target: &[&str],
        flags: &[&str],
        is_loud: bool,
    ) -> io::Result<Built> {
        let mut cargo = cargo(&self.manifest, command);
        (cargo.args(target)).arg("--message-format=json-render-diagnostics");
        if !is_loud {
            cargo.arg("--color=never").stderr(Stdio::piped());
        }
        if command[0] != "rustc" {
            return run(cargo);
        }
        let key = (&self.manifest, command, target, flags);
        let mut stamp = Stamp::lock(&self.target_directory, key)?;
        // With this among its flags, the build is not mistaken for one that the stamp knows nothing
        // of, such as that of `cargo run`. A new one makes cargo build it again.
        let mark = stamp.correct_dates().ok().and(stamp.label.clone());
        let mark = mark.unwrap_or_else(|| hash((key, SystemTime::now())));
        cargo.arg("--").args(flags);
        cargo.arg(format!("-Cmetadata={mark}"));
        let built = run(cargo)?;
        if let Some(executable) = &built.executable {
            stamp.record(&mark, executable)?;
        }
        Ok(built)
    }
}

fn cargo(manifest: &Path, command: &[&str]) -> Command {
    let mut cargo = Command::new(tool("CARGO", "cargo"));
    cargo.args(command).stdin(Stdio::null());
    cargo.arg("--manifest-path").arg(manifest);
    cargo
}

fn run(mut cargo: Command) -> io::Result<Built> {
    let built = run_once(&mut cargo)?;
    let outdated = Vec::from_iter(built.artifacts.iter().filter(|it| is_outdated(it)));
    if outdated.is_empty() {
        return Ok(built);
    }
    // Cargo builds again what is missing.
    for file in outdated.into_iter().flat_map(files) {
        let _ = std::fs::remove_file(file);
    }
    run_once(&mut cargo)
}

fn run_once(cargo: &mut Command) -> io::Result<Built> {
    let mut cargo = cargo.stdout(Stdio::piped()).spawn().map_err(no_cargo)?;
    let stderr = cargo.stderr.take();
    let log = std::thread::spawn(|| stderr.map(explain_waits).unwrap_or_default());
    let stdout = decode(&cargo.wait_with_output()?.stdout);
    let messages = stdout.lines().flat_map(str::parse::<Value>);
    let artifacts = Vec::from_iter(messages.filter(|it| text(it, "reason") == "compiler-artifact"));
    let executable = (artifacts.iter()).find_map(|it| string(field(it, "executable")));
    Ok(Built {
        executable: executable.map(PathBuf::from),
        artifacts,
        log: log.join().unwrap_or_default(),
    })
}

/// Reads what cargo says, and passes on only why it takes long.
fn explain_waits(stderr: impl io::Read) -> String {
    static NOTED: Once = Once::new();
    let say = |line: &str| drop(writeln!(io::stderr(), "{line}"));
    let (mut log, mut compiled) = (String::new(), 0);
    for line in BufReader::new(stderr).lines().map_while(Result::ok) {
        match line.split_whitespace().next() {
            Some("Blocking") if line.contains("directory") => say(&line),
            Some("Compiling") => {
                compiled += 1;
                // One package alone is the solution's own.
                if compiled == 2 {
                    let note = "note: building libraries, which later runs will not wait for";
                    NOTED.call_once(|| say(note));
                }
            }
            _ => log = log + &line + "\n",
        }
    }
    log
}

pub fn tool(variable: &str, default: &str) -> OsString {
    std::env::var_os(variable).unwrap_or(default.into())
}

fn no_cargo(error: io::Error) -> io::Error {
    io::Error::new(error.kind(), format!("cannot run cargo: {error}"))
}

/// On Windows a canonical path starts with `\\?\`, under which cargo cannot follow a `..`.
pub fn without_verbatim_prefix(path: &Path) -> PathBuf {
    match path.to_str().and_then(|it| it.strip_prefix(r"\\?\")) {
        Some(rest) => {
            (rest.strip_prefix("UNC\\")).map_or(rest.into(), |it| format!(r"\\{it}").into())
        }
        None => path.into(),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_verbatim_path_becomes_an_ordinary_one() {
        let ordinary = |path: &str| super::without_verbatim_prefix(path.as_ref()).into_os_string();
        assert_eq!(ordinary(r"\\?\C:\a b"), r"C:\a b");
        assert_eq!(ordinary(r"\\?\UNC\host\a"), r"\\host\a");
        assert_eq!(ordinary("/a"), "/a");
    }
}

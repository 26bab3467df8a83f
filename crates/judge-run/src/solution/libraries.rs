//! What lets rustc use the libraries that cargo has built. Every path is one that cargo reports.

use super::artifact::{files, is_a};
use super::cargo::{Package, tool};
use super::json::{Value, field, string, text};
use super::stamp::date;
use crate::text::{decode, ending};
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::io;
use std::path::Path;
use std::process::Command;
use std::time::SystemTime;

#[derive(Default)]
pub struct Libraries {
    pub flags: BTreeSet<String>,
    /// Of their files, which cargo writes whenever it builds one.
    pub dates: BTreeSet<Option<SystemTime>>,
}

impl Libraries {
    /// Those that cargo's `command` builds for the package.
    pub fn build(package: &Package, command: &[&str]) -> io::Result<Self> {
        // They come first, so they are there even if the target does not compile.
        let built = package.build(command, &any_target(package), &[], false)?;
        let is_always_built = |it| text(it, "kind").is_empty() && text(it, "target").is_empty();
        if built.artifacts.is_empty() && package.dependencies.iter().any(is_always_built) {
            return Err(io::Error::other(ending(&built.log)));
        }
        let triple = triple_of(&built.artifacts)?;
        let (mut flags, mut dates, mut named) = (BTreeSet::new(), BTreeSet::new(), BTreeMap::new());
        for artifact in built.artifacts.iter().filter(|it| files(it).count() > 0) {
            for file in files(artifact) {
                let folder = Path::new(file).with_file_name("");
                flags.insert(format!("-Ldependency={}", folder.display()));
                dates.insert(date(file.as_ref()));
            }
            // A crate that a macro uses too is built twice, and the macro's is not optimised.
            let mut folders = files(artifact).flat_map(Path::new);
            let is_for_target = folders.any(|it| triple.as_deref().map(OsStr::new) == Some(it));
            let level = text(field(artifact, "profile"), "opt_level");
            let build = (is_for_target, level, Vec::from_iter(files(artifact)));
            for name in names_for(package, artifact) {
                let best = named.entry(name).or_insert(build.clone());
                *best = build.clone().max(best.clone());
            }
        }
        for (name, (.., files)) in named {
            // Cargo may keep a library's interface in its `.rmeta` alone.
            flags.extend(files.iter().map(|file| format!("--extern={name}={file}")));
        }
        flags.extend(triple.map(|it| format!("--target={it}")));
        Ok(Libraries { flags, dates })
    }
}

/// Cargo builds libraries only for a target. A contest folder's template changes least often.
fn any_target(package: &Package) -> Vec<&str> {
    let binaries = package.targets.iter().filter(|it| is_a(it, "bin"));
    let names = binaries.map(|it| text(it, "name"));
    let name = names.min_by_key(|name| *name != "template");
    name.map_or(vec!["--lib"], |name| vec!["--bin", name])
}

/// The `build.target` of cargo's settings, which its messages show only as the name of a folder.
fn triple_of(artifacts: &[Value]) -> io::Result<Option<String>> {
    let mut rustc = Command::new(tool("RUSTC", "rustc"));
    let known = decode(&rustc.arg("--print=target-list").output()?.stdout);
    let paths = artifacts.iter().flat_map(files).map(Path::new);
    let folders = BTreeSet::from_iter(paths.flatten().filter_map(|it| it.to_str()));
    Ok(known
        .lines()
        .find(|it| folders.contains(it))
        .map(String::from))
}

/// The names by which the package's code knows the library `artifact`.
fn names_for(package: &Package, artifact: &Value) -> impl Iterator<Item = String> {
    // A package's id ends in `/name#version`, or in `#name@version`.
    let mut words = text(artifact, "package_id").rsplit(['/', '#', '@']);
    let version = words
        .next()
        .and_then(|it| it.parse::<semver::Version>().ok());
    let name = words.next().unwrap_or_default();
    let is_it = move |dependency: &&Value| {
        let wanted = text(dependency, "req").parse::<semver::VersionReq>().ok();
        let mut both = wanted.iter().zip(&version);
        text(dependency, "name") == name && both.all(|(wanted, version)| wanted.matches(version))
    };
    package.dependencies.iter().filter(is_it).map(|dependency| {
        let name = string(field(dependency, "rename"));
        (name.unwrap_or(text(field(artifact, "target"), "name"))).replace('-', "_")
    })
}

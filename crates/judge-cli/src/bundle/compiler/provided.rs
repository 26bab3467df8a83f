//! Has cargo fetch and build some of AtCoder's crates, at AtCoder's versions.

use super::Toolchain;
use crate::bundle::cache::hash;
use crate::console::report;
use crate::judges::atcoder::Package;
use anyhow::{Context, Result, ensure};
use cargo_metadata::semver::Version;
use cargo_metadata::{Artifact, Message};
use std::collections::BTreeSet;
use std::env::consts::DLL_EXTENSION;
use std::path::Path;
use std::process::Command;

#[derive(Clone, Default)]
pub struct Order {
    pub packages: Vec<Package>,
    pub with_attributes: bool,
}

#[derive(Default)]
pub struct Provided {
    pub order: Order,
    /// What lets rustc find the crates.
    pub arguments: BTreeSet<String>,
}

impl Order {
    /// Each order gets a project under `cache`, and all of them share one target folder.
    pub fn build(
        &self,
        cache: &Path,
        host: &str,
        toolchain: Option<&Toolchain>,
    ) -> Result<Provided> {
        let (packages, folder) = (&self.packages, cache.join("atcoder"));
        if packages.is_empty() {
            return Ok(Provided::default());
        }
        let project_of = |packages: &[Package]| {
            let key = hash(manifest(packages, self.with_attributes));
            folder.join(format!("{key:016x}"))
        };
        let project = project_of(packages);
        let names = packages
            .iter()
            .map(|it| format!("{} {}", it.name, it.version));
        let names = Vec::from_iter(names).join(", ");
        let failure = || format!("cannot build AtCoder's {names} to check the bundle with");
        if !project.exists() {
            // `init` builds each crate alone, and that serves any mix of them.
            if !packages.iter().all(|it| project_of(&[*it]).exists()) {
                report(&format!("building AtCoder's {names}, once"));
            }
            create(&project, packages, self.with_attributes).with_context(failure)?;
        }
        let build = [
            "build",
            "--locked",
            "--profile=atcoder",
            "--message-format=json",
            // The bundle runs here, whatever `build.target` says.
            &format!("--target={host}"),
            &format!("--target-dir={}", folder.join("target").display()),
        ];
        let messages = cargo(toolchain, &project, &build).with_context(failure)?;
        let mut arguments = BTreeSet::new();
        for message in Message::parse_stream(messages.as_slice()) {
            if let Message::CompilerArtifact(artifact) = message? {
                arguments.extend(link_flags(&artifact));
            }
        }
        let order = self.clone();
        Ok(Provided { order, arguments })
    }
}

/// Each crate may have a folder of its own, and may keep its metadata in a file of its own.
fn link_flags(artifact: &Artifact) -> Vec<String> {
    let name = &artifact.target.name;
    let is_offered = Package::of_crate(name)
        .is_some_and(|it| artifact.package_id.repr.ends_with(&format!("@{}", it.version)))
        // What only macros and build scripts use is built without optimisation.
        && (artifact.target.is_proc_macro() || artifact.profile.opt_level != "0");
    let mut flags = Vec::new();
    for file in &artifact.filenames {
        if let Some("rlib" | "rmeta" | DLL_EXTENSION) = file.extension() {
            flags.extend(file.parent().map(|folder| format!("-Ldependency={folder}")));
            flags.extend(is_offered.then(|| format!("--extern={name}={file}")));
        }
    }
    flags
}

/// The project appears whole or not at all, so that an interrupted run leaves nothing broken.
fn create(project: &Path, packages: &[Package], with_attributes: bool) -> Result<()> {
    let parent = project.parent().unwrap_or(project);
    std::fs::create_dir_all(parent)?;
    let draft = tempfile::tempdir_in(parent)?;
    std::fs::write(draft.path().join("lib.rs"), "")?;
    let mut packages = packages.to_vec();
    loop {
        let manifest = manifest(&packages, with_attributes);
        std::fs::write(draft.path().join("Cargo.toml"), manifest)?;
        // The crates may be on this machine already, and the network out of reach.
        cargo(None, draft.path(), &["generate-lockfile", "--offline"])
            .or_else(|_| cargo(None, draft.path(), &["generate-lockfile"]))?;
        let lock = std::fs::read_to_string(draft.path().join("Cargo.lock"))?;
        let mut shared = listed_in(&lock);
        shared.retain(|package| !packages.contains(package));
        if shared.is_empty() {
            break;
        }
        packages.extend(shared);
    }
    match std::fs::rename(draft.path(), project) {
        Err(error) if !project.exists() => Err(error.into()),
        _ => Ok(()),
    }
}

/// The packages in a lock file that would share their version with AtCoder's own copy, as the
/// `num-integer` inside `num` does.
fn listed_in(lock: &str) -> Vec<Package> {
    let series = |version: &str| {
        let version = Version::parse(version).ok()?;
        Some((version.major, (version.major == 0).then_some(version.minor)))
    };
    let is_locked = |package: &Package| {
        let start = format!("name = \"{}\"\nversion = \"", package.name);
        let mut versions = (lock.split(&start).skip(1)).filter_map(|rest| rest.split('"').next());
        versions.any(|version| series(version) == series(package.version))
    };
    Package::all().filter(is_locked).collect()
}

/// The profile has a name of its own, since a user's settings for `dev` would overrule these.
fn manifest(packages: &[Package], with_attributes: bool) -> String {
    let mut manifest = "[package]\nname = 'provided'\nedition = '2024'\nrust-version = '1.89'\n\
        [lib]\npath = 'lib.rs'\n[workspace]\n\
        [profile.atcoder]\ninherits = 'dev'\nopt-level = 1\ndebug = false\npanic = 'unwind'\n\
        debug-assertions = false\noverflow-checks = false\n[dependencies]\n"
        .to_string();
    for package in packages {
        let (name, version) = (package.name, package.version);
        let features = match name == "proconio" && !with_attributes {
            true => &[],
            false => package.features(),
        };
        manifest += &format!("{name} = {{ version = '={version}', features = {features:?} }}\n");
    }
    manifest
}

fn cargo(toolchain: Option<&Toolchain>, project: &Path, arguments: &[&str]) -> Result<Vec<u8>> {
    let mut cargo = match toolchain {
        Some(toolchain) => toolchain.command("cargo"),
        None => Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into())),
    };
    cargo.args(arguments).arg("--quiet").arg("--manifest-path");
    let output = cargo.arg(project.join("Cargo.toml")).output();
    let output = output.context("cannot run cargo")?;
    let stderr = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{}", stderr.trim_end());
    Ok(output.stdout)
}

#[cfg(test)]
mod tests {
    use super::listed_in;

    #[test]
    fn only_compatible_versions_are_pinned() {
        let entry = |(name, version)| format!("name = \"{name}\"\nversion = \"{version}\"\n");
        let lock = [("either", "1.99.0"), ("rand", "0.8.5"), ("syn", "2.0.0")].map(entry);
        let pinned = listed_in(&lock.concat());
        assert_eq!(Vec::from_iter(pinned.iter().map(|it| it.name)), ["either"]);
    }
}

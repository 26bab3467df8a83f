//! Has cargo fetch and build some of AtCoder's crates, at AtCoder's versions.

use crate::console::report;
use crate::judges::atcoder::Package;
use anyhow::{Context, Result, ensure};
use cargo_metadata::Message;
use cargo_metadata::semver::Version;
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

/// The compiled library of each crate.
#[derive(Default, Hash)]
pub struct Provided(BTreeMap<String, PathBuf>);

impl Provided {
    /// Each set of packages gets a project in `folder`, and all of them share one target folder.
    pub fn build(packages: &[Package], with_attributes: bool, folder: &Path) -> Result<Self> {
        let mut hasher = DefaultHasher::new();
        manifest(packages, with_attributes).hash(&mut hasher);
        let project = folder.join(format!("{:016x}", hasher.finish()));
        let names = packages
            .iter()
            .map(|it| format!("{} {}", it.name, it.version));
        let names = Vec::from_iter(names).join(", ");
        let failure = || format!("cannot build AtCoder's {names} to check the bundle with");
        if !project.exists() {
            report(&format!("building AtCoder's {names}, once"));
            create(&project, packages, with_attributes).with_context(failure)?;
        }
        let target = folder.join("target");
        let target = format!("--target-dir={}", target.display());
        let build = [
            "build",
            "--locked",
            "--profile=atcoder",
            "--message-format=json",
            &target,
        ];
        let messages = cargo(&project, &build).with_context(failure)?;

        let mut libraries = BTreeMap::new();
        for message in Message::parse_stream(messages.as_slice()) {
            if let Message::CompilerArtifact(artifact) = message?
                && let Some(package) = Package::of_crate(&artifact.target.name)
                && artifact.package_id.repr.ends_with(&format!("@{}", package.version))
                // What only macros and build scripts use is built without optimisation.
                && (artifact.target.is_proc_macro() || artifact.profile.opt_level != "0")
                && let Some(file) = artifact.filenames.first()
            {
                libraries.insert(artifact.target.name, file.into());
            }
        }
        Ok(Provided(libraries))
    }

    pub fn arguments(&self) -> Vec<String> {
        let mut arguments = Vec::new();
        for (name, file) in &self.0 {
            arguments.push(format!("--extern={name}={}", file.display()));
            let folder = file.parent().unwrap_or(file);
            arguments.push(format!("-Ldependency={}", folder.display()));
        }
        arguments
    }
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
        (cargo(draft.path(), &["generate-lockfile"])).or_else(|error| {
            cargo(draft.path(), &["generate-lockfile", "--offline"]).or(Err(error))
        })?;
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

fn cargo(project: &Path, arguments: &[&str]) -> Result<Vec<u8>> {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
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

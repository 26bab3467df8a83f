//! Asks cargo which crates a solution may use, and where their sources are.

use super::credit::Credit;
use crate::bundle::cache::Cache;
use crate::workspace::Workspace;
use anyhow::{Context, Result};
use cargo_metadata::{DependencyKind, Message, Metadata, MetadataCommand, NodeDep, PackageId};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;
use std::path::PathBuf;
use std::process::Command;

#[derive(Hash, Serialize, Deserialize)]
pub struct Crate {
    /// As it is written in paths.
    pub name: String,
    pub credit: Credit,
    pub edition: String,
    manifest: PathBuf,
    pub root_file: PathBuf,
    pub features: Vec<String>,
    pub dependencies: Vec<String>,
    pub third_party: bool,
    /// Its id, if it has a build script.
    scripted_package: Option<PackageId>,
}

impl Crate {
    /// Whether it is one of the workspace's libraries, which have a feature `small`, and do the
    /// same under every edition.
    pub fn is_ours(&self) -> bool {
        ["xor_basis", "judge_io"].contains(&self.name.as_str())
    }

    /// The `cfg`s that its build script sets, if it has one. Only a build can tell.
    pub fn script_settings(&self) -> Result<Option<Vec<String>>> {
        let Some(package) = &self.scripted_package else {
            return Ok(None);
        };
        let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.args(["check", "--message-format=json", "--package", &package.repr]);
        let output = cargo.output().context("cannot run cargo")?;
        let settings = Message::parse_stream(&output.stdout[..]).find_map(|it| match it {
            Ok(Message::BuildScriptExecuted(run)) if run.package_id == *package => Some(run.cfgs),
            _ => None,
        });
        let log = String::from_utf8_lossy(&output.stderr);
        let fails = || format!("the build script of {} fails\n{log}", self.name);
        settings.with_context(fails).map(Some)
    }
}

/// The crates that can be inlined, each after its own dependencies.
pub fn crates(workspace: &Workspace, host: &str, cache: &Cache) -> Result<Vec<Crate>> {
    cache.get_from_files((&workspace.root, host), || {
        // Without the filter cargo would download the dependencies of every other platform.
        let metadata = MetadataCommand::new()
            .other_options(["--filter-platform".to_string(), host.to_string()])
            .exec()
            .context("cannot locate the libraries")?;
        let mut crates = Vec::new();
        let solutions = &workspace.solutions.id;
        add_dependencies(&metadata, solutions, solutions, &mut crates)?;
        let local = metadata.packages.iter().filter(|it| it.source.is_none());
        // A package may inherit from a workspace in any folder above it.
        let folders = local.flat_map(|it| it.manifest_path.as_std_path().ancestors().skip(1));
        let mut files = BTreeSet::from_iter(folders.map(|it| it.join("Cargo.toml")));
        files.extend(["Cargo.lock", ".cargo/config.toml"].map(|it| workspace.root.join(it)));
        files.extend(crates.iter().map(|it| it.manifest.clone()));
        Ok((crates, Some(Vec::from_iter(files))))
    })
}

/// Adds to `crates` all that `user` needs, and returns the names of those it depends on directly.
fn add_dependencies(
    metadata: &Metadata,
    solutions: &PackageId,
    user: &PackageId,
    crates: &mut Vec<Crate>,
) -> Result<Vec<String>> {
    let resolve = metadata.resolve.as_ref();
    let resolve = resolve.context("cargo reported no dependency graph")?;
    let mut names = Vec::new();
    for dependency in &resolve[user].deps {
        let (name, package) = (&dependency.name, &metadata[&dependency.pkg]);
        let normal = (dependency.dep_kinds.iter()).any(|it| it.kind == DependencyKind::Normal);
        let Some(target) = package
            .targets
            .iter()
            .find(|it| normal && (it.is_lib() || it.is_rlib()))
        else {
            continue;
        };
        // Of two crates of one name, neither must stand in for the other. The solutions' own wins.
        let is_namesake = |it: &NodeDep| it.name == *name && it.pkg != dependency.pkg;
        if resolve[solutions].deps.iter().any(is_namesake)
            || (crates.iter()).any(|it| it.name == *name && it.manifest != package.manifest_path)
        {
            continue;
        }
        names.push(name.clone());
        if crates.iter().all(|known| known.name != *name) {
            let dependencies = add_dependencies(metadata, solutions, &package.id, crates)?;
            let features = resolve[&package.id].features.iter();
            let has_script = package.targets.iter().any(|it| it.is_custom_build());
            crates.push(Crate {
                name: name.clone(),
                credit: Credit::of(package),
                edition: target.edition.to_string(),
                manifest: package.manifest_path.clone().into(),
                root_file: target.src_path.clone().into(),
                features: features.map(ToString::to_string).collect(),
                dependencies,
                third_party: package.source.is_some(),
                scripted_package: has_script.then(|| package.id.clone()),
            });
        }
    }
    Ok(names)
}

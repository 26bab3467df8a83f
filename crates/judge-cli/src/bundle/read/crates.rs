//! Asks cargo which crates a solution may use, and where their sources are.

use crate::judges::atcoder;
use crate::workspace::Workspace;
use anyhow::{Context, Result};
use cargo_metadata::{DependencyKind, Metadata, MetadataCommand, PackageId};
use std::path::PathBuf;

pub struct Crate {
    /// As it is written in paths.
    pub name: String,
    pub version: String,
    pub root_file: PathBuf,
    pub features: Vec<String>,
    pub dependencies: Vec<String>,
    pub third_party: bool,
}

/// The crates that can be inlined, each after its own dependencies. Of AtCoder's, that is
/// proconio alone.
pub fn crates(workspace: &Workspace, host: &str) -> Result<Vec<Crate>> {
    // Without the filter cargo would download the dependencies of every other platform.
    let metadata = MetadataCommand::new()
        .other_options(["--filter-platform".to_string(), host.to_string()])
        .exec()
        .context("cannot locate the libraries")?;
    let mut crates = Vec::new();
    add_dependencies(&metadata, &workspace.solutions.id, &mut crates)?;
    Ok(crates)
}

/// Adds to `crates` all that `user` needs, and returns the names of those it depends on directly.
fn add_dependencies(
    metadata: &Metadata,
    user: &PackageId,
    crates: &mut Vec<Crate>,
) -> Result<Vec<String>> {
    let resolve = metadata.resolve.as_ref();
    let resolve = resolve.context("cargo reported no dependency graph")?;
    let mut names = Vec::new();
    for dependency in &resolve[user].deps {
        let (name, package) = (&dependency.name, &metadata[&dependency.pkg]);
        let normal = (dependency.dep_kinds.iter()).any(|it| it.kind == DependencyKind::Normal);
        let Some(target) = package.targets.iter().find(|it| normal && it.is_lib()) else {
            continue;
        };
        let third_party = package.source.is_some();
        if third_party && name != "proconio" && atcoder::Package::of_crate(name).is_some() {
            continue;
        }
        names.push(name.clone());
        if crates.iter().all(|known| known.name != *name) {
            let dependencies = add_dependencies(metadata, &package.id, crates)?;
            let features = resolve[&package.id].features.iter();
            crates.push(Crate {
                name: name.clone(),
                version: package.version.to_string(),
                root_file: target.src_path.clone().into(),
                features: features.map(ToString::to_string).collect(),
                dependencies,
                third_party,
            });
        }
    }
    Ok(names)
}

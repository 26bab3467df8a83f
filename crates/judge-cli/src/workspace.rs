//! What cargo knows: where the problems are.

use anyhow::{Context, Result};
use cargo_metadata::{MetadataCommand, Package};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// If the package has this file, plain solutions start as copies of it.
pub const TEMPLATE: &str = "template.rs";

pub struct Workspace {
    /// The checkout or a contest folder, which holds `testdata`.
    pub root: PathBuf,
    /// The folder of the solutions' package: `problems` in the checkout, else the root itself.
    pub package: PathBuf,
    pub target_directory: PathBuf,
    /// The main file of each solution.
    pub problems: BTreeMap<String, PathBuf>,
    /// The binaries of all packages, which share one output folder.
    pub binaries: Vec<String>,
    pub solutions: Package,
}

impl Workspace {
    /// The workspace around the current folder.
    pub fn find() -> Result<Self> {
        Self::around(Path::new("."))
    }

    pub fn around(folder: &Path) -> Result<Self> {
        let metadata = MetadataCommand::new().current_dir(folder).no_deps().exec();
        let metadata = metadata.context("cannot read the workspace around this folder")?;
        let root = PathBuf::from(&metadata.workspace_root);
        let package_in = |folder: PathBuf| {
            let manifest = folder.join("Cargo.toml");
            let mut packages = metadata.packages.iter();
            Some((packages.find(|it| it.manifest_path == manifest)?, folder))
        };
        let is_contest = |(package, _): &(&Package, _)| package.metadata.get("contest").is_some();
        let (package, folder) = package_in(root.join("problems"))
            .or_else(|| package_in(root.clone()).filter(is_contest))
            .context(
                "this workspace has no solutions: `cargo judge init DIR` makes one that has",
            )?;
        let template = folder.join(TEMPLATE);
        let all_binaries = metadata.packages.iter().flat_map(binaries);
        Ok(Workspace {
            root,
            package: folder,
            target_directory: metadata.target_directory.clone().into(),
            problems: binaries(package).filter(|it| it.1 != template).collect(),
            binaries: all_binaries.map(|(name, _)| name).collect(),
            solutions: package.clone(),
        })
    }

    /// The site of the judge that a contest folder was made for, or nothing.
    pub fn judge_link(&self) -> &str {
        let link = &self.solutions.metadata["contest"]["judge"];
        link.as_str().unwrap_or_default()
    }

    pub fn sample_folder(&self, name: &str) -> PathBuf {
        self.root.join("testdata").join(name)
    }

    pub fn test_file(&self, name: &str) -> PathBuf {
        self.package.join("tests").join(format!("{name}.rs"))
    }
}

/// Rust reads `-` as `_`, and some file systems ignore case.
pub fn same_name(first: &str, second: &str) -> bool {
    let canonical = |name: &str| name.to_lowercase().replace('-', "_");
    canonical(first) == canonical(second)
}

fn binaries(package: &Package) -> impl Iterator<Item = (String, PathBuf)> {
    (package.targets.iter())
        .filter(|target| target.is_bin())
        .map(|target| (target.name.clone(), target.src_path.clone().into()))
}

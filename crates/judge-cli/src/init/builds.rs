//! Building ahead all that a contest will need.
//!
//! Each contest folder has a build folder of its own, so that none can run another's `a`. That
//! starts as a copy of the builds of a model folder, which has no solution.

use super::files::{self, LINKED, cargo, quietly};
use crate::bundle::build_atcoders_crates;
use crate::console::{report, shown};
use crate::judges::Judge;
use crate::scaffold::{PLAIN_SOLUTION, is_free};
use crate::workspace::Workspace;
use anyhow::{Context, Result};
use judge_run::Solution;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Writes the files of `folder`, and makes its builds.
pub fn prepare(folder: &Path, checkout: &Path, judge: Option<Judge>) -> Result<()> {
    let with_crates = judge.filter(|&judge| judge == Judge::Atcoder);
    let models = (Workspace::around(checkout)?.target_directory).join("contest-models");
    fs::create_dir_all(&models)?;
    let lock = File::create(models.join("lock"))?;
    lock.lock()?;
    let model = models.join(with_crates.map_or("plain", |_| "atcoder"));
    let model_builds = build_model(&model, checkout, with_crates)?;

    files::write(folder, checkout, judge, &model.join("Cargo.lock"))?;
    let builds = Workspace::around(folder)?.target_directory;
    if is_free(&builds) {
        // Half a copy must not pass for a build folder.
        let parent = builds.parent().unwrap_or(folder);
        fs::create_dir_all(parent)?;
        let draft = tempfile::tempdir_in(parent)?;
        let copy = draft.path().join("target");
        (copy_with_dates(&model_builds, &copy).and_then(|()| fs::rename(copy, &builds)))
            .with_context(|| format!("cannot copy the libraries to {}", shown(&builds)))?;
    }
    drop(lock);
    rehearse(folder, judge).map(drop)
}

/// Brings the model up to date with the checkout, and returns its build folder.
fn build_model(model: &Path, checkout: &Path, judge: Option<Judge>) -> Result<PathBuf> {
    let lock = checkout.join("Cargo.lock");
    let origin = format!("{LINKED:?}\n{}", fs::read_to_string(&lock)?);
    let record = model.join("origin");
    if fs::read_to_string(&record).ok().as_ref() != Some(&origin) {
        report("Building the libraries, which may take minutes. Later folders reuse them.");
        let _ = fs::remove_dir_all(model);
    }
    files::write(model, checkout, judge, &lock)?;
    fs::write(record, origin)?;
    rehearse(model, judge)
}

/// Takes a program through the builds of a first verdict, `TLE`, stress test and bundle, and
/// returns the build folder.
fn rehearse(folder: &Path, judge: Option<Judge>) -> Result<PathBuf> {
    // Cargo takes its settings from the current folder.
    std::env::set_current_dir(folder)?;
    let workspace = Workspace::find()?;
    cargo(folder, "build --package=judge-start --profile=tool")?;

    let builds = workspace.target_directory;
    let file = builds.join("rehearsal.rs");
    fs::write(&file, PLAIN_SOLUTION)?;
    let mut tool = Command::new(std::env::current_exe()?);
    quietly(tool.arg("bundle").arg(&file))?;
    let solution = Solution::of_file(workspace.root, &file);
    solution.build_checked()?;
    for reads_by_line in [false, true] {
        solution.build_optimised(&[], reads_by_line)?;
    }
    solution.rustc()?;
    if judge == Some(Judge::Atcoder) {
        build_atcoders_crates(&builds, &files::atcoders_crates())?;
    }
    Ok(builds)
}

/// Cargo tells by the dates what is up to date.
fn copy_with_dates(from: &Path, to: &Path) -> io::Result<()> {
    let metadata = from.symlink_metadata()?;
    if metadata.is_dir() {
        fs::create_dir(to)?;
        for entry in from.read_dir()? {
            let name = entry?.file_name();
            copy_with_dates(&from.join(&name), &to.join(&name))?;
        }
    } else if metadata.is_file() {
        fs::copy(from, to)?;
        let copy = File::options().write(true).open(to)?;
        copy.set_modified(metadata.modified()?)?;
    }
    Ok(())
}

//! The files of a new solution, and the names that it may have.

use crate::console::shown;
use crate::header::Header;
use crate::workspace::{TEMPLATE, Workspace, same_name};
use anyhow::{Context, Result, bail, ensure};
use judge_run::decode;
use std::io::Write;
use std::path::{Path, PathBuf};

pub const PLAIN_SOLUTION: &str = include_str!("../templates/plain.rs");

/// Cargo keeps folders of these names beside the binaries, and Windows keeps the rest for devices.
const RESERVED: &str = "build deps examples incremental aux con nul prn";

/// The user's own template, or else ours.
pub fn plain_template(workspace: &Workspace) -> Result<String> {
    let own = workspace.package.join(TEMPLATE);
    if !own.exists() {
        return Ok(PLAIN_SOLUTION.to_string());
    }
    let bytes = std::fs::read(&own).context(format!("cannot read {}", shown(&own)))?;
    Ok(decode(&bytes))
}

/// Creates a solution from the plain template, and returns its path.
pub fn create_plain(workspace: &Workspace, name: &str, header: &Header) -> Result<PathBuf> {
    let text = header.comment(name) + "\n" + &plain_template(workspace)?;
    create_solution(workspace, name, &text)
}

pub fn create_solution(workspace: &Workspace, name: &str, text: &str) -> Result<PathBuf> {
    let samples = workspace.sample_folder(name);
    std::fs::create_dir_all(&samples).context(format!("cannot create {}", shown(&samples)))?;
    let folder = workspace.package.join("src").join("bin");
    let path = folder.join(format!("{name}.rs"));
    create_file(&path, text)?;
    Ok(path)
}

/// Whether a new solution may have this name, and why not.
pub fn check_name(workspace: &Workspace, name: &str) -> Result<()> {
    check_spelling(name)?;
    // AtCoder's own `abc283_g` may stand beside our `abc283-g`: cargo builds both.
    let is_twin = |other: &str| other != name && other.replace('-', "_") == name.replace('-', "_");
    let clashes = |other: &&String| same_name(other, name) && !is_twin(other);
    if let Some(taken) = workspace.binaries.iter().find(clashes) {
        bail!("a binary named `{taken}` already exists");
    }
    let test = workspace.test_file(name);
    for path in [test.with_extension(""), test] {
        ensure!(is_free(&path), "{} already exists", shown(&path));
    }
    Ok(())
}

fn check_spelling(name: &str) -> Result<()> {
    let allowed = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
    ensure!(
        name.starts_with(|c: char| c.is_ascii_alphanumeric())
            && name.chars().all(allowed)
            && name.len() <= 64,
        "`{name}` is no valid binary name: start with a letter or a digit, and use at most 64 \
         ASCII letters, digits, `-` and `_`"
    );
    let lower = name.to_lowercase();
    let is_port = matches!(
        lower.as_bytes(),
        [b'c', b'o', b'm', b'1'..=b'9'] | [b'l', b'p', b't', b'1'..=b'9']
    );
    ensure!(
        !is_port && RESERVED.split(' ').all(|word| word != lower),
        "`{name}` is no valid binary name: cargo or Windows reserves it"
    );
    Ok(())
}

/// A dangling link counts as taken.
pub fn is_free(path: &Path) -> bool {
    path.symlink_metadata().is_err()
}

/// Never replaces a file.
pub fn create_file(path: &Path, contents: &str) -> Result<()> {
    let create = || {
        path.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        std::fs::File::create_new(path)?.write_all(contents.as_bytes())
    };
    create().with_context(|| format!("cannot create {}", shown(path)))
}

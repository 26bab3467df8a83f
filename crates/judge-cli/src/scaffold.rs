//! `cargo judge new`: the files of a new problem.

use crate::console::{print, shown};
use crate::header::Header;
use crate::workspace::{Workspace, same_name};
use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use judge_run::{Samples, decode};
use std::io::Write;
use std::path::{Path, PathBuf};

/// In the templates `NAME` stands for the problem's name.
const CHECKED_SOLUTION: &str = include_str!("../templates/solution.rs");
const STRESS_TEST: &str = include_str!("../templates/test.rs");
const CONTRACT_TEST: &str = include_str!("../templates/contract.rs");
const PLAIN_SOLUTION: &str = include_str!("../templates/plain.rs");
/// If this file exists, it is the plain template.
const OWN_TEMPLATE: &str = "problems/template.rs";

const CHECKED_STEPS: &str = "\
Created a working example, which prints the rank of n values. Next:
  1. Put the statement's samples in testdata/NAME/.
  2. Write the header and `solve` in problems/src/bin/NAME.rs.
  3. Write a generator and a brute force in problems/tests/NAME.rs.
  4. cargo test --test NAME
  5. cargo judge bundle NAME --copy
";

/// Cargo keeps folders of these names beside the binaries, and Windows keeps the rest for devices.
const RESERVED: &str = "build deps examples incremental aux con nul prn";

#[derive(Args)]
pub struct Options {
    /// The name of the new binary, such as a, 1100F or abc283_g
    name: String,
    /// Use stock `input!` and `println!`, or your own problems/template.rs, and add no test file
    #[arg(short, long)]
    plain: bool,
    /// Only add a stress test, to a solution that exists
    #[arg(long, conflicts_with = "plain")]
    stress: bool,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    let name = &options.name;
    print(&match options {
        Options { stress: true, .. } => add_stress_test(workspace, name)?,
        Options { plain: true, .. } => start_plain(workspace, name)?,
        _ => start_checked(workspace, name)?,
    })
}

fn start_checked(workspace: &Workspace, name: &str) -> Result<String> {
    check_name(workspace, name)?;
    // The example would fail samples that are already there.
    let samples = workspace.sample_folder(name);
    ensure!(is_free(&samples), "{} already exists", shown(&samples));
    create_solution(workspace, name, &CHECKED_SOLUTION.replace("NAME", name))?;
    let test = STRESS_TEST.replace("NAME", name) + CONTRACT_TEST;
    create_file(&workspace.test_file(name), &test)?;
    Ok(CHECKED_STEPS.replace("NAME", name))
}

fn start_plain(workspace: &Workspace, name: &str) -> Result<String> {
    check_name(workspace, name)?;
    let path = create_plain(workspace, name, &Header::from_untrusted(name, ""))?;
    let folder = workspace.sample_folder(name);
    let samples = match Samples::find(&folder)?.samples.len() {
        0 => format!("Put the statement's samples in {}", shown(&folder)),
        count => format!("{} already holds samples: {count}", shown(&folder)),
    };
    let path = shown(&path);
    Ok(format!(
        "{path}\n{samples}. Next: cargo judge test {name}\n"
    ))
}

fn add_stress_test(workspace: &Workspace, name: &str) -> Result<String> {
    let name = workspace.problem(&workspace.choose(Some(name))?)?;
    let path = workspace.test_file(name);
    ensure!(is_free(&path), "{} already exists", shown(&path));
    create_file(&path, &STRESS_TEST.replace("NAME", name))?;
    Ok(format!(
        "{}\nWrite its generator and brute force. Next: cargo judge test {name} --stress\n",
        shown(&path)
    ))
}

/// Creates a solution from the plain template, and returns its path.
pub fn create_plain(workspace: &Workspace, name: &str, header: &Header) -> Result<PathBuf> {
    let own = workspace.root.join(OWN_TEMPLATE);
    let template = match own.exists() {
        true => decode(&std::fs::read(own).context(format!("cannot read {OWN_TEMPLATE}"))?),
        false => PLAIN_SOLUTION.to_string(),
    };
    create_solution(workspace, name, &(header.comment() + "\n" + &template))
}

fn create_solution(workspace: &Workspace, name: &str, text: &str) -> Result<PathBuf> {
    let samples = workspace.sample_folder(name);
    std::fs::create_dir_all(&samples).context(format!("cannot create {}", shown(&samples)))?;
    let path = workspace.root.join(format!("problems/src/bin/{name}.rs"));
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

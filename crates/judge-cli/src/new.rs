//! `cargo judge new`: solutions for names and links.

use crate::console::{print, shown};
use crate::header::Header;
use crate::listen;
use crate::scaffold::{check_name, create_file, create_plain, create_solution, is_free};
use crate::workspace::Workspace;
use anyhow::{Result, ensure};
use clap::Args;
use judge_run::Samples;
use std::path::Path;

/// In the templates `NAME` stands for the problem's name.
const CHECKED_SOLUTION: &str = include_str!("../templates/solution.rs");
const STRESS_TEST: &str = include_str!("../templates/test.rs");
const CONTRACT_TEST: &str = include_str!("../templates/contract.rs");

#[derive(Args)]
pub struct Options {
    /// Names such as a, 1100F or abc283_g, or links to problems, which give plain solutions
    #[arg(value_name = "NAME|LINK", required = true)]
    names: Vec<String>,
    /// Use stock `input!` and `println!`, or your own template.rs, and add no test file
    #[arg(short, long)]
    plain: bool,
    /// Only add a stress test, to a solution that exists
    #[arg(long, conflicts_with = "plain")]
    stress: bool,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    let is_link = |name: &str| name.starts_with("https://") || name.starts_with("http://");
    // A mistyped name should not leave the others half made.
    let mut new_names = (options.names.iter()).filter(|name| !options.stress && !is_link(name));
    new_names.try_for_each(|name| check_name(workspace, name))?;
    for name in &options.names {
        // Each must know of those before it.
        let workspace = &Workspace::find()?;
        print(&match options {
            Options { stress: true, .. } => add_stress_test(workspace, name)?,
            _ if is_link(name) => start_linked(workspace, name)?,
            Options { plain: true, .. } => start_plain(workspace, name)?,
            _ => start_checked(workspace, name)?,
        })?;
    }
    Ok(())
}

fn start_checked(workspace: &Workspace, name: &str) -> Result<String> {
    check_name(workspace, name)?;
    // The example would fail samples that are already there.
    let samples = workspace.sample_folder(name);
    ensure!(is_free(&samples), "{} already exists", shown(&samples));
    let solution = create_solution(workspace, name, &CHECKED_SOLUTION.replace("NAME", name))?;
    let test = workspace.test_file(name);
    create_file(&test, &(STRESS_TEST.replace("NAME", name) + CONTRACT_TEST))?;
    let [samples, solution, test] = [samples, solution, test].map(|path| shown(&path));
    Ok(format!(
        "\
Created a working example, which prints the rank of n values. Next:
  1. Put the statement's samples in {samples}.
  2. Write the header and `solve` in {solution}.
  3. Write a generator and a brute force in {test}.
  4. cargo test --test {name}
  5. cargo judge bundle {name} --copy
"
    ))
}

fn start_plain(workspace: &Workspace, name: &str) -> Result<String> {
    check_name(workspace, name)?;
    let path = create_plain(workspace, name, &Header::default())?;
    next_steps(workspace, name, &path)
}

fn start_linked(workspace: &Workspace, link: &str) -> Result<String> {
    let (name, path, state) = listen::solution_for(workspace, &Header::from_untrusted("", link))?;
    Ok(format!("{state} {}", next_steps(workspace, &name, &path)?))
}

fn next_steps(workspace: &Workspace, name: &str, path: &Path) -> Result<String> {
    let folder = workspace.sample_folder(name);
    let samples = match Samples::find(&folder)?.samples.len() {
        0 => format!("Put the statement's samples in {}", shown(&folder)),
        count => format!("{} already holds samples: {count}", shown(&folder)),
    };
    let path = shown(path);
    Ok(format!(
        "{path}\n{samples}. Next: cargo judge test {name}\n"
    ))
}

fn add_stress_test(workspace: &Workspace, name: &str) -> Result<String> {
    let entry = workspace.entry(Some(name))?;
    ensure!(entry.is_listed, "{name} is no solution in src/bin");
    let name = &entry.name;
    let path = workspace.test_file(name);
    ensure!(is_free(&path), "{} already exists", shown(&path));
    create_file(&path, &STRESS_TEST.replace("NAME", name))?;
    Ok(format!(
        "{}\nWrite its generator and brute force. Next: cargo judge test {name} --stress\n",
        shown(&path)
    ))
}

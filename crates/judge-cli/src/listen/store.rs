//! Turning a problem that has arrived into files, without touching any that exist.

use super::naming;
use super::problem::{Problem, Test};
use crate::console::shown;
use crate::header::Header;
use crate::scaffold::{check_name, create_file, create_plain, is_free};
use crate::workspace::{Workspace, same_name};
use anyhow::Result;
use judge_run::{Samples, Settings, decode};
use std::path::Path;

/// Stores `problem`, and returns what to tell the user.
pub fn receive(problem: Problem) -> Result<String> {
    // Solutions come and go while we listen.
    let workspace = Workspace::find()?;
    let header = problem.header();
    let (name, path, state) = match solved_in(&workspace, &header) {
        Some(name) => (name.clone(), workspace.problems[name].clone(), "kept"),
        None => {
            let name = free_name(&workspace, &header);
            let path = create_plain(&workspace, &name, &header)?;
            (name, path, "created")
        }
    };

    let folder = workspace.sample_folder(&name);
    let settings = folder.join(Settings::FILE);
    let is_first_click = is_free(&settings);
    let added = add_samples(&folder, &problem.tests, is_first_click)?;
    if is_first_click {
        create_file(&settings, &problem.settings().to_string())?;
    }

    let (title, path) = (header.title, shown(&path));
    let mut message = format!("\n{title}\n  {state} {path}; new samples: {added}\n");
    for remark in problem.remarks() {
        message += &format!("  note: {remark}\n");
    }
    Ok(message + &format!("  next: cargo judge test {name}\n"))
}

/// The solution that the workspace already has for this problem.
fn solved_in<'a>(workspace: &'a Workspace, header: &Header) -> Option<&'a String> {
    let numbered = naming::from_link(&header.link);
    let is_solution = |name: &&String| {
        let known = stored_header(workspace, name);
        let known = known.or_else(|| Header::read(&workspace.problems[*name]).ok());
        match known.filter(|known| !known.link.is_empty() || known.title == header.title) {
            Some(known) if is_same_problem(&known, header) => true,
            Some(known) if !known.link.is_empty() => false,
            // It was made by hand, under the judge's own number.
            _ => numbered.as_ref().is_some_and(|it| same_name(it, name)),
        }
    };
    workspace.problems.keys().find(is_solution)
}

/// It outlasts the header in the solution, which a paste over the whole file removes.
fn stored_header(workspace: &Workspace, name: &str) -> Option<Header> {
    let settings = Settings::load(&workspace.sample_folder(name)).ok()?;
    Some(Header {
        title: settings.title?,
        link: settings.link?,
    })
}

/// Some judges show all of a contest under one link, so an unknown link alone is not enough.
fn is_same_problem(first: &Header, second: &Header) -> bool {
    match naming::from_link(&first.link) {
        Some(name) => Some(name) == naming::from_link(&second.link),
        None => first.link == second.link && first.title == second.title,
    }
}

/// A name with no solution, and with no samples that may be another problem's.
fn free_name(workspace: &Workspace, header: &Header) -> String {
    let numbered = naming::from_link(&header.link);
    let stem = (numbered.clone()).unwrap_or_else(|| naming::from_title(&header.title));
    let is_usable = |name: &String| {
        let has_no_other_samples = match stored_header(workspace, name) {
            Some(stored) => is_same_problem(&stored, header),
            None => numbered.as_ref() == Some(name) || is_free(&workspace.sample_folder(name)),
        };
        let has_namesake = workspace.binaries.iter().any(|it| same_name(it, name));
        has_no_other_samples && !has_namesake && check_name(workspace, name).is_ok()
    };
    let others = (2..).map(|number| format!("{stem}-{number}"));
    let mut names = std::iter::once(stem.clone()).chain(others);
    names.find(is_usable).expect("the names never run out")
}

/// Adds the samples that `folder` lacks, and counts them. After the first click, a sample whose
/// number is taken counts as one that the user has edited.
fn add_samples(folder: &Path, tests: &[Test], is_first_click: bool) -> Result<usize> {
    let mut known_inputs = Vec::new();
    for sample in Samples::find(folder)?.samples {
        known_inputs.push(decode(&std::fs::read(sample.input)?));
    }
    let path = |number: usize, end: &str| folder.join(format!("sample-{number}.{end}"));
    let is_unused = |&number: &usize| {
        ["in", "out", "ans"]
            .iter()
            .all(|end| is_free(&path(number, end)))
    };
    let mut added = 0;
    for (test, place) in tests.iter().zip(1..) {
        let last_place = if is_first_click { usize::MAX } else { place };
        if !known_inputs.contains(&decode(test.input.as_bytes()))
            && let Some(number) = (place..=last_place).find(is_unused)
        {
            create_file(&path(number, "in"), &test.input)?;
            create_file(&path(number, "out"), &test.output)?;
            added += 1;
        }
    }
    Ok(added)
}

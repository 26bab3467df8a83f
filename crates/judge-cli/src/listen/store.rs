//! Turning a problem that has arrived into files, without touching what the user wrote.

use super::naming::{self, is_same_problem};
use super::problem::Problem;
use super::record::Record;
use super::{samples, settings};
use crate::console::shown;
use crate::header::Header;
use crate::scaffold::{check_name, create_plain, is_free};
use crate::workspace::{Workspace, same_name};
use anyhow::Result;
use judge_run::Settings;
use std::path::PathBuf;

/// Stores `problem`, and returns what to tell the user.
pub fn receive(problem: Problem) -> Result<String> {
    // Solutions come and go while we listen.
    let workspace = Workspace::find()?;
    let header = problem.header();
    let (name, path, state) = solution_for(&workspace, &header)?;

    let folder = workspace.sample_folder(&name);
    let mut sent = problem.settings();
    let has_limit = |it: Settings| it.time_limit.is_some() || it.memory_limit.is_some();
    if problem.may_lack_limits() && Settings::load(&folder).is_ok_and(has_limit) {
        (sent.time_limit, sent.memory_limit) = (None, None);
    }
    let mut notes = Vec::new();
    let mut record = match Record::load(&folder) {
        // A click made this folder, and left no record.
        None if stored_header(&workspace, &name).is_some() => Record {
            settings: settings::presumed(&sent),
            samples: samples::presumed(&folder, &problem.tests, &mut notes),
        },
        record => record.unwrap_or_default(),
    };
    let added = samples::update(&folder, &problem.tests, &mut record.samples, &mut notes)?;
    notes.extend(settings::update(&folder, &sent, &mut record.settings)?);
    record.save(&folder)?;

    let (title, path) = (header.title, shown(&path));
    let mut message = format!("\n{title}\n  {state} {path}; new samples: {added}\n");
    for remark in notes.into_iter().chain(problem.remarks()) {
        message += &format!("  note: {remark}\n");
    }
    Ok(message + &format!("  next: cargo judge test {name}\n"))
}

/// The name and the path of a problem's solution, and whether it was `kept` or `created`. The
/// header of a bare link has no title.
pub fn solution_for(
    workspace: &Workspace,
    header: &Header,
) -> Result<(String, PathBuf, &'static str)> {
    if let Some(name) = solved_in(workspace, header) {
        return Ok((name.clone(), workspace.problems[name].clone(), "kept"));
    }
    let name = free_name(workspace, header);
    let path = create_plain(workspace, &name, header)?;
    Ok((name, path, "created"))
}

/// The solution that the workspace already has for this problem.
fn solved_in<'a>(workspace: &'a Workspace, header: &Header) -> Option<&'a String> {
    let numbered = naming::judges_number(header);
    let distance = |name: &'a String| {
        let known = stored_header(workspace, name);
        let mut known = known.or_else(|| Header::read(&workspace.problems[name]).ok())?;
        if known.link.is_empty() {
            // It may have been made by hand, under the judge's own number.
            if numbered.as_ref().is_some_and(|it| same_name(it, name)) {
                return Some((true, true, name));
            }
        } else if known.title == *name || header.title.is_empty() {
            // `cargo judge new` knows no title.
            known.title = header.title.clone();
        }
        // Of two solutions to one problem, each stays with the page that it came from.
        let distance = (known.link != header.link, known.title != header.title, name);
        is_same_problem(&known, header).then_some(distance)
    };
    let closest = workspace.problems.keys().filter_map(distance).min();
    closest.map(|(.., name)| name)
}

/// It outlasts the header in the solution, which a paste over the whole file removes.
fn stored_header(workspace: &Workspace, name: &str) -> Option<Header> {
    let settings = Settings::load(&workspace.sample_folder(name)).ok()?;
    Some(Header {
        title: settings.title?,
        link: settings.link?,
    })
}

/// A name with no solution, and with no samples that may be another problem's.
fn free_name(workspace: &Workspace, header: &Header) -> String {
    let numbered = naming::judges_number(header);
    let stem = (numbered.clone()).unwrap_or_else(|| naming::made_up(header));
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

//! Which solution is meant by a problem's letter, or by no name at all.

use crate::console::report;
use crate::workspace::{Workspace, same_name};
use anyhow::{Context, Result};
use std::path::Path;
use std::time::SystemTime;

impl Workspace {
    /// The name that `typed` stands for. A full name or a path is returned as it is, and any
    /// other choice is told to the user.
    pub fn choose(&self, typed: Option<&str>) -> Result<String> {
        let is_known = |name| self.problems.keys().any(|known| same_name(known, name));
        let letter = match typed {
            Some(name) if !is_letter(name) || is_known(name) => return Ok(name.to_string()),
            _ => typed.unwrap_or_default().to_lowercase(),
        };
        let problems = self.problems.iter();
        let candidates = problems.filter(|(name, _)| name.to_lowercase().ends_with(&letter));
        let latest = candidates.max_by_key(|(_, main)| last_edit(main));
        let (name, _) = latest.with_context(|| match typed {
            Some(_) => {
                format!("no solution's name ends in `{letter}`. `cargo judge list` shows all")
            }
            None => "there is no solution yet: `cargo judge new a --plain` makes one".to_string(),
        })?;
        report(&match typed {
            Some(_) => format!("taking {name}, the latest solution whose name ends in `{letter}`"),
            None => format!("taking {name}, the solution edited last"),
        });
        Ok(name.clone())
    }
}

/// Such as `f`, or `E2` for the second part of a problem.
fn is_letter(text: &str) -> bool {
    matches!(text.as_bytes(), [letter] | [letter, b'1'..=b'9'] if letter.is_ascii_alphabetic())
}

/// A solution that is a folder is edited when any of its sources is.
fn last_edit(main: &Path) -> Option<SystemTime> {
    match main.parent() {
        Some(folder) if main.ends_with("main.rs") && !folder.ends_with("bin") => newest(folder),
        _ => newest(main),
    }
}

fn newest(path: &Path) -> Option<SystemTime> {
    if path.symlink_metadata().ok()?.is_dir() {
        let entries = path.read_dir().ok()?.flatten();
        return entries.filter_map(|entry| newest(&entry.path())).max();
    }
    path.extension().filter(|end| *end == "rs")?;
    path.metadata().ok()?.modified().ok()
}

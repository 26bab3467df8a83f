//! Which solution is meant by a problem's letter, or by no name at all.

use crate::console::report;
use crate::workspace::{Workspace, same_name};
use anyhow::{Context, Result};
use judge_run::Solution;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// A solution of the workspace, or a `.rs` file anywhere else.
#[allow(dead_code)]
pub struct Entry {
    /// For a file from elsewhere, its name without the ending.
    pub name: String,
    /// The main file.
    pub source: PathBuf,
    pub solution: Solution,
    /// The folder of its samples and settings, which may not exist.
    pub samples: PathBuf,
    /// Whether it is one of the workspace's solutions.
    pub is_listed: bool,
}

impl Workspace {
    /// What a name, a letter, a path or nothing at all stands for.
    pub fn entry(&self, typed: Option<&str>) -> Result<Entry> {
        let source = self.program(&self.choose(typed)?)?;
        if let Some(name) = self.name_of(&source) {
            return Ok(Entry {
                name: name.to_string(),
                solution: Solution::new(&self.root, name),
                samples: self.sample_folder(name),
                is_listed: true,
                source,
            });
        }
        let name = source.file_stem().unwrap_or_default().to_string_lossy();
        // A file of another contest has its samples there.
        let whole = std::path::absolute(&source)?;
        let mut nearby = whole.ancestors().map(|it| it.join("testdata").join(&*name));
        Ok(Entry {
            solution: Solution::of_file(&self.root, &source),
            samples: (nearby.find(|it| it.is_dir())).unwrap_or_else(|| self.sample_folder(&name)),
            name: name.into(),
            is_listed: false,
            source,
        })
    }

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

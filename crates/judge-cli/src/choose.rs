//! Which solution is meant by a name, a path, a problem's letter, or nothing at all.

use crate::console::report;
use crate::header::Header;
use crate::workspace::{Workspace, same_name};
use anyhow::{Context, Result, bail, ensure};
use judge_run::{Settings, Solution};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

const NO_SOLUTION: &str = "there is no solution yet: `cargo judge new a --plain` makes one";

/// A solution of the workspace, or a `.rs` file anywhere else.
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
    /// The site of the judge that its contest folder was made for, or nothing.
    folders_link: String,
}

impl Entry {
    /// The link that picks its judge, or nothing.
    pub fn link(&self, settings: &Settings) -> Result<String> {
        let header = Header::read(&self.source)?;
        let stored = settings.link.as_deref().unwrap_or_default();
        let mut links = [&header.link, stored, &self.folders_link].into_iter();
        Ok(links.find(|it| !it.is_empty()).unwrap_or_default().into())
    }
}

impl Workspace {
    /// What a name, a letter, a path or nothing at all stands for.
    pub fn entry(&self, typed: Option<&str>) -> Result<Entry> {
        let source = self.program(&self.choose(typed)?)?;
        let folders_link = self.judge_link().to_string();
        if let Some(name) = self.name_of(&source) {
            return Ok(Entry {
                name: name.to_string(),
                solution: Solution::new(&self.root, name),
                samples: self.sample_folder(name),
                is_listed: true,
                folders_link,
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
            folders_link,
            source,
        })
    }

    /// The name that `typed` stands for. A full name or a path is returned as it is, and any
    /// other choice is told to the user.
    fn choose(&self, typed: Option<&str>) -> Result<String> {
        let letter = match typed {
            Some(name) if !is_letter(name) => return Ok(name.to_string()),
            Some(letter) => letter.to_lowercase(),
            None => {
                let latest = self.problems.iter().max_by_key(|(_, main)| last_edit(main));
                let (name, _) = latest.context(NO_SOLUTION)?;
                report(&format!("taking {name}, the solution edited last"));
                return Ok(name.clone());
            }
        };
        let is_named = |name: &str| same_name(name, &letter);
        let has_letter = |name: &&String| match self.letter_in_title(name) {
            Some(own) => own == letter || is_named(name),
            None => name.to_lowercase().ends_with(&letter),
        };
        let mut candidates = Vec::from_iter(self.problems.keys().filter(has_letter));
        candidates.sort_by_cached_key(|name| last_edit(&self.problems[*name]));
        let latest = candidates.pop().with_context(|| {
            format!("no solution's name ends in `{letter}`, and no title starts with it. `cargo judge list` shows all")
        })?;
        if let Some(named) = candidates.iter().find(|name| is_named(name)) {
            report(&format!(
                "taking {named}, but {latest} has that letter too, and was edited later"
            ));
            return Ok(named.to_string());
        }
        if !is_named(latest) {
            let other = (candidates.last()).map(|other| format!(", and not the older {other}"));
            report(&format!(
                "taking {latest} for `{letter}`{}",
                other.unwrap_or_default()
            ));
        }
        Ok(latest.clone())
    }

    /// The main file of a problem given by its name, or of a program given by its path.
    fn program(&self, name: &str) -> Result<PathBuf> {
        let alike = |known: &&String| same_name(known, name);
        let alike = self.problems.keys().find(alike);
        if let Some(path) = (self.problems.get(name)).or_else(|| self.problems.get(alike?)) {
            return Ok(path.clone());
        }
        if name.ends_with(".rs") || name.contains(std::path::is_separator) {
            ensure!(Path::new(name).is_file(), "there is no file {name}");
            return Ok(name.into());
        }
        let typed = name.to_lowercase();
        let distance = |known: &str| (!known.contains(&typed), strsim::levenshtein(known, &typed));
        let mut nearest: Vec<&str> = self.problems.keys().map(String::as_str).collect();
        nearest.sort_by_key(|known| distance(known));
        nearest.truncate(3);
        ensure!(!nearest.is_empty(), NO_SOLUTION);
        bail!(
            "no problem is named `{name}`; nearest: {}. `cargo judge list` shows all",
            nearest.join(", ")
        )
    }

    /// The name of the problem whose main file is `program`.
    fn name_of(&self, program: &Path) -> Option<&str> {
        let program = program.canonicalize().ok()?;
        let is_program = |path: &PathBuf| path.canonicalize().is_ok_and(|path| path == program);
        let (name, _) = self.problems.iter().find(|(_, path)| is_program(path))?;
        Some(name)
    }

    /// The `c` of `C - One` or `C. One`. A name need not end in it: AtCoder's C may be `arc058_a`.
    fn letter_in_title(&self, name: &str) -> Option<String> {
        let letter_of = |title: String| {
            let mut starts = [". ", " - ", ": "]
                .into_iter()
                .flat_map(|it| title.split_once(it));
            Some(starts.find(|(start, _)| is_letter(start))?.0.to_lowercase())
        };
        // The click's title outlasts the header, which a paste over the whole file removes.
        let stored = || Settings::load(&self.sample_folder(name)).ok()?.title;
        let header = Header::read(&self.problems[name]).ok();
        (header.and_then(|it| letter_of(it.title))).or_else(|| letter_of(stored()?))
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

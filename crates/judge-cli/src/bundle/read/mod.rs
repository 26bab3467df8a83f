//! Step 1: the program, and each library that it names, become one text each.

mod conditions;
mod crates;
mod credit;
mod files;
mod includes;
mod library;
mod modules;

pub use conditions::settle;
pub use crates::{Crate, crates};
pub use files::Unparsable;
pub use library::{Library, Shelf};

use crate::bundle::source::cfg::Settings;
use crate::bundle::source::tokens;
use crate::console::shown;
use anyhow::Result;
use files::{Leftover, Reader};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

pub struct Program {
    pub path: PathBuf,
    /// All of its files in one, without its tests.
    pub text: String,
    pub words: BTreeSet<String>,
    pub leftovers: Vec<Leftover>,
    files: Vec<(PathBuf, String)>,
    spared: Vec<PathBuf>,
}

impl Program {
    pub fn read(path: &Path, at_judge: Settings) -> Result<Program> {
        let mut reader = Reader::new(&without_tests, at_judge);
        let text = reader.root(path)?;
        Ok(Program {
            path: path.into(),
            words: tokens::vocabulary(tokens::lex(&text)?),
            text,
            leftovers: reader.leftovers,
            files: reader.files,
            spared: reader.spared,
        })
    }

    /// The files that a judge compiles, each with its text.
    pub fn files(&self) -> impl Iterator<Item = &(PathBuf, String)> {
        (self.files.iter()).filter(|(path, _)| !self.spared.contains(path))
    }

    /// The file and line that became `line` of the bundle, which holds `word`.
    pub fn origin(&self, word: &str, line: &str) -> String {
        files::origin(&self.files, word, line).unwrap_or_else(|| shown(&self.path))
    }
}

fn without_tests(setting: &str) -> Option<bool> {
    matches!(setting, "test" | "doctest" | "doc").then_some(false)
}

#[cfg(test)]
mod tests;

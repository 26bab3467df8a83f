//! Step 1: the program, and each library that it names, become one text each.

mod conditions;
mod crates;
mod files;
mod includes;
mod library;
mod modules;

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
        })
    }

    /// The file and line that became `line` of the bundle, which holds `word`.
    pub fn origin(&self, word: &str, line: &str) -> String {
        let lines = (self.files.iter())
            .flat_map(|(path, text)| text.lines().zip(1..).map(move |line| (path, line)));
        let nearest = lines
            .filter(|(_, (text, _))| text.contains(word))
            .min_by_key(|(_, (text, _))| strsim::levenshtein(text.trim(), line.trim()));
        match nearest {
            Some((path, (_, number))) => format!("{}:{number}", shown(path)),
            None => shown(&self.path),
        }
    }
}

fn without_tests(setting: &str) -> Option<bool> {
    matches!(setting, "test" | "doctest" | "doc").then_some(false)
}

#[cfg(test)]
mod tests;

//! What the last click on a problem sent. By it the next click tells the files that it may correct
//! from those that the user wrote or edited.

use crate::console::shown;
use anyhow::{Context, Result};
use judge_run::decode;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::hash::Hasher;
use std::path::Path;

const FILE: &str = ".click.json";

#[derive(Default, Serialize, Deserialize)]
pub struct Record {
    /// By their keys in `problem.cfg`.
    pub settings: BTreeMap<String, String>,
    pub samples: Vec<Written>,
}

/// The pair `sample-NUMBER.in` and `.out`, as a click wrote it.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Written {
    pub number: usize,
    pub input: Fingerprint,
    pub output: Fingerprint,
}

/// Stands for a text, whichever line endings git or an editor has given it.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Fingerprint(u64);

impl Fingerprint {
    pub fn of(text: impl AsRef<[u8]>) -> Self {
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(decode(text.as_ref()).as_bytes());
        Fingerprint(hasher.finish())
    }

    pub fn of_file(path: &Path) -> Option<Self> {
        std::fs::read(path).ok().map(Fingerprint::of)
    }
}

impl Record {
    /// A damaged record counts as none.
    pub fn load(folder: &Path) -> Option<Self> {
        serde_json::from_slice(&std::fs::read(folder.join(FILE)).ok()?).ok()
    }

    pub fn save(&self, folder: &Path) -> Result<()> {
        write(&folder.join(FILE), &(serde_json::to_string(self)? + "\n"))
    }
}

/// Creates or replaces a file, which the caller knows to hold nothing that would be lost.
pub fn write(path: &Path, text: &str) -> Result<()> {
    let folder = path.parent().map_or(Ok(()), std::fs::create_dir_all);
    let written = folder.and_then(|()| std::fs::write(path, text));
    written.with_context(|| format!("cannot write {}", shown(path)))
}

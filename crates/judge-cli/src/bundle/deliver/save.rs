//! Writing a bundle to a file without ever losing a person's work.

use anyhow::{Context, Result, ensure};
use std::hash::Hasher;
use std::io::Write;
use std::path::Path;

const CHECKSUM_LABEL: &str = "// Made by `cargo judge bundle`. Checksum: ";

/// Appends the line by which an unedited bundle is recognised later.
pub fn with_checksum(text: &str) -> String {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(text.as_bytes());
    format!("{text}{CHECKSUM_LABEL}{:016x}\n", hasher.finish())
}

pub fn write(path: &Path, text: &str) -> Result<()> {
    let exists = path.symlink_metadata().is_ok();
    ensure!(
        !exists || is_unedited_bundle(path),
        "{} exists and is not an unedited bundle; delete it or choose another name",
        path.display()
    );
    let file = match exists {
        true => std::fs::File::create(path),
        false => std::fs::File::create_new(path),
    };
    file.and_then(|mut file| file.write_all(text.as_bytes()))
        .with_context(|| format!("cannot write {}", path.display()))
}

fn is_unedited_bundle(path: &Path) -> bool {
    // Reading a pipe or a device could wait for ever.
    path.is_file()
        && std::fs::read_to_string(path).is_ok_and(|text| {
            // Git may have changed the line ends.
            let text = text.replace("\r\n", "\n");
            let parts = text.rsplit_once(CHECKSUM_LABEL);
            parts.is_some_and(|(body, _)| with_checksum(body) == text)
        })
}

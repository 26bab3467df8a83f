//! The solutions in `src/bin`, so that no list needs an entry.

use std::path::{Path, PathBuf};

const PACKAGE: &str = env!("CARGO_MANIFEST_DIR");

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// It reads with `judge-io`, and keeps the input contract.
    Checked,
    Plain,
}

pub fn names(kind: Kind) -> Vec<String> {
    let entries = Path::new(PACKAGE).join("src/bin").read_dir().unwrap();
    let mut names: Vec<String> = (entries.filter_map(|entry| solution(entry.unwrap().path())))
        .filter(|(_, found)| *found == kind)
        .map(|(name, _)| name)
        .collect();
    names.sort();
    names
}

/// As for cargo, a solution is `NAME.rs` or `NAME/main.rs`, and hidden files are none.
fn solution(entry: PathBuf) -> Option<(String, Kind)> {
    let name = entry.file_stem()?.to_str()?.to_string();
    let main = if entry.is_dir() {
        entry.join("main.rs")
    } else {
        entry
    };
    if name.starts_with('.') || main.extension()? != "rs" {
        return None;
    }
    let text = std::fs::read_to_string(main).ok()?;
    let mut code = text.lines().filter_map(|line| line.split("//").next());
    let is_checked = code.any(|line| line.contains("judge_io"));
    Some((
        name,
        if is_checked {
            Kind::Checked
        } else {
            Kind::Plain
        },
    ))
}

/// Cargo names each binary as a test runs. Older versions do not, but keep them all in one folder.
pub fn binary(name: &str) -> PathBuf {
    let file = name.to_string() + std::env::consts::EXE_SUFFIX;
    let beside = Path::new(env!("CARGO_BIN_EXE_kth-xor")).with_file_name(file);
    std::env::var_os(format!("CARGO_BIN_EXE_{}", name)).map_or(beside, PathBuf::from)
}

pub fn test_file(name: &str) -> PathBuf {
    Path::new(PACKAGE).join(format!("tests/{}.rs", name))
}

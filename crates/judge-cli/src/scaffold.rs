//! `cargo judge new`: the files of a new problem.

use crate::workspace::Workspace;
use anyhow::{Context, Result, bail, ensure};
use std::io::Write;
use std::path::Path;

/// Each file's path and contents. `NAME` stands for the problem's name.
const FILES: [(&str, &str); 4] = [
    (
        "problems/src/bin/NAME.rs",
        include_str!("../templates/solution.rs"),
    ),
    (
        "problems/tests/NAME.rs",
        include_str!("../templates/test.rs"),
    ),
    ("testdata/NAME/sample-1.in", "3\n1 2 3\n"),
    ("testdata/NAME/sample-1.out", "2\n"),
];

const NEXT_STEPS: &str = "\
Created a working example, which prints the rank of n values. Next:
  1. Put the statement's samples in testdata/NAME/.
  2. Write the header and `solve` in problems/src/bin/NAME.rs.
  3. Write a generator and a brute force in problems/tests/NAME.rs.
  4. cargo test --test NAME
  5. cargo judge bundle NAME --copy
";

/// Cargo keeps folders of these names beside the binaries, and Windows keeps the rest for devices.
const RESERVED: &str = "build deps examples incremental aux con nul prn";

/// Creates the files, and returns what to do next.
pub fn create(workspace: &Workspace, name: &str) -> Result<String> {
    check_spelling(name)?;
    // Rust reads `-` as `_`, and some file systems ignore case.
    let canonical = |name: &str| name.to_lowercase().replace('-', "_");
    let mut binaries = workspace.binaries.iter();
    if let Some(taken) = binaries.find(|taken| canonical(taken) == canonical(name)) {
        bail!("a binary named `{taken}` already exists");
    }
    let place = |pattern: &str| workspace.root.join(pattern.replace("NAME", name));
    let folders = ["testdata/NAME", "problems/tests/NAME"];
    for pattern in FILES.map(|(path, _)| path).into_iter().chain(folders) {
        let path = place(pattern);
        let free = path.symlink_metadata().is_err();
        ensure!(free, "{} already exists", path.display());
    }
    for (pattern, template) in FILES {
        let path = place(pattern);
        create_file(&path, &template.replace("NAME", name))
            .with_context(|| format!("cannot create {}", path.display()))?;
    }
    Ok(NEXT_STEPS.replace("NAME", name))
}

fn check_spelling(name: &str) -> Result<()> {
    let allowed = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_';
    ensure!(
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(allowed)
            && name.len() <= 64,
        "`{name}` is no valid binary name: start with a letter, and use at most 64 ASCII letters, \
         digits, `-` and `_`"
    );
    let lower = name.to_lowercase();
    let is_port = matches!(
        lower.as_bytes(),
        [b'c', b'o', b'm', b'1'..=b'9'] | [b'l', b'p', b't', b'1'..=b'9']
    );
    ensure!(
        !is_port && RESERVED.split(' ').all(|word| word != lower),
        "`{name}` is no valid binary name: cargo or Windows reserves it"
    );
    Ok(())
}

fn create_file(path: &Path, contents: &str) -> std::io::Result<()> {
    if let Some(folder) = path.parent() {
        std::fs::create_dir_all(folder)?;
    }
    std::fs::File::create_new(path)?.write_all(contents.as_bytes())
}

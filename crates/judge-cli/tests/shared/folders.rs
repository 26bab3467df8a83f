//! The folders and workspaces that both suites work in.

use std::path::{Path, PathBuf};

pub type Files<'a> = &'a [(&'a str, &'a str)];

pub fn root() -> PathBuf {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    package.ancestors().nth(2).unwrap().into()
}

/// A folder that lasts from one test run to the next, so that builds in it stay warm.
pub fn lasting_folder(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
        .join("judge-cli")
        .join(name);
    std::fs::create_dir_all(&folder).unwrap();
    folder
}

pub fn write_files(folder: &Path, files: Files) {
    for (name, text) in files {
        let path = folder.join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
}

/// A workspace whose `problems` package has `dependencies` and no problem yet.
pub fn empty_workspace(name: &str, dependencies: &str) -> PathBuf {
    let folder = lasting_folder(name);
    for stale in ["problems", "testdata"] {
        let _ = std::fs::remove_dir_all(folder.join(stale));
    }
    let manifest = format!("[package]\nname = 'problems'\nedition = '2021'\n{dependencies}");
    write_files(
        &folder,
        &[
            (
                "Cargo.toml",
                "[workspace]\nresolver = '3'\nmembers = ['problems']",
            ),
            ("problems/Cargo.toml", &manifest),
            ("problems/src/lib.rs", ""),
        ],
    );
    folder
}

//! The comment above an inlined library, which says where the code is from.

use cargo_metadata::Package;
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

/// The licences that ask for no notice.
const FREE: [&str; 4] = ["CC0-1.0", "Unlicense", "0BSD", "MIT-0"];

#[derive(Hash, Serialize, Deserialize)]
pub struct Credit {
    pub version: String,
    comment: String,
    /// The files that hold the notice, if the crate is published and its licence asks for one.
    notices: Option<Vec<PathBuf>>,
}

impl Credit {
    pub fn of(package: &Package) -> Credit {
        let version = package.version.to_string();
        // Cargo's word for a version that is not set.
        let named = format!("{} {version}", package.name).replace(" 0.0.0", "");
        let licence = package.license.iter().map(|it| format!("licence {it}"));
        let facts = [named].into_iter().chain(package.repository.clone());
        let facts = Vec::from_iter(facts.chain(licence)).join(", ");
        Credit {
            comment: as_comment(&format!("The used parts of {facts}")),
            notices: package.source.as_ref().and_then(|_| notices(package)),
            version,
        }
    }

    /// `root` is the text of the crate's first file, which may open with a notice of its own.
    pub fn heading(&self, root: &str) -> String {
        let mut heading = self.comment.clone();
        if let Some(files) = &self.notices {
            let is_notice = |line: &&str| line.starts_with("//") && !line.starts_with("//!");
            heading.extend(root.split_inclusive('\n').take_while(is_notice));
            let texts = files.iter().flat_map(std::fs::read);
            heading.extend(texts.map(|it| as_comment(String::from_utf8_lossy(&it).trim())));
        }
        heading
    }
}

fn notices(package: &Package) -> Option<Vec<PathBuf>> {
    let licence = package.license.as_deref().unwrap_or("");
    let may_choose =
        |name| !licence.contains(" AND ") && licence.split([' ', '/']).any(|it| it == name);
    if FREE.into_iter().any(may_choose) {
        return None;
    }
    let is_named = |path: &PathBuf, word: &str| {
        (path.file_name()).is_some_and(|it| it.to_string_lossy().to_uppercase().contains(word))
    };
    let entries = package.manifest_path.with_file_name("").read_dir();
    let mut files = Vec::from_iter(entries.into_iter().flatten().flatten().map(|it| it.path()));
    files.retain(|path| {
        ["LICEN", "COPYING", "NOTICE"]
            .iter()
            .any(|it| is_named(path, it))
    });
    // Of the usual choices, it has the shortest text.
    if may_choose("MIT") && files.iter().any(|it| is_named(it, "MIT")) {
        files.retain(|it| is_named(it, "MIT"));
    }
    files.extend(package.license_file().map(PathBuf::from));
    files.sort();
    files.dedup();
    Some(files)
}

fn as_comment(text: &str) -> String {
    String::from_iter(
        text.lines()
            .map(|it| format!("// {it}").trim_end().to_string() + "\n"),
    )
}

//! A library, as cargo reports it.

use super::json::{Value, field, items, string, text};
use super::stamp::{date, was_slipped_in};
use std::env::consts::DLL_SUFFIX;
use std::path::Path;

pub fn is_a(target: &Value, kind: &str) -> bool {
    items(target, "kind").any(|it| string(it) == Some(kind))
}

/// What rustc needs of `artifact` to link it, which is nothing unless it is a library.
pub fn files(artifact: &Value) -> impl Iterator<Item = &str> {
    let target = field(artifact, "target");
    let is_macro = is_a(target, "proc-macro");
    let is_library = is_a(target, "lib") || is_a(target, "rlib");
    let files = items(artifact, "filenames").filter_map(string);
    files.filter(move |file| {
        is_macro && file.ends_with(DLL_SUFFIX)
            || is_library && (file.ends_with(".rlib") || file.ends_with(".rmeta"))
    })
}

/// Whether a local library has had an older file put among its sources since it was built. No
/// stamp can tell, as any run of cargo may have built it.
pub fn is_outdated(artifact: &Value) -> bool {
    let source = Path::new(text(field(artifact, "target"), "src_path"));
    let is_behind = |file: &str| was_slipped_in(&source.with_file_name(""), date(file.as_ref()));
    text(artifact, "package_id").starts_with("path+") && files(artifact).take(1).any(is_behind)
}

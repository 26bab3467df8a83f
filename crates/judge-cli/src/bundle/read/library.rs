//! Reads the libraries that a program names, without their docs.

use super::crates::Crate;
use super::files::Reader;
use super::{Program, without_tests};
use crate::bundle::source::cfg::Settings;
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{self, is_punct, is_word};
use anyhow::Result;
use proc_macro2::TokenTree;

const STAND_IN: &str = include_str!("../../../stand-in/proconio.rs");

/// What proconio exports for its own macros. A program that names these gets the real crate.
const BEYOND_STAND_IN: [&str; 4] = [
    "STDIN_SOURCE",
    "StdinSource",
    "__Readable",
    "__acquire_global_stdin_lock",
];

pub struct Library {
    pub name: String,
    pub dependencies: Vec<String>,
    pub body: String,
    /// The comment lines that name the crate, with its licence notice if it is someone else's.
    pub heading: String,
}

/// Those of `crates` that `program` names, and those that they need. With `small`, each is read
/// with its feature of that name on.
pub fn libraries(
    crates: &[Crate],
    program: &Program,
    small: bool,
    at_judge: Settings,
) -> Result<Vec<Library>> {
    let mut needed: Vec<&Crate> = Vec::new();
    for candidate in crates.iter().rev() {
        let name = &candidate.name;
        if program.words.contains(name) || needed.iter().any(|it| it.dependencies.contains(name)) {
            needed.push(candidate);
        }
    }
    let needs_real_proconio = BEYOND_STAND_IN.iter().any(|it| program.words.contains(*it));
    let load = |origin: &Crate| {
        let is_replaceable = origin.name == "proconio" && origin.version.starts_with("0.5.");
        let (body, heading) = match is_replaceable && !needs_real_proconio {
            true => (
                without_docs(STAND_IN, small)?,
                "// A stand-in for proconio 0.5.\n".into(),
            ),
            false => text_and_heading(origin, small, at_judge)?,
        };
        Ok(Library {
            name: origin.name.clone(),
            dependencies: origin.dependencies.clone(),
            body,
            heading,
        })
    };
    needed.into_iter().rev().map(load).collect()
}

fn text_and_heading(origin: &Crate, small: bool, at_judge: Settings) -> Result<(String, String)> {
    let decided = |setting: &str| match setting.strip_prefix("feature=") {
        Some("\"small\"") if !origin.third_party => Some(small),
        // The attributes that this feature brings are expanded in the program itself.
        Some("\"derive\"") if origin.name == "proconio" => Some(false),
        Some(name) => Some((origin.features.iter()).any(|on| on == name.trim_matches('"'))),
        None => without_tests(setting),
    };
    let filter = |text: &str| without_docs(text, small);
    let mut reader = Reader::new(&decided, at_judge);
    reader.filter = &filter;
    let text = reader.root(&origin.root_file)?;
    let mut heading = format!("// The used parts of {} {}.\n", origin.name, origin.version);
    if let Some((_, root)) = reader.files.first().filter(|_| origin.third_party) {
        let is_notice = |line: &&str| line.starts_with("//") && !line.starts_with("//!");
        heading.extend(root.split_inclusive('\n').take_while(is_notice));
    }
    Ok((text, heading))
}

/// Drops docs, and the attributes that only speak to tools or to the library's authors. With
/// `small`, the hints to the optimiser go too.
fn without_docs(text: &str, small: bool) -> Result<String> {
    let mut edits = Edits::new(text);
    for attribute in tokens::attributes(tokens::lex(text)?) {
        let content = tokens::list(attribute.content.stream());
        let is_hint = ["inline", "cold"]
            .iter()
            .any(|it| is_word(content.first(), it));
        if is_needless(&content) || small && is_hint {
            edits.remove(attribute.place);
        }
    }
    Ok(edits.apply())
}

fn is_needless(attribute: &[TokenTree]) -> bool {
    let is = |name| is_word(attribute.first(), name);
    // A macro that matches or repeats docs needs its `#[doc = $text]`.
    let has_metavariable = attribute.iter().any(|token| is_punct(Some(token), '$'));
    let only_for_clippy = matches!(attribute, [_, TokenTree::Group(lints)]
        if lints.stream().to_string().split(',').all(|it| it.trim().starts_with("clippy")));
    let advisory = ["doc", "warn", "deny", "forbid", "must_use", "rustfmt"];
    !has_metavariable && (advisory.into_iter().any(is) || is("allow") && only_for_clippy)
}

#[cfg(test)]
mod tests {
    use super::without_docs;

    #[test]
    fn only_what_the_compiler_needs_is_left() {
        let text = "//! Top.\n/// Doc.\n#[must_use]\n#[inline]\n#[allow(clippy::all)]\nfn f() {}\n";
        assert_eq!(without_docs(text, false).unwrap(), "#[inline]\nfn f() {}\n");
        assert_eq!(without_docs(text, true).unwrap(), "fn f() {}\n");
    }
}

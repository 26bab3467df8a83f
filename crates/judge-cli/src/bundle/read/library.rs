//! Reads the libraries that a program names, without their docs.

use super::crates::Crate;
use super::files::Reader;
use super::{Program, without_tests};
use crate::bundle::cache::Cache;
use crate::bundle::source::cfg::Applied;
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{self, is_punct, is_word};
use anyhow::Result;
use proc_macro2::{TokenStream, TokenTree};
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

const STAND_IN: &str = include_str!("../../../stand-in/proconio.rs");

/// What proconio exports for its own macros. A program that names these gets the real crate.
const BEYOND_STAND_IN: [&str; 4] = [
    "STDIN_SOURCE",
    "StdinSource",
    "__Readable",
    "__acquire_global_stdin_lock",
];

#[derive(Clone, Default, Hash, Serialize, Deserialize)]
pub struct Library {
    pub name: String,
    /// The crates that it lists and names.
    pub dependencies: Vec<String>,
    /// `None` if it does the same under all.
    pub edition: Option<String>,
    pub body: String,
    /// The comment lines that name the crate, with its licence notice if it is someone else's.
    pub heading: String,
}

/// The crates that a program may use, and how to read them.
pub struct Shelf<'a> {
    /// Each after its dependencies.
    pub crates: &'a [&'a Crate],
    /// Whether our libraries have their feature `small` on.
    pub small: bool,
    /// The `cfg`s that are on at the judge.
    pub settings: &'a [&'a str],
    pub cache: &'a Cache,
}

impl Shelf<'_> {
    /// The libraries that `program` names, and those that they name in turn, each after its
    /// dependencies. A published crate that only libraries name is read only if it is `missed`.
    pub fn libraries(&self, program: &Program, missed: &[String]) -> Result<Vec<Library>> {
        let needs_real_proconio = BEYOND_STAND_IN.iter().any(|it| program.words.contains(*it));
        let mut found: Vec<Library> = Vec::new();
        for origin in self.crates.iter().rev() {
            let name = &origin.name;
            let is_at_hand = !origin.third_party || name == "proconio" || missed.contains(name);
            let is_dependency = found.iter().any(|it| it.dependencies.contains(name));
            if program.words.contains(name) || is_dependency && is_at_hand {
                let is_replaced = name == "proconio"
                    && origin.version.starts_with("0.5.")
                    && !needs_real_proconio;
                let key = (origin, is_replaced, self.small, self.settings);
                found.push(self.cache.get_from_files(key, || match is_replaced {
                    true => Ok((self.stand_in()?, Some(Vec::new()))),
                    false => self.read(origin),
                })?);
            }
        }
        found.reverse();
        Ok(found)
    }

    fn stand_in(&self) -> Result<Library> {
        Ok(Library {
            name: "proconio".into(),
            body: without_docs(STAND_IN, self.small)?,
            heading: "// A stand-in for proconio 0.5.\n".into(),
            ..Library::default()
        })
    }

    /// The library, and the files that it is made from if they are all that it depends on.
    fn read(&self, origin: &Crate) -> Result<(Library, Option<Vec<PathBuf>>)> {
        let decided = |setting: &str| match setting.strip_prefix("feature=") {
            Some("\"small\"") if origin.is_ours() => Some(self.small),
            // The attributes that this feature brings are expanded in the program itself.
            Some("\"derive\"") if origin.name == "proconio" => Some(false),
            Some(name) => Some((origin.features.iter()).any(|on| on == name.trim_matches('"'))),
            None => without_tests(setting),
        };
        let at_judge = |setting: &str| Some(self.settings.contains(&setting));
        let filter = |text: &str| without_docs(text, self.small);
        let mut reader = Reader::new(&decided, &at_judge);
        (reader.filter, reader.modules_last) = (&filter, true);
        let body = reader.root(&origin.root_file)?;
        let mut heading = format!("// The used parts of {} {}.\n", origin.name, origin.version);
        if let Some((_, root)) = reader.files.first().filter(|_| origin.third_party) {
            let is_notice = |line: &&str| line.starts_with("//") && !line.starts_with("//!");
            heading.extend(root.split_inclusive('\n').take_while(is_notice));
        }
        let mut dependencies = origin.dependencies.clone();
        dependencies.retain(|name| body.contains(name));
        let is_portable = origin.is_ours() || origin.name == "proconio";
        let library = Library {
            name: origin.name.clone(),
            dependencies,
            edition: (!is_portable).then(|| origin.edition.clone()),
            body,
            heading,
        };
        let asks_variables = reader.files.iter().any(|(_, text)| text.contains("env!"));
        Ok((library, (!asks_variables).then_some(reader.consulted)))
    }
}

/// Drops docs, and the attributes that only speak to tools or to the library's authors. With
/// `small`, the hints to the optimiser go too. What a macro is given stays, as it may expect it.
fn without_docs(text: &str, small: bool) -> Result<String> {
    let mut edits = Edits::new(text);
    let stream = tokens::lex(text)?;
    let macro_input = tokens::macro_input(stream.clone());
    for attribute in tokens::attributes(stream) {
        let mut applied = Applied::unfold(attribute.content.stream());
        let is_changed = (applied.iter_mut()).fold(false, |any, it| any | trim(it, small));
        if is_changed && !(macro_input.iter()).any(|it| it.contains(&attribute.place.start)) {
            applied.retain(|it| !it.tokens.is_empty());
            let mut rest = String::from_iter(applied.iter().map(Applied::to_string));
            if text[attribute.place.clone()].starts_with("#!") {
                rest = rest.replace("#[", "#![");
            }
            match rest.is_empty() {
                true => edits.remove(attribute.place),
                false => edits.replace(attribute.place, rest),
            }
        }
    }
    Ok(edits.apply())
}

/// Takes from `attribute` what is needless, which may be all of it. Says whether there was any.
fn trim(attribute: &mut Applied, small: bool) -> bool {
    const ADVISORY: [&str; 7] = [
        "doc", "warn", "deny", "forbid", "must_use", "rustfmt", "no_std",
    ];
    let tokens = &mut attribute.tokens;
    let is_one_of = |names: &[&str]| names.iter().any(|it| is_word(tokens.first(), it));
    // A macro that matches or repeats docs needs its `#[doc = $text]`.
    if tokens.iter().any(|token| is_punct(Some(token), '$')) {
        return false;
    }
    if is_one_of(&ADVISORY) || small && is_one_of(&["inline", "cold"]) {
        tokens.clear();
        return true;
    }
    let ([_, TokenTree::Group(list)], true) = (&tokens[..], is_one_of(&["allow", "expect"])) else {
        return false;
    };
    // These would hide unused code from the pruner, and the bundle allows them anyway.
    let is_needless = |lint: &Vec<TokenTree>| {
        let names =
            "clippy reason unused dead_code unused_imports unused_macros unused_macro_rules";
        names.split(' ').any(|it| is_word(lint.first(), it))
    };
    let lints = tokens::split_at_commas(list.stream()).into_iter();
    let (needless, needed): (Vec<_>, Vec<_>) = lints.partition(is_needless);
    let needed = Vec::from_iter(needed.into_iter().map(TokenStream::from_iter));
    *tokens = match needed.is_empty() {
        true => Vec::new(),
        false => tokens::list(quote::quote!(allow(#(#needed),*))),
    };
    !needless.is_empty()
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

    #[test]
    fn unused_code_cannot_hide() {
        let text = "#![allow(unused, bad_style)]\n#[cfg_attr(a, expect(dead_code))]\nfn f() {}";
        let left = without_docs(text, false).unwrap();
        assert_eq!(left, "#![allow (bad_style)]\nfn f() {}");
    }
}

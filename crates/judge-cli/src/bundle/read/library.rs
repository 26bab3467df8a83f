//! Reads the libraries that a program names, without their docs.

use super::crates::Crate;
use super::files::{self, Reader};
use super::{Program, without_tests};
use crate::bundle::cache::Cache;
use crate::bundle::source::cfg::Applied;
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{self, is_punct, is_word};
use crate::bundle::source::{self, macros};
use crate::judges::atcoder::Package;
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
    /// The crates that it lists and names, and those that its macros name for their callers.
    pub dependencies: Vec<String>,
    /// `None` if it does the same under all.
    pub edition: Option<String>,
    pub body: String,
    /// The comment lines that name the crate, with its licence notice if it is someone else's.
    pub heading: String,
    /// Those that are on.
    pub features: Vec<String>,
    pub is_published: bool,
    pub files: Vec<PathBuf>,
}

impl Library {
    /// The file and line that became `line` of the bundle, which holds `word`.
    pub fn origin(&self, word: &str, line: &str) -> String {
        let read = |path: &PathBuf| Some((path.clone(), source::read(path).ok()?));
        let texts = Vec::from_iter(self.files.iter().filter_map(read));
        files::origin(&texts, word, line).unwrap_or_else(|| self.name.clone())
    }
}

/// The crates that a program may use, and how to read them.
pub struct Shelf<'a> {
    /// Each after its dependencies.
    pub crates: &'a [Crate],
    /// Whether a crate is inlined, as the judge does not have it.
    pub is_inlined: &'a dyn Fn(&Crate) -> bool,
    /// Whether our libraries have their feature `small` on.
    pub small: bool,
    /// The `cfg`s that are on at the judge.
    pub settings: &'a [&'a str],
    pub cache: &'a Cache,
}

impl Shelf<'_> {
    /// The libraries that `program` names, and those that they name in turn, each after its
    /// dependencies. A published crate is read only if it is `missed`, where only libraries name it
    /// or its name is as common as those of AtCoder's.
    pub fn libraries(&self, program: &Program, missed: &[String]) -> Result<Vec<Library>> {
        let needs_real_proconio = BEYOND_STAND_IN.iter().any(|it| program.words.contains(*it));
        let names = Vec::from_iter(self.crates.iter().map(|it| &it.name));
        let is_wanted = |origin: &Crate, found: &[Library]| {
            let name = &origin.name;
            let is_at_hand = !origin.third_party || name == "proconio" || missed.contains(name);
            let is_named =
                program.words.contains(name) && (is_at_hand || Package::of_crate(name).is_none());
            let is_dependency = is_at_hand && found.iter().any(|it| it.dependencies.contains(name));
            (is_named || is_dependency)
                && (self.is_inlined)(origin)
                && found.iter().all(|it| it.name != *name)
        };
        let mut found: Vec<Library> = Vec::new();
        while let Some(origin) = self.crates.iter().find(|it| is_wanted(it, &found)) {
            let is_replaced = origin.name == "proconio"
                && origin.credit.version.starts_with("0.5.")
                && !needs_real_proconio;
            let key = (origin, is_replaced, self.small, self.settings, &names);
            found.push(self.cache.get_from_files(key, || match is_replaced {
                true => Ok((self.stand_in()?, Some(Vec::new()))),
                false => self.read(origin),
            })?);
        }
        found.sort_by_key(|library| names.iter().position(|it| **it == library.name));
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
        let mut features = origin.features.clone();
        // The attributes that `derive` brings are expanded in the program itself.
        features.retain(|it| {
            !(origin.name == "proconio" && it == "derive" || origin.is_ours() && it == "small")
        });
        features.extend((origin.is_ours() && self.small).then(|| "small".into()));
        let scripted = origin.script_settings()?;
        let decided = |setting: &str| match setting.strip_prefix("feature=") {
            _ if scripted.iter().flatten().any(|it| it == setting) => Some(true),
            Some(name) => Some(features.iter().any(|on| on == name.trim_matches('"'))),
            None => without_tests(setting),
        };
        let at_judge = |setting: &str| Some(self.settings.contains(&setting));
        let filter = |text: &str| without_docs(text, self.small);
        let mut reader = Reader::new(&decided, &at_judge);
        (reader.filter, reader.modules_last) = (&filter, true);
        let body = reader.root(&origin.root_file)?;
        let mut dependencies = origin.dependencies.clone();
        dependencies.retain(|name| body.contains(name));
        for definition in macros::exported(tokens::lex(&body)?) {
            let rules = definition.rules.to_string();
            let names = self.crates.iter().map(|it| it.name.clone());
            dependencies.extend(names.filter(|it| rules.contains(&format!("{it} ::"))));
        }
        let is_portable = origin.is_ours() || origin.name == "proconio";
        let library = Library {
            name: origin.name.clone(),
            dependencies,
            edition: (!is_portable).then(|| origin.edition.clone()),
            body,
            heading: origin.credit.heading(&reader.files[0].1),
            features: features.clone(),
            is_published: origin.third_party,
            files: reader.files.iter().map(|(path, _)| path.clone()).collect(),
        };
        let asks_variables = reader.files.iter().any(|(_, text)| text.contains("env!"));
        let may_vary = asks_variables || scripted.is_some() && !origin.third_party;
        Ok((library, (!may_vary).then_some(reader.consulted)))
    }
}

/// Drops docs, and the attributes that only speak to tools or to the library's authors. With
/// `small`, the hints to the optimiser go too. What a macro is given stays, as it may expect it.
fn without_docs(text: &str, small: bool) -> Result<String> {
    let mut edits = Edits::new(text);
    let stream = tokens::lex(text)?;
    let macro_input = macros::input(stream.clone());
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

//! A macro is expanded in its caller's crate, so a bare `crate` or a feature in an exported macro is
//! the caller's. A bundle has one copy of the macro. It is written for the program if that calls
//! it, and otherwise for its own library.

use crate::bundle::read::{Library, settle};
use crate::bundle::source::edits::Edits;
use crate::bundle::source::macros;
use crate::bundle::source::tokens::{self, is_punct, is_word};
use crate::bundle::source::{imports, parse, range};
use anyhow::Result;
use proc_macro2::TokenStream;
use std::collections::BTreeSet;

/// What an exported macro that depends on its caller has been made to mean.
#[derive(Hash)]
pub struct Reading {
    pub name: String,
    /// Its name, and those of the macros that expand to it.
    pub entries: BTreeSet<String>,
    /// The library that defines it.
    pub library: String,
    /// Whether `crate` is the program's. `None` if the macro has none.
    pub has_programs_root: Option<bool>,
    /// Those that it asks about, and the answers.
    features: Vec<(String, bool)>,
}

impl Reading {
    pub fn suits(&self, caller: &Library) -> bool {
        (self.has_programs_root).is_none_or(|it| !it && caller.name == self.library)
            && (self.features.iter()).all(|(name, is_on)| caller.features.contains(name) == *is_on)
    }
}

/// Fills in the features of the macros that `program` does not call.
pub fn decide(library: &mut Library, program: &str) -> Result<Vec<Reading>> {
    if !library.body.contains("macro_export") {
        return Ok(Vec::new());
    }
    let code = tokens::lex(&library.body)?;
    let exported = macros::exported(code.clone());
    let (mut edits, mut readings) = (Edits::new(&library.body), Vec::new());
    let is_on = |name: &str| library.features.iter().any(|it| it == name);
    for definition in &exported {
        let (name, rules) = (&definition.name, &definition.rules);
        let (paths, features) = questions(rules.clone());
        if paths.is_empty() && features.is_empty() {
            continue;
        }
        if name == "$" {
            if !paths.is_empty() || features.iter().any(|it| is_on(it)) {
                let refusal = format!("compile_error! {{ {:?} }} ", made_by_macro(library));
                edits.insert(definition.place.start, refusal);
            }
            continue;
        }
        let entries = macros::leading_to([name.clone()].into(), code.clone());
        let aliased = macros::leading_to(entries.clone(), tokens::lex(program)?);
        let is_called =
            (macros::calls(tokens::lex(program)?).iter()).any(|it| aliased.contains(&it.name));
        if !is_called {
            let own = |it: &str| Some(is_on(it.strip_prefix("feature=")?.trim_matches('"')));
            // Out of their definition, the rules are settled like any other code.
            let rules = range(rules);
            let settled = settle(&format!("m! {{{}}}", &library.body[rules.clone()]), &own)?;
            edits.replace(rules, &settled["m! {".len()..settled.len() - 1]);
        }
        let is_foreign = is_called && !are_imported(&paths, &library.name, program)?;
        let answer = |it: String| (it.clone(), !is_called && is_on(&it));
        readings.push(Reading {
            name: name.clone(),
            entries,
            library: library.name.clone(),
            has_programs_root: (!paths.is_empty()).then_some(is_foreign),
            features: features.into_iter().map(answer).collect(),
        });
    }
    library.body = edits.apply();
    Ok(readings)
}

pub fn made_by_macro(library: &Library) -> String {
    let is_named_by_macro = library.body.contains("macro_rules! $");
    let word = ["macro_export", "macro_rules! $"][usize::from(is_named_by_macro)];
    format!(
        "{}: a bundle cannot export a macro that another macro defines; write its `macro_rules!` out",
        library.origin(word, "")
    )
}

/// What follows each bare `crate::`, which is empty for a `crate` alone, and the features named.
fn questions(rules: TokenStream) -> (Vec<String>, Vec<String>) {
    let (mut paths, mut features) = (Vec::new(), Vec::new());
    tokens::for_each_list(rules, &mut |tokens| {
        for index in 0..tokens.len() {
            let (before, rest) = (tokens[..index].last(), &tokens[index..]);
            let text = |at: usize| rest.get(at).map(ToString::to_string).unwrap_or_default();
            if is_word(rest.first(), "crate")
                && !is_punct(before, '$')
                && !is_word(before, "extern")
            {
                paths.push(text(3));
            } else if is_word(rest.first(), "feature") && is_punct(rest.get(1), '=') {
                features.push(text(2).trim_matches('"').to_string());
            }
        }
    });
    (paths, features)
}

/// Whether each of `names` means the same at the root of `program` as at that of `library`.
fn are_imported(names: &[String], library: &str, program: &str) -> Result<bool> {
    let (mut imported, mut own) = (Vec::new(), BTreeSet::new());
    for item in parse(program)?.items {
        let stream = quote::ToTokens::to_token_stream(&item);
        match item {
            syn::Item::Use(it) => imported.extend(imports::split(&it)),
            syn::Item::Macro(_) => own.extend(tokens::vocabulary(stream)),
            syn::Item::Impl(_) => {}
            _ => own.extend((stream.into_iter().find(tokens::is_name)).map(|it| it.to_string())),
        }
    }
    let has_glob = (imported.iter()).any(|it| it.name == "*" && it.path == [library]);
    Ok(names.iter().all(|name| {
        let by_name = imported.iter().find(|it| it.name == *name);
        let is_imported = by_name.map_or(has_glob, |it| it.path == [library, name]);
        is_imported && !name.is_empty() && !own.contains(name)
    }))
}

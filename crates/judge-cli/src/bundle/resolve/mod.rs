//! The solution and the whole libraries, rewritten so that they can share one file.

mod paths;

use crate::bundle::read::library::Library;
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{self, back, is_punct, is_word};
use crate::bundle::source::{layout, parse, range};
use crate::workspace::Crate;
use anyhow::Result;
use paths::Relocation;
use std::collections::{BTreeMap, BTreeSet};
use syn::punctuated::Punctuated;

pub struct Draft<'a> {
    pub solution: String,
    pub libraries: Vec<Library<'a>>,
    /// The module that holds the libraries, if their names would clash at the root.
    pub wrapper: Option<String>,
    /// The lints that the libraries are spared.
    allowed: Vec<String>,
}

impl<'a> Draft<'a> {
    pub fn new(solution: &str, crates: &'a [Crate]) -> Result<Self> {
        let stream = tokens::lex(solution)?;
        let words = tokens::words(stream.clone());
        let words: BTreeSet<String> = words.into_iter().map(|(_, word)| word).collect();
        let mut libraries = load_named(crates, &words)?;
        let names: Vec<String> = libraries.iter().map(|it| it.origin.name.clone()).collect();
        let wrapper = paths::may_bind(stream, &names).then(|| {
            let mut name = "library".to_string();
            while words.contains(&name) {
                name.push('_');
            }
            name
        });
        let home = (wrapper.as_ref()).map_or("crate".into(), |name| format!("crate::{name}"));

        let own_macros = defined_macros(solution)?;
        let exports: BTreeMap<String, String> = (libraries.iter())
            .flat_map(|it| {
                it.exported_macros
                    .iter()
                    .map(|name| (name, &it.origin.name))
            })
            .map(|(name, owner)| (name.clone(), format!("{home}::{owner}")))
            .collect();
        for library in &mut libraries {
            // The solution comes first, so its macros would capture the library's calls.
            let macros = (own_macros.difference(&defined_macros(&library.body)?))
                .map(|name| {
                    (
                        name.clone(),
                        exports.get(name).map_or("::std", |it| it).into(),
                    )
                })
                .collect();
            let mut crates = library.origin.dependencies.clone();
            crates.retain(|name| names.contains(name));
            let relocation = Relocation {
                home: &home,
                crates: &crates,
                own_name: Some(&library.origin.name),
                macros: &macros,
            };
            library.body = relocation.apply(&library.body)?;
        }

        let mut macros = exports;
        macros.retain(|name, _| words.contains("macro_use") && !own_macros.contains(name));
        let relocation = Relocation {
            home: &home,
            crates: &names,
            own_name: None,
            macros: &macros,
        };
        let solution = without_extern_crates(&relocation.apply(solution)?, &names, &home)?;
        let (solution, mut allowed) = relax_lints(&solution)?;
        // Pruning leaves fields that nothing reads, and code that only other targets use.
        allowed.insert(0, "unused".into());
        Ok(Draft {
            solution: format!("{}\n", solution.trim_end()),
            libraries,
            wrapper,
            allowed,
        })
    }

    /// The bundle, given what is left of each library's body.
    pub fn assemble(&self, bodies: &[Option<String>]) -> Result<String> {
        let visibility = if self.wrapper.is_some() { "pub " } else { "" };
        let allowed = self.allowed.join(", ");
        let mut modules = String::new();
        for (library, body) in self.libraries.iter().zip(bodies).rev() {
            if let Some(body) = body {
                let (name, body) = (&library.origin.name, layout::compact(body)?);
                modules += &format!("\n{}#[allow({allowed})]\n", library.heading);
                modules += &format!("{visibility}mod {name} {{\n{body}\n}} // mod {name}\n");
            }
        }
        if let Some(name) = self.wrapper.as_ref().filter(|_| !modules.is_empty()) {
            modules = format!("\nmod {name} {{{modules}}} // mod {name}\n");
        }
        Ok(format!("{}{modules}", self.solution))
    }
}

/// Loads the crates that `words` names, and those that they need.
fn load_named<'a>(crates: &'a [Crate], words: &BTreeSet<String>) -> Result<Vec<Library<'a>>> {
    let mut needed: Vec<&Crate> = Vec::new();
    for candidate in crates.iter().rev() {
        let name = &candidate.name;
        if words.contains(name) || needed.iter().any(|it| it.dependencies.contains(name)) {
            needed.push(candidate);
        }
    }
    needed.into_iter().rev().map(Library::load).collect()
}

fn defined_macros(text: &str) -> Result<BTreeSet<String>> {
    let mut names = BTreeSet::new();
    tokens::for_each_list(tokens::lex(text)?, &mut |tokens| {
        for (index, token) in tokens.iter().enumerate() {
            let before = &tokens[..index];
            if is_word(back(before, 2), "macro_rules") && is_punct(before.last(), '!') {
                names.insert(token.to_string());
            }
        }
    });
    Ok(names)
}

fn without_extern_crates(text: &str, crates: &[String], home: &str) -> Result<String> {
    let mut edits = Edits::new(text);
    for item in parse(text)?.items {
        if let syn::Item::ExternCrate(item) = item
            && crates.contains(&item.ident.to_string())
        {
            let rest = &text[range(&item.ident).start..range(&item).end];
            let import = format!("#[allow(unused_imports)]\nuse {home}::{rest}");
            edits.replace(range(&item), import);
        }
    }
    Ok(edits.apply())
}

/// Finds the lints that the solution raises for its whole crate, which the libraries are not
/// bound by. A `forbid` allows no exception, so it becomes a `deny`.
fn relax_lints(text: &str) -> Result<(String, Vec<String>)> {
    let mut edits = Edits::new(text);
    let mut raised = Vec::new();
    for attribute in parse(text)?.attrs {
        let level = attribute.path();
        if level.is_ident("forbid") {
            edits.replace(range(level), "deny");
        }
        if ["warn", "deny", "forbid"]
            .iter()
            .any(|it| level.is_ident(it))
        {
            let parser = Punctuated::<syn::Meta, syn::Token![,]>::parse_terminated;
            for lint in attribute.parse_args_with(parser).unwrap_or_default() {
                if let syn::Meta::Path(name) = lint {
                    raised.push(text[range(&name)].to_string());
                }
            }
        }
    }
    Ok((edits.apply(), raised))
}

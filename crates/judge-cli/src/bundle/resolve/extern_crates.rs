//! `extern crate` for the crates that become modules.

use super::shadows::ends_in_segment;
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{self, is_punct, is_word, starts_with_colons, strip_colons};
use crate::bundle::source::{imports, parse, range};
use anyhow::Result;
use std::collections::BTreeSet;
use syn::ItemExternCrate;
use syn::visit::Visit;

#[derive(Default)]
pub struct Declared {
    pub with_macro_use: Vec<String>,
    /// The other names that the root gives to crates, which every module can use.
    pub aliases: Vec<String>,
    /// What `use` binds, which wins over `#[macro_use]`.
    pub imported_names: BTreeSet<String>,
}

pub fn find(text: &str, crates: &[String]) -> Result<Declared> {
    if !text.contains("extern crate") {
        return Ok(Declared::default());
    }
    let file = parse(text)?;
    let imported = imports::items(&file).into_iter().flat_map(imports::split);
    let mut declared = Declared {
        imported_names: imported.map(|it| it.name).collect(),
        ..Declared::default()
    };
    for item in &file.items {
        if let syn::Item::ExternCrate(item) = item
            && crates.contains(&item.ident.to_string())
        {
            if item.attrs.iter().any(is_macro_use) {
                declared.with_macro_use.push(item.ident.to_string());
            }
            let alias = item.rename.iter().map(|(_, alias)| alias.to_string());
            declared.aliases.extend(alias);
        }
    }
    Ok(declared)
}

pub fn into_imports(text: &str, crates: &[String], home: &str) -> Result<String> {
    if !text.contains("extern crate") {
        return Ok(text.into());
    }
    struct Items<'a>(Vec<&'a ItemExternCrate>);
    impl<'a> Visit<'a> for Items<'a> {
        fn visit_item_extern_crate(&mut self, item: &'a ItemExternCrate) {
            self.0.push(item);
        }
    }
    let (file, mut items) = (parse(text)?, Items(Vec::new()));
    items.visit_file(&file);
    items.0.retain(|it| crates.contains(&it.ident.to_string()));
    let mut edits = Edits::new(text);
    for item in items.0 {
        edits.insert(range(item).start, "#[allow(unused_imports)] ");
        for attribute in item.attrs.iter().filter(|it| is_macro_use(it)) {
            edits.replace(range(attribute), "");
        }
        let keywords = range(&item.extern_token).start..range(&item.ident).start;
        edits.replace(keywords, format!("use {home}::"));
    }
    Ok(edits.apply())
}

/// Only the root of a crate can bring in `alloc` for all modules, or macros with `#[macro_use]`. A
/// library that has become a module takes the same things from `std`, and its own from `own`.
pub fn without_root_powers(text: &str, own: &str) -> Result<String> {
    if !text.contains("extern crate") {
        return Ok(text.into());
    }
    let (mut edits, mut roots) = (Edits::new(text), Vec::new());
    for item in parse(text)?.items {
        let syn::Item::ExternCrate(item) = item else {
            continue;
        };
        let name = (item.rename.as_ref())
            .map_or(&item.ident, |(_, alias)| alias)
            .to_string();
        match item.ident.to_string().as_str() {
            "self" => {
                edits.remove(range(&item));
                roots.push((name, own));
            }
            "alloc" | "core" | "std" => {
                let attributes = item.attrs.iter().filter(|it| is_macro_use(it));
                attributes.for_each(|it| edits.remove(range(it)));
                roots.extend((name != "std" && name != "core").then_some((name, "std")));
            }
            _ => {}
        }
    }
    tokens::for_each_list(tokens::lex(text)?, &mut |tokens| {
        for (index, token) in tokens.iter().enumerate() {
            let before = &tokens[..index];
            if let Some((_, root)) = roots.iter().find(|(name, _)| is_word(Some(token), name))
                && starts_with_colons(&tokens[index + 1..])
                && !is_punct(before.last(), '$')
                && !strip_colons(before).is_some_and(ends_in_segment)
            {
                let first = strip_colons(before).map_or(token, |path| &before[path.len()]);
                edits.replace(range(first).start..range(token).end, *root);
            }
        }
    });
    Ok(edits.apply())
}

fn is_macro_use(attribute: &syn::Attribute) -> bool {
    attribute.path().is_ident("macro_use")
}

//! `extern crate` for the crates that become modules.

use crate::bundle::source::edits::Edits;
use crate::bundle::source::{imports, parse, range};
use anyhow::Result;
use std::collections::BTreeSet;
use syn::ItemExternCrate;
use syn::visit::Visit;

pub struct Declared {
    pub with_macro_use: Vec<String>,
    /// The other names that the root gives to crates, which every module can use.
    pub aliases: Vec<String>,
    /// What `use` binds, which wins over `#[macro_use]`.
    pub imported_names: BTreeSet<String>,
}

pub fn find(text: &str, crates: &[String]) -> Result<Declared> {
    let file = parse(text)?;
    let imported = imports::items(&file).into_iter().flat_map(imports::split);
    let mut declared = Declared {
        with_macro_use: Vec::new(),
        aliases: Vec::new(),
        imported_names: imported.map(|it| it.name).collect(),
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

fn is_macro_use(attribute: &syn::Attribute) -> bool {
    attribute.path().is_ident("macro_use")
}

//! Two crates may export macros of one name, as `judge_io` and `proconio` do. If a scope imports
//! all of both, rustc takes the first crate's, but between a bundle's modules it would refuse.

use crate::bundle::source::edits::Edits;
use crate::bundle::source::{imports, parse, range};
use anyhow::Result;
use std::collections::{BTreeMap, BTreeSet};
use syn::visit::{self, Visit};
use syn::{Item, Stmt};

/// Imports each such macro by name. `exported` has the macros of each crate.
pub fn settle(text: &str, exported: &BTreeMap<String, Vec<String>>) -> Result<String> {
    let mut scopes = Scopes {
        text,
        exported,
        edits: Edits::new(text),
    };
    scopes.visit_file(&parse(text)?);
    Ok(scopes.edits.apply())
}

struct Scopes<'a> {
    text: &'a str,
    exported: &'a BTreeMap<String, Vec<String>>,
    edits: Edits<'a>,
}

impl Scopes<'_> {
    fn settle<'a>(&mut self, items: impl Iterator<Item = &'a Item>) {
        let (mut globs, mut named) = (Vec::new(), BTreeSet::new());
        for item in items {
            let Item::Use(item) = item else { continue };
            for import in imports::split(item) {
                match self.exported.get_key_value(&import.path.join("::")) {
                    Some(exports) if import.name == "*" => globs.push((item, exports)),
                    _ => drop(named.insert(import.name)),
                }
            }
        }
        for (index, (item, (owner, macros))) in globs.iter().enumerate() {
            for name in *macros {
                let mut later = globs[index + 1..].iter();
                if later.any(|(_, (other, theirs))| other != owner && theirs.contains(name))
                    && named.insert(name.clone())
                {
                    // With the glob's own attributes and visibility, and on its line.
                    let lead = &self.text[range(item).start..range(&item.use_token).start];
                    let import = format!(" #[allow(unused_imports)] {lead}use {owner}::{name};");
                    self.edits.insert(range(item).end, import);
                }
            }
        }
    }
}

impl Visit<'_> for Scopes<'_> {
    fn visit_file(&mut self, file: &syn::File) {
        self.settle(file.items.iter());
        visit::visit_file(self, file);
    }

    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        self.settle(module.content.iter().flat_map(|(_, items)| items));
        visit::visit_item_mod(self, module);
    }

    fn visit_block(&mut self, block: &syn::Block) {
        self.settle(block.stmts.iter().filter_map(|it| match it {
            Stmt::Item(item) => Some(item),
            _ => None,
        }));
        visit::visit_block(self, block);
    }
}

//! Takes `use` items apart into single names, and puts such names together again.

use crate::source::finish_import;
use std::collections::{BTreeMap, BTreeSet};
use syn::UseTree;

pub struct Import {
    pub is_public: bool,
    pub path: Vec<String>,
    /// The name that it binds, or `*`.
    pub name: String,
}

impl Import {
    pub fn is_renamed(&self) -> bool {
        self.path.last() != Some(&self.name)
    }
}

pub fn split(item: &syn::ItemUse) -> Vec<Import> {
    let is_public = matches!(item.vis, syn::Visibility::Public(_));
    let mut imports = Vec::new();
    let mut pending = vec![(&item.tree, Vec::new())];
    while let Some((tree, mut path)) = pending.pop() {
        match tree {
            UseTree::Path(it) => {
                path.push(it.ident.to_string());
                pending.push((&it.tree, path));
            }
            UseTree::Group(it) => pending.extend(it.items.iter().map(|tree| (tree, path.clone()))),
            leaf => {
                let name = finish_import(leaf, &mut path);
                imports.push(Import {
                    is_public,
                    path,
                    name,
                });
            }
        }
    }
    imports
}

/// One line for each module that is imported from. Of equal imports, the public one counts.
pub fn print(imports: &[Import]) -> String {
    let mut lines: BTreeMap<(&str, String), BTreeSet<String>> = BTreeMap::new();
    for import in imports {
        let mut equals = imports
            .iter()
            .filter(|it| it.name == import.name && it.path == import.path);
        if let Some((last, modules)) = import.path.split_last()
            && equals.all(|other| import.is_public || !other.is_public)
        {
            let prefix = modules.iter().map(|name| format!("{name}::")).collect();
            let visibility = if import.is_public { "pub " } else { "" };
            (lines.entry((visibility, prefix)).or_default()).insert(match import.is_renamed() {
                true => format!("{last} as {}", import.name),
                false => last.clone(),
            });
        }
    }
    let line = |((visibility, prefix), names): ((&str, String), BTreeSet<String>)| {
        format!(
            "{visibility}use {prefix}{{{}}};\n",
            Vec::from_iter(names).join(", ")
        )
    };
    lines.into_iter().map(line).collect()
}

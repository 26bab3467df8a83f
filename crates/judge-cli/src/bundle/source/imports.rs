//! The names that `use` items bind.

use syn::UseTree;
use syn::visit::Visit;

pub struct Import {
    pub path: Vec<String>,
    /// The name that it binds, or `*`.
    pub name: String,
}

impl Import {
    /// The import that `leaf` makes of the `path` before it.
    pub fn new(mut path: Vec<String>, leaf: &UseTree) -> Import {
        let (target, alias) = match leaf {
            UseTree::Name(it) => (&it.ident, None),
            UseTree::Rename(it) => (&it.ident, Some(it.rename.to_string())),
            _ => {
                let name = "*".into();
                return Import { path, name };
            }
        };
        if target != "self" {
            path.push(target.to_string());
        }
        let name = alias.or(path.last().cloned()).unwrap_or_default();
        Import { path, name }
    }

    /// The name that the imported thing has where it comes from.
    pub fn original(&self) -> &str {
        match self.path.last() {
            Some(last) if self.name != "*" => last,
            _ => "*",
        }
    }
}

/// In the order in which they are written.
pub fn split(item: &syn::ItemUse) -> Vec<Import> {
    let mut imports = Vec::new();
    let mut pending = vec![(&item.tree, Vec::new())];
    while let Some((tree, mut path)) = pending.pop() {
        match tree {
            UseTree::Path(it) => {
                path.push(it.ident.to_string());
                pending.push((&it.tree, path));
            }
            UseTree::Group(it) => {
                pending.extend(it.items.iter().rev().map(|tree| (tree, path.clone())))
            }
            leaf => imports.push(Import::new(path, leaf)),
        }
    }
    imports
}

/// The `use` items of all modules and blocks.
pub fn items(file: &syn::File) -> Vec<&syn::ItemUse> {
    struct Items<'a>(Vec<&'a syn::ItemUse>);
    impl<'a> Visit<'a> for Items<'a> {
        fn visit_item_use(&mut self, item: &'a syn::ItemUse) {
            self.0.push(item);
        }
    }
    let mut items = Items(Vec::new());
    items.visit_file(file);
    items.0
}

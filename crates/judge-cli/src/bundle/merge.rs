//! Dissolves a library's private modules into its top level, which saves the imports between
//! them and a level of indentation. A module stays if that could change what a name means.

use super::imports::{self, Import};
use crate::source::edits::Edits;
use crate::source::tokens::{self, starts_with_colons};
use crate::source::{layout, parse, range};
use anyhow::Result;
use proc_macro2::TokenTree;
use std::collections::BTreeMap;
use std::ops::Range;
use syn::visit::{self, Visit};
use syn::{Item, ItemMod, Visibility};

/// The prelude's names that modules are known to give another meaning.
const PRELUDE: [&str; 7] = [
    "Box", "Iterator", "Option", "Result", "String", "Vec", "drop",
];

/// `home` is the path of the module that `body` belongs in.
pub fn merge_modules(body: &str, home: &[String]) -> Result<String> {
    let file = parse(body)?;
    let mut outline = Outline::default();
    outline.visit_file(&file);
    let mut merger = Merger {
        body,
        home,
        qualifiers: qualifiers(body, &outline.imports)?,
        modules: outline.modules,
        names: BTreeMap::new(),
        merged: Vec::new(),
        pinned: Vec::new(),
    };
    if file.attrs.is_empty() {
        merger.plan(&file.items);
    }
    if merger.merged.is_empty() {
        return Ok(body.to_string());
    }
    let (mut imports, mut items) = (Vec::new(), Vec::new());
    merger.gather(&file.items, 0, &mut imports, &mut items)?;
    Ok(format!(
        "{}\n{}",
        imports::print(&imports),
        items.join("\n\n")
    ))
}

struct Merger<'a> {
    body: &'a str,
    home: &'a [String],
    /// The words that are followed by `::` in code, with their places.
    qualifiers: Vec<(usize, String)>,
    modules: Vec<String>,
    /// The top level's names so far, each with a text that is equal only for equal meanings.
    names: BTreeMap<String, String>,
    merged: Vec<String>,
    /// The names that several modules share, not all of which can go.
    pinned: Vec<String>,
}

impl Merger<'_> {
    /// Paths are shortened by name, so modules of one name all go or all stay.
    fn plan(&mut self, items: &[Item]) {
        loop {
            self.names.clear();
            self.merged.clear();
            if self.claim_names(items) {
                self.choose(items);
            }
            let count =
                |names: &[String], name: &str| names.iter().filter(|it| *it == name).count();
            let is_split = |name: &&String| count(&self.merged, name) < count(&self.modules, name);
            match self.merged.iter().find(is_split) {
                Some(name) => self.pinned.push(name.clone()),
                None => return,
            }
        }
    }

    fn choose(&mut self, items: &[Item]) {
        for item in items {
            if let Item::Mod(
                module @ ItemMod {
                    content: Some((_, items)),
                    ..
                },
            ) = item
                && self.is_plain(module)
                && self.claim_names(items)
            {
                self.merged.push(module.ident.to_string());
                self.choose(items);
            }
        }
    }

    /// Whether only imports depend on where `module` is.
    fn is_plain(&self, module: &ItemMod) -> bool {
        let place = range(module);
        let is_relative = |word: &str| word == "super" || word == "self";
        matches!(module.vis, Visibility::Inherited)
            && module.attrs.is_empty()
            && !self.pinned.contains(&module.ident.to_string())
            && !(self.qualifiers.iter())
                .any(|(at, word)| module.ident == word || is_relative(word) && place.contains(at))
    }

    /// Adds the names of `items` to the top level, unless one of them is taken.
    fn claim_names(&mut self, items: &[Item]) -> bool {
        let mut claims = Vec::new();
        for item in items {
            let unique = || format!("{:?}", range(item));
            match item {
                Item::Use(it) if exports_macro(it) => {}
                Item::Use(it) if !it.attrs.is_empty() => return false,
                Item::Use(it) => {
                    for import in imports::split(it) {
                        if import.name == "*" {
                            return false;
                        }
                        if self.local_path(&import.path).is_none() || import.is_renamed() {
                            claims.push((import.name, import.path.join("::")));
                        }
                    }
                }
                Item::Mod(it) if !self.is_plain(it) => {
                    claims.push((format!("mod {}", it.ident), unique()));
                }
                Item::Const(it) if it.attrs.is_empty() => {
                    claims.push((it.ident.to_string(), self.body[range(it)].to_string()));
                }
                _ => claims.extend(defined_name(item).map(|name| (name.to_string(), unique()))),
            }
        }
        let is_free = |(name, meaning): &(String, String)| {
            !PRELUDE.contains(&name.as_str()) && self.names.get(name).is_none_or(|it| it == meaning)
        };
        let all_free = claims.iter().all(is_free);
        if all_free {
            self.names.extend(claims);
        }
        all_free
    }

    /// The rest of `path` after what leads into this library, if it does lead there.
    fn local_path<'p>(&self, path: &'p [String]) -> Option<&'p [String]> {
        let is_relative = |it: &&String| *it == "super" || *it == "self";
        match path.iter().take_while(is_relative).count() {
            0 if path.len() > 1 && self.modules.contains(&path[0]) => Some(path),
            0 => path.strip_prefix(self.home),
            steps => Some(&path[steps..]),
        }
    }

    fn gather(
        &self,
        items: &[Item],
        depth: usize,
        imports: &mut Vec<Import>,
        texts: &mut Vec<String>,
    ) -> Result<()> {
        let mut inner_modules = Vec::new();
        for item in items {
            match item {
                Item::Mod(it) if self.merged.contains(&it.ident.to_string()) => {
                    inner_modules.extend(&it.content);
                }
                Item::Use(it) if !exports_macro(it) => {
                    for mut import in imports::split(it) {
                        if let Some((last, modules)) =
                            (self.local_path(&import.path)).and_then(|it| it.split_last())
                        {
                            let kept = modules.iter().filter(|it| !self.merged.contains(it));
                            import.path = kept.chain([last]).cloned().collect();
                            if import.path == [import.name.as_str()] {
                                continue;
                            }
                        }
                        imports.push(import);
                    }
                }
                _ => {
                    let text = layout::unindent(&self.moved(item, depth)?, 4 * depth)?;
                    if !matches!(item, Item::Const(_)) || !texts.contains(&text) {
                        texts.push(text);
                    }
                }
            }
        }
        (inner_modules.iter())
            .try_for_each(|(_, items)| self.gather(items, depth + 1, imports, texts))
    }

    /// The text of `item`, fit to stand at the top level.
    fn moved(&self, item: &Item, depth: usize) -> Result<String> {
        let text = &self.body[range(item)];
        let mut mover = Mover {
            merger: self,
            edits: Edits::new(text),
            rises: depth > 0,
            prefix: Vec::new(),
        };
        mover.visit_file(&parse(text)?);
        Ok(mover.edits.apply())
    }
}

struct Mover<'a> {
    merger: &'a Merger<'a>,
    edits: Edits<'a>,
    /// Whether the code at hand moves to the top level, where private means the whole library.
    rises: bool,
    /// The path so far, within an import.
    prefix: Vec<String>,
}

impl Visit<'_> for Mover<'_> {
    fn visit_item_mod(&mut self, module: &ItemMod) {
        self.visit_visibility(&module.vis);
        self.rises = false;
        visit::visit_item_mod(self, module);
    }

    fn visit_vis_restricted(&mut self, visibility: &syn::VisRestricted) {
        if self.rises {
            let place = range(visibility);
            self.edits.replace(place.start..place.end + 1, "");
        }
    }

    fn visit_use_path(&mut self, path: &syn::UsePath) {
        let segment = path.ident.to_string();
        self.prefix.push(segment.clone());
        if self.merger.merged.contains(&segment) && self.merger.local_path(&self.prefix).is_some() {
            self.edits
                .replace(range(&path.ident).start..range(&path.tree).start, "");
        }
        visit::visit_use_path(self, path);
        self.prefix.pop();
    }
}

#[derive(Default)]
struct Outline {
    modules: Vec<String>,
    imports: Vec<Range<usize>>,
}

impl Visit<'_> for Outline {
    fn visit_file(&mut self, file: &syn::File) {
        self.note_imports(&file.items);
        visit::visit_file(self, file);
    }

    fn visit_item_mod(&mut self, module: &ItemMod) {
        self.modules.push(module.ident.to_string());
        (module.content.iter()).for_each(|(_, items)| self.note_imports(items));
        visit::visit_item_mod(self, module);
    }
}

impl Outline {
    fn note_imports(&mut self, items: &[Item]) {
        let imports = items.iter().filter(|item| matches!(item, Item::Use(_)));
        self.imports.extend(imports.map(range));
    }
}

fn qualifiers(body: &str, skipped: &[Range<usize>]) -> Result<Vec<(usize, String)>> {
    let mut found = Vec::new();
    tokens::for_each_list(tokens::lex(body)?, &mut |tokens| {
        for (index, token) in tokens.iter().enumerate() {
            let at = token.span().byte_range().start;
            if matches!(token, TokenTree::Ident(_))
                && starts_with_colons(&tokens[index + 1..])
                && !tokens::is_punct(tokens.get(index + 3), '<')
                && !skipped.iter().any(|range| range.contains(&at))
            {
                found.push((at, token.to_string()));
            }
        }
    });
    Ok(found)
}

/// Such an import has to follow its macro, and to stay `pub(crate)`.
fn exports_macro(import: &syn::ItemUse) -> bool {
    matches!(
        (&import.vis, &import.tree),
        (Visibility::Restricted(_), syn::UseTree::Name(_))
    )
}

fn defined_name(item: &Item) -> Option<&syn::Ident> {
    match item {
        Item::Const(it) => Some(&it.ident),
        Item::Enum(it) => Some(&it.ident),
        Item::Fn(it) => Some(&it.sig.ident),
        Item::Macro(it) => it.ident.as_ref(),
        Item::Static(it) => Some(&it.ident),
        Item::Struct(it) => Some(&it.ident),
        Item::Trait(it) => Some(&it.ident),
        Item::Type(it) => Some(&it.ident),
        Item::Union(it) => Some(&it.ident),
        _ => None,
    }
}

//! Lets a library's macros be reached through the module that it becomes.

use crate::bundle::source::cfg::{Applied, Condition};
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::is_word;
use crate::bundle::source::{imports, layout, macros, parse, range};
use anyhow::Result;
use quote::ToTokens;
use std::collections::BTreeSet;
use syn::visit::{self, Visit};
use syn::{ItemMacro, ItemMod, Visibility};

/// `#[macro_export]` would put a macro at the root of the whole bundle, among the solution's
/// names. Exports each from the library's own root instead, and lists it. The definition stays
/// where it is, as its place decides which calls it captures.
pub fn export_by_path(text: &str) -> Result<(String, Vec<String>)> {
    if !text.contains("macro_export") {
        return Ok((text.into(), Vec::new()));
    }
    let file = parse(text)?;
    let mut exporter = Exporter {
        text,
        root: &file,
        edits: Edits::new(text),
        modules: Vec::new(),
        is_in_block: false,
        at_root: String::new(),
        names: Vec::new(),
    };
    exporter.visit_file(&file);
    Ok((exporter.edits.apply() + &exporter.at_root, exporter.names))
}

struct Exporter<'a> {
    text: &'a str,
    root: &'a syn::File,
    edits: Edits<'a>,
    /// Those around the item that is being visited.
    modules: Vec<&'a ItemMod>,
    is_in_block: bool,
    at_root: String,
    names: Vec<String>,
}

impl Exporter<'_> {
    fn export(
        &mut self,
        item: &ItemMacro,
        name: &syn::Ident,
        export: &syn::Attribute,
    ) -> Result<()> {
        let whole = range(item);
        let start = self.text[..whole.start].trim_end_matches(' ').len();
        let mut own = Edits::new(&self.text[start..whole.end]);
        own.remove(range(export).start - start..range(export).end - start);
        if (export.to_token_stream().to_string()).contains("local_inner_macros") {
            for call in macros::calls(item.mac.tokens.clone())
                .iter()
                .filter(|it| it.is_bare)
            {
                own.insert(call.at - start, "$crate::");
            }
        }
        let (indent, definition) = (&self.text[start..whole.start], own.apply());
        let own_guard = condition(item.attrs.iter()).guard();
        let outer = self.modules.iter().flat_map(|it| &it.attrs);
        let guard = condition(outer.chain(&item.attrs)).guard();
        let exported = format!("{definition}\n{indent}{own_guard}pub use {name};");
        // `use name` would import a module or function of that name too.
        let apart = format!("pub(crate) mod {name}_macro {}", layout::braced(&exported)?);
        let is_alone = !self.is_in_block && !has_namesake(self.root, &name.to_string());
        let mut path = String::from("self");
        let in_place = if self.is_in_block {
            self.at_root += &format!("\n{guard}{apart}");
            definition
        } else if self.modules.is_empty() && is_alone {
            self.edits.replace(start..whole.end, exported);
            return Ok(());
        } else {
            for (depth, module) in self.modules.iter().enumerate() {
                path += &format!("::{}", module.ident);
                if depth > 0 && !matches!(module.vis, Visibility::Public(_)) {
                    let keyword = range(&module.mod_token);
                    let start = match module.vis {
                        Visibility::Inherited => keyword.start,
                        _ => range(&module.vis).start,
                    };
                    self.edits.replace(start..keyword.end, "pub(crate) mod");
                }
            }
            let opening = apart.trim_end_matches('}');
            match is_alone {
                true => exported,
                false => format!("{indent}{own_guard}#[macro_use] {opening}{indent}}}"),
            }
        };
        if !is_alone {
            path += &format!("::{name}_macro");
        }
        self.edits.replace(start..whole.end, in_place);
        self.at_root += &format!("\n{guard}pub use {path}::{name};\n");
        Ok(())
    }
}

impl<'a> Visit<'a> for Exporter<'a> {
    fn visit_item_mod(&mut self, module: &'a ItemMod) {
        self.modules.push(module);
        visit::visit_item_mod(self, module);
        self.modules.pop();
    }

    fn visit_block(&mut self, block: &'a syn::Block) {
        let outer = std::mem::replace(&mut self.is_in_block, true);
        visit::visit_block(self, block);
        self.is_in_block = outer;
    }

    fn visit_item_macro(&mut self, item: &'a ItemMacro) {
        let is_export = |it: &Applied| {
            it.condition == Condition::ALWAYS && is_word(it.tokens.first(), "macro_export")
        };
        let exports = |it: &&syn::Attribute| matches!(&Applied::unfold(it.meta.to_token_stream())[..], [only] if is_export(only));
        if let (Some(export), Some(name)) = (item.attrs.iter().find(exports), &item.ident)
            && self.export(item, name, export).is_ok()
        {
            self.names.push(name.to_string());
        }
    }
}

fn condition<'a>(attributes: impl Iterator<Item = &'a syn::Attribute>) -> Condition {
    (attributes.filter_map(Condition::of)).fold(Condition::ALWAYS, |all, it| all.and(&it))
}

/// Whether anything but a macro is defined or imported as `name`.
fn has_namesake(file: &syn::File, name: &str) -> bool {
    let text = file.to_token_stream().to_string();
    let mut keywords = "fn mod struct enum type trait const static".split(' ');
    let mut imported = imports::items(file).into_iter().flat_map(imports::split);
    keywords.any(|it| text.contains(&format!("{it} {name} "))) || imported.any(|it| it.name == name)
}

/// Macros and crates are no longer public in a bundle, so `pub use` cannot take them. Narrows
/// each that imports one of `names`, or something that such an import binds.
pub fn narrow_reexports(text: &str, mut names: BTreeSet<String>) -> Result<String> {
    let file = parse(text)?;
    let mut public = imports::items(&file);
    public.retain(|item| matches!(item.vis, Visibility::Public(_)));
    let mut edits = Edits::new(text);
    while let Some(index) = (public.iter())
        .position(|item| (imports::split(item).iter()).any(|it| names.contains(it.original())))
    {
        let item = public.swap_remove(index);
        edits.replace(range(&item.vis), "pub(crate)");
        let bound = imports::split(item).into_iter().map(|it| it.name);
        names.extend(bound.filter(|name| name != "*"));
    }
    Ok(edits.apply())
}

//! Lets a library's macros be reached through the module that it becomes.

use crate::bundle::source::edits::Edits;
use crate::bundle::source::{imports, layout, parse, range};
use anyhow::Result;
use std::collections::BTreeSet;
use syn::visit::Visit;
use syn::{Item, ItemMacro, Visibility};

/// `#[macro_export]` would put a macro at the root of the whole bundle, among the solution's
/// names. Moves each such macro to the top of the library, exports it from there, and lists it.
pub fn export_by_path(text: &str) -> Result<(String, Vec<String>)> {
    if !text.contains("macro_export") {
        return Ok((text.into(), Vec::new()));
    }
    struct Macros<'a>(Vec<&'a ItemMacro>);
    impl<'a> Visit<'a> for Macros<'a> {
        fn visit_item_macro(&mut self, item: &'a ItemMacro) {
            self.0.push(item);
        }
    }
    let (file, mut macros) = (parse(text)?, Macros(Vec::new()));
    macros.visit_file(&file);
    let (mut edits, mut moved, mut names) = (Edits::new(text), String::new(), Vec::new());
    for item in macros.0 {
        let export = (item.attrs.iter()).find(|it| it.path().is_ident("macro_export"));
        let (Some(export), Some(name)) = (export, &item.ident) else {
            continue;
        };
        let (whole, export) = (range(item), range(export));
        let (before, after) = (
            &text[whole.start..export.start],
            &text[export.end..whole.end],
        );
        let definition = format!("{before}{}\npub use {name};", after.trim_start());
        let indent = text[..whole.start]
            .bytes()
            .rev()
            .take_while(|&it| it == b' ');
        let definition = layout::unindent(&definition, indent.count())?;
        // `use name` would import a module or function of that name again, too.
        moved += &match file.items.iter().any(|it| is_named(it, name)) {
            true => format!(
                "#[macro_use]\nmod {name}_macro {}\npub use self::{name}_macro::{name};\n\n",
                layout::braced(&definition)?
            ),
            false => definition + "\n\n",
        };
        names.push(name.to_string());
        edits.remove(whole);
    }
    let top = file.attrs.last().map_or(0, |last| range(last).end);
    edits.insert(top, format!("\n{moved}"));
    Ok((edits.apply(), names))
}

fn is_named(item: &Item, name: &syn::Ident) -> bool {
    match item {
        Item::Mod(it) => it.ident == *name,
        Item::Fn(it) => it.sig.ident == *name,
        Item::Use(it) => imports::split(it).iter().any(|it| *name == it.name),
        _ => false,
    }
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

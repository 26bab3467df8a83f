//! Puts the file of each `mod name;` in its place.

use crate::bundle::source::cfg::{Applied, Condition, Settings, disabled_code};
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{identifiers, is_word};
use crate::bundle::source::{layout, parse, range};
use anyhow::{Result, bail};
use proc_macro2::TokenTree;
use quote::ToTokens;
use std::ops::Range;
use std::path::{Path, PathBuf};
use syn::visit::{self, Visit};

/// Where the modules' files come from.
pub trait Files {
    fn exists(&mut self, path: &Path) -> bool;
    /// The text of a file whose own modules are in `folder`, or `None` if it disables itself. A
    /// judge never opens one that `is_spared`.
    fn module(&mut self, path: &Path, folder: PathBuf, is_spared: bool) -> Result<Option<String>>;
    /// All settings, as a judge has them.
    fn at_judge(&self) -> Settings<'_>;
    /// Whether to put a file's own items before its modules.
    fn has_modules_last(&self) -> bool;
}

pub fn parent(path: &Path) -> PathBuf {
    path.parent().unwrap_or(path).to_path_buf()
}

/// `text` is that of `file`, whose modules are kept in `folder`.
pub fn inline(reader: &mut dyn Files, text: &str, file: &Path, folder: PathBuf) -> Result<String> {
    if !identifiers(text).any(|word| word == "mod") {
        return Ok(text.into());
    }
    let syntax = parse(text)?;
    let mut inliner = Inliner {
        text,
        edits: Edits::new(text),
        not_at_judge: disabled_code(&syntax, reader.at_judge()),
        reader,
        folder,
        path_base: parent(file),
        movable: movable(&syntax),
        moved: String::new(),
        outcome: Ok(()),
    };
    inliner.visit_file(&syntax);
    inliner.outcome?;
    Ok(inliner.edits.apply() + &inliner.moved)
}

/// Where the modules start that would see and hide the same macros at the end of the file.
fn movable(file: &syn::File) -> Vec<usize> {
    let spreads_macros = |item: &&syn::Item| match item {
        syn::Item::Macro(_) => true,
        syn::Item::Mod(it) => it.attrs.iter().any(|it| {
            identifiers(&it.to_token_stream().to_string()).any(|word| word == "macro_use")
        }),
        _ => false,
    };
    let tail = file.items.iter().rev().take_while(|it| !spreads_macros(it));
    let modules = tail.filter(|it| matches!(it, syn::Item::Mod(_)));
    modules.map(|it| range(it).start).collect()
}

struct Inliner<'a> {
    reader: &'a mut dyn Files,
    text: &'a str,
    edits: Edits<'a>,
    not_at_judge: Vec<Range<usize>>,
    folder: PathBuf,
    /// Where a `#[path]` starts from.
    path_base: PathBuf,
    movable: Vec<usize>,
    /// The modules that go to the end.
    moved: String,
    outcome: Result<()>,
}

/// The `#[path]`, if any, that a module has under `condition`.
struct Choice {
    condition: Condition,
    path: Option<String>,
}

impl Inliner<'_> {
    /// Writes the module once for each file that it may come from.
    fn inline(&mut self, module: &syn::ItemMod) -> Result<()> {
        let whole = range(module);
        let mut head = Edits::new(&self.text[whole.start..range(&module.ident).end]);
        let choices = take_paths(module, whole.start, &mut head);
        let head = head.apply();
        let mut copies = Vec::new();
        for choice in choices {
            let is_spared = choice.condition.is_false(self.reader.at_judge())
                || (self.not_at_judge.iter()).any(|it| it.contains(&whole.start));
            let block = match self.body(module, choice.path, is_spared) {
                Ok(Some(body)) => layout::braced(&body)?,
                Ok(None) => continue,
                // A judge never opens this file, so it may be missing or half-written.
                Err(_) if is_spared => "{}".into(),
                Err(error) => return Err(error),
            };
            let guard = choice.condition.guard();
            copies.push(format!("{guard}{} {block}", head.trim_start()));
        }
        let copies = copies.join("\n");
        if copies.contains("#![macro_use]") {
            self.movable.clear();
        }
        if self.reader.has_modules_last() && self.movable.contains(&whole.start) {
            self.moved += &format!("\n{copies}\n");
            self.edits.remove(whole);
        } else if copies.is_empty() {
            self.edits.remove(whole);
        } else {
            self.edits.replace(whole, copies);
        }
        Ok(())
    }

    fn body(
        &mut self,
        module: &syn::ItemMod,
        path: Option<String>,
        is_spared: bool,
    ) -> Result<Option<String>> {
        if let Some(path) = path.map(|path| self.path_base.join(path)) {
            return self.reader.module(&path, parent(&path), is_spared);
        }
        let name = file_stem(module);
        let folder = self.folder.join(&name);
        let beside = self.folder.join(format!("{name}.rs"));
        let within = folder.join("mod.rs");
        match (self.reader.exists(&beside), self.reader.exists(&within)) {
            (true, false) => self.reader.module(&beside, folder, is_spared),
            (false, true) => self.reader.module(&within, folder, is_spared),
            _ => bail!(
                "`mod {name};` needs exactly one of {} and {}",
                beside.display(),
                within.display()
            ),
        }
    }

    /// Follows a module that has its body in braces.
    fn enter(&mut self, module: &syn::ItemMod) -> Result<()> {
        let folder = match &take_paths(module, 0, &mut self.edits)[..] {
            [only] => match &only.path {
                Some(path) => self.path_base.join(path),
                None => self.folder.join(file_stem(module)),
            },
            _ => bail!(
                "the folder of `mod {} {{…}}` depends on a `cfg`",
                module.ident
            ),
        };
        let outer = (self.folder.clone(), self.path_base.clone());
        (self.folder, self.path_base) = (folder.clone(), folder);
        visit::visit_item_mod(self, module);
        (self.folder, self.path_base) = outer;
        Ok(())
    }
}

impl Visit<'_> for Inliner<'_> {
    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        let outcome = match module.content {
            Some(_) => self.enter(module),
            None => self.inline(module),
        };
        if self.outcome.is_ok() {
            self.outcome = outcome;
        }
    }
}

/// Removes the module's `path` attributes through `edits`, whose text starts at `offset`.
/// Exactly one of the choices holds, since the first `path` that applies wins.
fn take_paths(module: &syn::ItemMod, offset: usize, edits: &mut Edits) -> Vec<Choice> {
    let mut choices = Vec::new();
    let mut none_yet = Condition::ALWAYS;
    for attribute in &module.attrs {
        let (paths, others): (Vec<_>, Vec<_>) = Applied::unfold(attribute.meta.to_token_stream())
            .into_iter()
            .partition(|it| path_in(it).is_some());
        let place = range(attribute).start - offset..range(attribute).end - offset;
        match (paths.is_empty(), others.is_empty()) {
            (true, _) => {}
            (false, true) => edits.remove(place),
            (false, false) => {
                edits.replace(
                    place,
                    String::from_iter(others.iter().map(Applied::to_string)),
                );
            }
        }
        for applied in paths {
            choices.push(Choice {
                condition: none_yet.and(&applied.condition),
                path: path_in(&applied),
            });
            none_yet = none_yet.and(&!applied.condition);
        }
    }
    choices.push(Choice {
        condition: none_yet,
        path: None,
    });
    choices.retain(|choice| choice.condition != Condition::NEVER);
    choices
}

fn path_in(attribute: &Applied) -> Option<String> {
    let [name, _, TokenTree::Literal(value)] = &attribute.tokens[..] else {
        return None;
    };
    match syn::Lit::new(value.clone()) {
        syn::Lit::Str(path) if is_word(Some(name), "path") => Some(path.value()),
        _ => None,
    }
}

fn file_stem(module: &syn::ItemMod) -> String {
    syn::ext::IdentExt::unraw(&module.ident).to_string()
}

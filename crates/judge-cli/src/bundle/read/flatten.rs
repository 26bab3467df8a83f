//! Turns a crate's files into one text, without the code that only tests and docs use.

use crate::bundle::source::cfg::{self, Settings};
use crate::bundle::source::edits::Edits;
use crate::bundle::source::{layout, parse, range, read};
use anyhow::{Context, Result, bail, ensure};
use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};
use syn::visit::{self, Visit};

/// The file that does not parse, as the context of an error.
#[derive(Debug)]
pub struct Unparsable(pub PathBuf);

impl fmt::Display for Unparsable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot parse {}", self.0.display())
    }
}

/// `features` lists those that are on; with `None`, conditions on features stay in the text.
pub fn flatten(root_file: &Path, features: Option<&[String]>) -> Result<String> {
    let settings = |setting: &str| match setting.strip_prefix("feature=") {
        Some(name) => Some(features?.iter().any(|on| on == name.trim_matches('"'))),
        None => matches!(setting, "test" | "doctest" | "doc").then_some(false),
    };
    let text = flatten_file(root_file, parent(root_file), &settings, &[])?;
    Ok(text.unwrap_or_default())
}

/// Looks for the file's modules in `folder`. Gives `None` if the file disables itself.
fn flatten_file(
    path: &Path,
    folder: PathBuf,
    settings: Settings,
    ancestors: &[PathBuf],
) -> Result<Option<String>> {
    let text = read(path)?;
    let identity = path.canonicalize()?;
    let is_new = !ancestors.contains(&identity);
    ensure!(is_new, "{} is a module of itself", path.display());
    let file = parse(&text).with_context(|| Unparsable(path.into()))?;
    if file.attrs.iter().any(|it| cfg::disables(it, settings)) {
        return Ok(None);
    }
    let mut inliner = Inliner {
        edits: Edits::new(&text),
        disabled: cfg::disabled_code(&file, settings),
        settings,
        ancestors: [ancestors, &[identity]].concat(),
        folder,
        path_base: parent(path),
        outcome: Ok(()),
    };
    inliner.visit_file(&file);
    inliner.outcome?;
    for range in inliner.disabled {
        inliner.edits.remove(range);
    }
    Ok(Some(inliner.edits.apply()))
}

struct Inliner<'a> {
    edits: Edits<'a>,
    disabled: Vec<Range<usize>>,
    settings: Settings<'a>,
    ancestors: Vec<PathBuf>,
    folder: PathBuf,
    /// Where a `#[path]` starts from.
    path_base: PathBuf,
    outcome: Result<()>,
}

impl Inliner<'_> {
    fn inline(&mut self, module: &syn::ItemMod) -> Result<()> {
        let name = file_stem(module);
        let own_folder = self.folder.join(&name);
        let beside = self.folder.join(format!("{name}.rs"));
        let within = own_folder.join("mod.rs");
        let (path, folder) = match explicit_path(module) {
            Some(path) => (
                self.path_base.join(&path),
                parent(&self.path_base.join(path)),
            ),
            None if beside.exists() == within.exists() => bail!(
                "`mod {name};` needs exactly one of {} and {}",
                beside.display(),
                within.display()
            ),
            None if beside.exists() => (beside, own_folder),
            None => (within, own_folder),
        };
        match flatten_file(&path, folder, self.settings, &self.ancestors)? {
            Some(body) => {
                let block = layout::braced(&body)?;
                (self.edits).replace(range(&module.semi), format!(" {block}"));
            }
            None => self.edits.remove(range(module)),
        }
        Ok(())
    }
}

impl Visit<'_> for Inliner<'_> {
    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        let start = range(&module.ident).start;
        if self.outcome.is_err() || self.disabled.iter().any(|it| it.contains(&start)) {
            return;
        }
        if (module.attrs.iter()).any(|it| cfg::disables(it, self.settings)) {
            return self.disabled.push(range(module));
        }
        let outer = (self.folder.clone(), self.path_base.clone());
        if module.content.is_none() {
            self.outcome = self.inline(module);
        }
        self.folder = match explicit_path(module) {
            Some(path) => self.path_base.join(path),
            None => self.folder.join(file_stem(module)),
        };
        self.path_base = self.folder.clone();
        visit::visit_item_mod(self, module);
        (self.folder, self.path_base) = outer;
    }

    fn visit_attribute(&mut self, attribute: &syn::Attribute) {
        // A judge sets no features, so a condition that they satisfy has to go.
        let holds = cfg::condition(attribute, self.settings) == Some(true);
        if holds || attribute.path().is_ident("path") {
            self.edits.remove(range(attribute));
        }
    }
}

fn explicit_path(module: &syn::ItemMod) -> Option<String> {
    let attribute = module.attrs.iter().find(|it| it.path().is_ident("path"))?;
    let value = &attribute.meta.require_name_value().ok()?.value;
    let literal: syn::LitStr = syn::parse2(quote::ToTokens::to_token_stream(value)).ok()?;
    Some(literal.value())
}

fn file_stem(module: &syn::ItemMod) -> String {
    syn::ext::IdentExt::unraw(&module.ident).to_string()
}

fn parent(path: &Path) -> PathBuf {
    path.parent().unwrap_or(path).to_path_buf()
}

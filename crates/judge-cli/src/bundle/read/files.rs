//! Follows a crate from file to file, through its `mod`s and `include!`s.

use super::conditions::settle;
use super::includes::{self, Content, Include};
use super::modules::{self, Files, parent};
use crate::bundle::source::cfg::{self, Settings};
use crate::bundle::source::edits::Edits;
use crate::bundle::source::nesting::{MOST_BRACKETS, MOST_OPERATORS, too_deep};
use crate::bundle::source::{layout, macros, parse, range, read, tokens};
use crate::console::shown;
use anyhow::{Context, Result, bail, ensure};
use proc_macro2::Literal;
use std::fmt;
use std::path::{Path, PathBuf};
use syn::visit::Visit;

/// The file that does not parse, as the context of an error.
#[derive(Debug)]
pub struct Unparsable(pub PathBuf);

impl fmt::Display for Unparsable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot parse {}", self.0.display())
    }
}

/// An `include` that stays as it is, which does no harm if the judge never compiles it.
pub struct Leftover {
    pub call: String,
    pub reason: String,
}

pub struct Reader<'a> {
    /// The settings that are taken out of the text.
    pub decided: Settings<'a>,
    /// All settings, as a judge has them.
    pub at_judge: Settings<'a>,
    /// Applied to each file before all else.
    pub filter: &'a dyn Fn(&str) -> Result<String>,
    /// Each file of code that was read, with its text.
    pub files: Vec<(PathBuf, String)>,
    /// Those of them that a judge does not compile.
    pub spared: Vec<PathBuf>,
    /// Every path that the text depends on, whether or not there is a file.
    pub consulted: Vec<PathBuf>,
    /// Whether to put a file's own items before its modules.
    pub modules_last: bool,
    pub leftovers: Vec<Leftover>,
    /// The files that are being read, outermost first.
    open: Vec<PathBuf>,
    macros: Vec<String>,
    /// The first place at which a `macro_rules!` includes a file by a relative path.
    movable_include: Option<String>,
}

impl<'a> Reader<'a> {
    pub fn new(decided: Settings<'a>, at_judge: Settings<'a>) -> Self {
        Reader {
            decided,
            at_judge,
            filter: &|text| Ok(text.into()),
            files: Vec::new(),
            spared: Vec::new(),
            consulted: Vec::new(),
            modules_last: false,
            leftovers: Vec::new(),
            open: Vec::new(),
            macros: Vec::new(),
            movable_include: None,
        }
    }

    /// The whole crate as one text.
    pub fn root(&mut self, path: &Path) -> Result<String> {
        let text = self.items(path, parent(path))?.unwrap_or_default();
        if let Some(place) = &self.movable_include {
            let mut folders = self.files.iter().map(|(file, _)| file.parent());
            ensure!(
                folders.all(|folder| folder == path.parent()),
                "{place}: which file this macro includes depends on the folder that calls it"
            );
        }
        Ok(text)
    }

    /// Looks for the file's modules in `folder`. Gives `None` if the file disables itself.
    fn items(&mut self, path: &Path, folder: PathBuf) -> Result<Option<String>> {
        self.within(path, |reader, text| {
            let file = parse(text).with_context(|| Unparsable(path.into()))?;
            if (file.attrs.iter()).any(|it| cfg::disables(it, reader.decided)) {
                return Ok(None);
            }
            let text = reader.with_includes(text, Some(&file), path)?;
            let text = settle(&text, reader.decided)?;
            modules::inline(reader, &text, path, folder).map(Some)
        })
    }

    fn within<T>(
        &mut self,
        path: &Path,
        work: impl FnOnce(&mut Self, &str) -> Result<T>,
    ) -> Result<T> {
        self.consulted.push(path.into());
        let text = read(path)?;
        if let Some(line) = tokens::lex(&text).ok().and_then(too_deep) {
            bail!(
                "{}:{line}: the code is nested more than {MOST_BRACKETS} brackets deep, or chains \
                 more than {MOST_OPERATORS} operators; split it up with `let`",
                shown(path)
            );
        }
        let identity = path.canonicalize()?;
        let is_new = !self.open.contains(&identity);
        ensure!(is_new, "{} is a module of itself", path.display());
        self.files.push((path.into(), text.clone()));
        self.open.push(identity);
        let outcome = (self.filter)(&text).and_then(|text| work(self, &text));
        self.open.pop();
        outcome
    }

    /// `syntax` is missing if `text` is an expression.
    fn with_includes(
        &mut self,
        text: &str,
        syntax: Option<&syn::File>,
        file: &Path,
    ) -> Result<String> {
        if !tokens::identifiers(text).any(|word| includes::NAMES.contains(&word)) {
            return Ok(text.into());
        }
        let stream = tokens::lex(text)?;
        self.macros.extend(macros::names(stream.clone()));
        let mut item_calls = ItemCalls(Vec::new());
        syntax.inspect(|syntax| item_calls.visit_file(syntax));
        let mut edits = Edits::new(text);
        for include in includes::find(stream, &self.macros) {
            let line = text[..include.place.start].matches('\n').count() + 1;
            let place = format!("{}:{line}", shown(file));
            let item = (item_calls.0.iter()).find(|it| range(&it.mac) == include.place);
            let inlined = include.path(file).and_then(|path| {
                if include.in_macro_rules && path.is_relative() {
                    self.movable_include.get_or_insert(place.clone());
                }
                let path = parent(file).join(path);
                match item {
                    Some(item) => self.included_items(&path, item, text),
                    None => self.included_expression(&path, &include),
                }
            });
            match inlined {
                Ok(new) => edits.replace(item.map_or(include.place, range), new),
                Err(error) => self.leftovers.push(Leftover {
                    call: text[include.place].into(),
                    reason: format!("{place}: cannot inline this include: {error:#}"),
                }),
            }
        }
        Ok(edits.apply())
    }

    /// The attributes of `call`, which stands in `text`, pass to each of the file's items.
    fn included_items(&mut self, path: &Path, call: &syn::ItemMacro, text: &str) -> Result<String> {
        let items = self.items(path, parent(path))?.unwrap_or_default();
        let attributes = &text[range(call).start..range(&call.mac).start];
        let mut edits = Edits::new(&items);
        for item in parse(&items)?.items {
            edits.insert(range(&item).start, attributes);
        }
        Ok(format!("{}\n", edits.apply().trim_end()))
    }

    fn included_expression(&mut self, path: &Path, include: &Include) -> Result<String> {
        self.consulted.push(path.into());
        let bytes = || std::fs::read(path).with_context(|| format!("cannot read {}", shown(path)));
        match include.content {
            Content::Bytes => Ok(Literal::byte_string(&bytes()?).to_string()),
            Content::Text => Ok(Literal::string(&String::from_utf8(bytes()?)?).to_string()),
            Content::Code => self.within(path, |reader, text| {
                syn::parse_str::<syn::Expr>(text).context("the file holds no expression")?;
                layout::as_operand(&reader.with_includes(text, None, path)?)
            }),
        }
    }
}

impl Files for Reader<'_> {
    fn exists(&mut self, path: &Path) -> bool {
        self.consulted.push(path.into());
        path.exists()
    }

    fn module(&mut self, path: &Path, folder: PathBuf, is_spared: bool) -> Result<Option<String>> {
        let known = self.files.len();
        let text = self.items(path, folder);
        let added = self.files[known..].iter().filter(|_| is_spared);
        self.spared.extend(added.map(|(path, _)| path.clone()));
        text
    }

    fn at_judge(&self) -> Settings<'_> {
        self.at_judge
    }

    fn has_modules_last(&self) -> bool {
        self.modules_last
    }
}

/// The macro calls that stand among items.
struct ItemCalls<'a>(Vec<&'a syn::ItemMacro>);

impl<'a> Visit<'a> for ItemCalls<'a> {
    fn visit_item_macro(&mut self, item: &'a syn::ItemMacro) {
        self.0.push(item);
    }
}

/// `FILE:LINE` for the line of `files` that holds `word` and is most like `line` of a bundle.
pub fn origin(files: &[(PathBuf, String)], word: &str, line: &str) -> Option<String> {
    let lines =
        (files.iter()).flat_map(|(path, text)| text.lines().zip(1..).map(move |it| (path, it)));
    let (path, (_, number)) = lines
        .filter(|(_, (text, _))| text.contains(word))
        .min_by_key(|(_, (text, _))| strsim::levenshtein(text.trim(), line.trim()))?;
    Some(format!("{}:{number}", shown(path)))
}

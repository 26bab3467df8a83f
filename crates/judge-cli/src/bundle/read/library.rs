//! Turns a library crate into the body of a module.

use crate::bundle::read::flatten::flatten;
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{self, is_punct, is_word};
use crate::bundle::source::{self, parse, range};
use crate::workspace::Crate;
use anyhow::Result;
use proc_macro2::{Delimiter, TokenTree};
use syn::visit::Visit;

pub struct Library<'a> {
    pub origin: &'a Crate,
    pub body: String,
    pub exported_macros: Vec<String>,
    /// The comment lines that name the crate, with its licence notice if it is someone else's.
    pub heading: String,
}

impl<'a> Library<'a> {
    pub fn load(origin: &'a Crate) -> Result<Self> {
        let text = flatten(&origin.root_file, Some(&origin.features))?;
        let (body, exported_macros) = export_macros_by_path(&without_docs(&text)?)?;
        let mut heading = format!("// The used parts of {} {}.\n", origin.name, origin.version);
        if origin.third_party {
            let root = source::read(&origin.root_file)?;
            let is_notice = |line: &&str| line.starts_with("//") && !line.starts_with("//!");
            heading.extend(root.split_inclusive('\n').take_while(is_notice));
        }
        Ok(Library {
            origin,
            body,
            exported_macros,
            heading,
        })
    }
}

/// Drops docs, and the attributes that only speak to tools or to the library's authors.
fn without_docs(text: &str) -> Result<String> {
    let mut edits = Edits::new(text);
    tokens::for_each_list(tokens::lex(text)?, &mut |tokens| {
        for (index, hash) in tokens.iter().enumerate() {
            let bang = is_punct(tokens.get(index + 1), '!');
            if is_punct(Some(hash), '#')
                && let Some(TokenTree::Group(content)) = tokens.get(index + 1 + bang as usize)
                && content.delimiter() == Delimiter::Bracket
                && is_needless(&content.stream().into_iter().collect::<Vec<_>>())
            {
                edits.remove(hash.span().byte_range().start..content.span().byte_range().end);
            }
        }
    });
    Ok(edits.apply())
}

fn is_needless(attribute: &[TokenTree]) -> bool {
    let is = |name| is_word(attribute.first(), name);
    // A macro that matches or repeats docs needs its `#[doc = $text]`.
    let has_metavariable = attribute.iter().any(|token| is_punct(Some(token), '$'));
    let only_for_clippy = matches!(attribute, [_, TokenTree::Group(lints)]
        if lints.stream().to_string().split(',').all(|it| it.trim().starts_with("clippy")));
    let advisory = ["doc", "warn", "deny", "forbid", "must_use", "rustfmt"];
    !has_metavariable && (advisory.into_iter().any(is) || is("allow") && only_for_clippy)
}

/// `#[macro_export]` would put a macro at the root of the whole bundle, among the solution's
/// names. Moves each such macro to the top of the library and exports it from there.
fn export_macros_by_path(text: &str) -> Result<(String, Vec<String>)> {
    struct Exports<'a> {
        text: &'a str,
        edits: Edits<'a>,
        moved: String,
        names: Vec<String>,
    }
    impl Visit<'_> for Exports<'_> {
        fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
            let mut attributes = item.attrs.iter();
            let export = attributes.find(|it| it.path().is_ident("macro_export"));
            if let (Some(export), Some(name)) = (export, &item.ident) {
                let (whole, export) = (range(item), range(export));
                self.moved += &self.text[whole.start..export.start];
                self.moved += self.text[export.end..whole.end].trim_start();
                self.moved += &format!("\npub(crate) use {name};\n\n");
                self.names.push(name.to_string());
                self.edits.remove(whole);
            }
        }
    }
    let file = parse(text)?;
    let mut exports = Exports {
        text,
        edits: Edits::new(text),
        moved: String::new(),
        names: Vec::new(),
    };
    exports.visit_file(&file);
    let top = file.attrs.last().map_or(0, |last| range(last).end);
    exports.edits.insert(top, format!("\n{}", exports.moved));
    Ok((exports.edits.apply(), exports.names))
}

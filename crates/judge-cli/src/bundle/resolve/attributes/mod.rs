//! Expands proconio's attributes, which need a compiler plug-in that only AtCoder has. It works
//! on tokens, so it reaches into macros.

mod fastout;
mod readable;

use crate::bundle::source::cfg::Applied;
use crate::bundle::source::edits::Edits;
use crate::bundle::source::imports::{self, Import};
use crate::bundle::source::tokens::{self, Attribute, is_word};
use crate::bundle::source::{macros, parse, range};
use anyhow::Result;
use proc_macro2::TokenTree;
use std::collections::BTreeMap;
use syn::UseTree;

const FASTOUT: &str = "fastout";
pub const NAMES: [&str; 2] = [FASTOUT, "derive_readable"];

pub fn expand(text: &str) -> Result<String> {
    let stream = tokens::lex(text)?;
    let words = tokens::vocabulary(stream.clone());
    if !NAMES.iter().any(|name| words.contains(*name)) {
        return Ok(text.into());
    }
    let mut edits = Edits::new(text);
    let meanings = remove_imports(text, &mut edits)?;
    let writer = tokens::unused_name("buffered_stdout", &words);
    let definitions = macros::definitions(stream.clone());
    tokens::for_each_list(stream, &mut |mut rest| {
        while !rest.is_empty() {
            let mut attributes = Vec::new();
            while let Some((attribute, after)) = tokens::split_attribute(rest) {
                attributes.push(attribute);
                rest = after;
            }
            let item = Item {
                text,
                attributes: &attributes,
                tokens: rest,
                is_in_macro_rules: (attributes.first()).is_some_and(|first| {
                    (definitions.iter()).any(|it| it.place.contains(&first.place.start))
                }),
            };
            item.expand(&meanings, &writer, &mut edits);
            rest = rest.get(1..).unwrap_or_default();
        }
    });
    Ok(edits.apply())
}

struct Item<'a> {
    text: &'a str,
    attributes: &'a [Attribute],
    /// From the end of the attributes to the end of the module or block.
    tokens: &'a [TokenTree],
    is_in_macro_rules: bool,
}

impl Item<'_> {
    /// An attribute on something that it does not fit stays, for the compiler to refuse.
    fn expand(&self, meanings: &BTreeMap<String, &str>, writer: &str, edits: &mut Edits) {
        for attribute in self.attributes {
            let mut applied = Applied::unfold(attribute.content.stream());
            let count = applied.len();
            applied.retain(|Applied { condition, tokens }| {
                let expanded = match tokens.last().and_then(|it| meanings.get(&it.to_string())) {
                    Some(&FASTOUT) => fastout::expand(self, condition, writer, edits),
                    Some(_) => readable::expand(self, condition, edits),
                    None => None,
                };
                expanded.is_none()
            });
            if applied.is_empty() {
                edits.remove(attribute.place.clone());
            } else if applied.len() < count {
                let others = String::from_iter(applied.iter().map(Applied::to_string));
                edits.replace(attribute.place.clone(), others);
            }
        }
    }

    /// The item's own `#[cfg(…)]` attributes, as written.
    fn guards(&self) -> String {
        let is_cfg = |it: &&Attribute| is_word(tokens::list(it.content.stream()).first(), "cfg");
        let guards = self.attributes.iter().filter(is_cfg);
        String::from_iter(guards.map(|it| format!("{}\n", &self.text[it.place.clone()])))
    }

    /// The spaces at the start of the item's first line.
    fn indent(&self) -> &str {
        let start = self.tokens.first().map_or(0, |first| range(first).start);
        let line = self.text[..start].rsplit('\n').next().unwrap_or("");
        &line[..line.len() - line.trim_start().len()]
    }
}

/// Removes the imports of the attributes, and returns which attribute each name stands for.
fn remove_imports(text: &str, edits: &mut Edits) -> Result<BTreeMap<String, &'static str>> {
    let mut meanings = BTreeMap::from(NAMES.map(|name| (name.to_string(), name)));
    let mut own_items = Vec::new();
    tokens::for_each_list(tokens::lex(text)?, &mut |tokens| {
        let is_keyword = |token| ["fn", "mod"].iter().any(|it| is_word(token, it));
        let definitions = tokens.windows(2).filter(|pair| is_keyword(pair.first()));
        own_items.extend(definitions.map(|pair| pair[1].to_string()));
    });
    own_items.extend(macros::names(tokens::lex(text)?));
    let mut is_attribute = |import: Import| {
        let Some(name) = NAMES.into_iter().find(|name| *name == import.original()) else {
            return false;
        };
        let is_theirs = import.path.iter().any(|segment| segment == "proconio")
            || !own_items.iter().any(|own| own == name);
        meanings.extend(is_theirs.then_some((import.name, name)));
        is_theirs
    };
    for item in imports::items(&parse(text)?) {
        if cut(&item.tree, Vec::new(), &mut is_attribute, text, edits) {
            edits.remove(range(item));
        }
    }
    Ok(meanings)
}

/// Cuts the `unwanted` entries out of `tree`, and says whether that leaves nothing of it.
fn cut(
    tree: &UseTree,
    mut path: Vec<String>,
    unwanted: &mut impl FnMut(Import) -> bool,
    text: &str,
    edits: &mut Edits,
) -> bool {
    match tree {
        UseTree::Path(it) => {
            path.push(it.ident.to_string());
            cut(&it.tree, path, unwanted, text, edits)
        }
        UseTree::Group(group) => {
            let mut gone = 0;
            for entry in group.items.pairs() {
                if cut(entry.value(), path.clone(), unwanted, text, edits) {
                    let place = range(&entry);
                    let space = usize::from(text[place.end..].starts_with(' '));
                    edits.remove(place.start..place.end + space);
                    gone += 1;
                }
            }
            gone > 0 && gone == group.items.len()
        }
        leaf => unwanted(Import::new(path, leaf)),
    }
}

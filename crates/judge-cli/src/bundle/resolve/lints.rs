//! The attributes of a whole crate. The lints that a program raises are kept from the libraries,
//! and their `recursion_limit` passes to the program.

use crate::bundle::read::Library;
use crate::bundle::source::cfg::Applied;
use crate::bundle::source::edits::Edits;
use crate::bundle::source::{parse, range, tokens};
use anyhow::Result;
use proc_macro2::TokenTree;
use quote::ToTokens;

/// Returns the program and the lints that it raises. A `forbid` allows no exception, so it
/// becomes a `deny`.
pub fn relax(text: &str) -> Result<(String, Vec<String>)> {
    let mut edits = Edits::new(text);
    let mut raised = Vec::new();
    let attributes = parse(text)?.attrs.into_iter();
    for applied in attributes.flat_map(|it| Applied::unfold(it.meta.to_token_stream())) {
        if let [TokenTree::Ident(level), TokenTree::Group(lints)] = &applied.tokens[..]
            && ["warn", "deny", "forbid"].iter().any(|it| level == it)
        {
            if level == "forbid" {
                edits.replace(range(level), "deny");
            }
            for lint in tokens::split_at_commas(lints.stream()) {
                if let Some(last @ TokenTree::Ident(_)) = lint.last() {
                    raised.push(text[range(&lint[0]).start..range(last).end].to_string());
                }
            }
        }
    }
    Ok((edits.apply(), raised))
}

/// Gives `program` the highest limit of all, as only the root of a file can have one.
pub fn pass_on_recursion_limit(program: &str, libraries: &mut [Library]) -> Result<String> {
    let mut needed = 0;
    for library in libraries {
        needed = needed.max(take_recursion_limit(&mut library.body)?);
    }
    let mut without = program.to_string();
    Ok(match needed > take_recursion_limit(&mut without)? {
        // On the first line, so that the others keep their numbers.
        true => format!("#![recursion_limit = \"{needed}\"] {without}"),
        false => program.into(),
    })
}

fn take_recursion_limit(text: &mut String) -> Result<usize> {
    const DEFAULT: usize = 128;
    if text.contains("recursion_limit") {
        for attribute in parse(text)?.attrs {
            let written = attribute.meta.to_token_stream().to_string();
            if let Some((_, rest)) = written.split_once("recursion_limit = \"") {
                text.replace_range(range(&attribute), "");
                return Ok(rest.split('"').next().unwrap_or("").parse()?);
            }
        }
    }
    Ok(DEFAULT)
}

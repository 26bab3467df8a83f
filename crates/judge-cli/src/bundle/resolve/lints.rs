//! Keeps the lints that a program raises for its whole crate away from the libraries.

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

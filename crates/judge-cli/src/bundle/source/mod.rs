//! Rust source as text. Parsers only find the places to edit, so all else stays as written.

pub mod cfg;
pub mod edits;
pub mod imports;
pub mod layout;
pub mod macros;
pub mod nesting;
pub mod tokens;

use anyhow::{Context, Result};
use std::ops::Range;
use std::path::Path;

/// Reads a file as the compiler does: no byte order mark, no `#!` line, and LF for CRLF.
pub fn read(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let text = String::from_utf8(bytes).ok();
    let text = text.with_context(|| format!("{} is not saved as UTF-8", path.display()))?;
    let mut text = text.strip_prefix('\u{feff}').unwrap_or(&text);
    if (text.strip_prefix("#!")).is_some_and(|rest| !rest.trim_start().starts_with('[')) {
        text = text.split_once('\n').map_or("", |(_, rest)| rest);
    }
    Ok(text.replace("\r\n", "\n"))
}

pub fn parse(text: &str) -> syn::Result<syn::File> {
    syn::parse_str(text)
}

/// The bytes that `node` takes up in the text it was parsed from.
pub fn range(node: &impl syn::spanned::Spanned) -> Range<usize> {
    node.span().byte_range()
}

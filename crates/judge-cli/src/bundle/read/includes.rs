//! Finds the calls of `include!`, `include_str!` and `include_bytes!`, and the files they name.

use crate::bundle::source::range;
use crate::bundle::source::tokens::{self, back, is_punct, is_word, strip_colons};
use anyhow::{Context, Result, bail};
use proc_macro2::{TokenStream, TokenTree};
use std::ops::Range;
use std::path::{Path, PathBuf};

pub const NAMES: [&str; 3] = ["include", "include_str", "include_bytes"];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Code,
    Text,
    Bytes,
}

pub struct Include {
    pub content: Content,
    /// From the macro's path to its closing bracket.
    pub place: Range<usize>,
    /// The compiler looks for such a file beside the macro's caller, which may be anywhere.
    pub in_macro_rules: bool,
    argument: TokenStream,
}

impl Include {
    /// The path as written, if the call stands in `file`.
    pub fn path(&self, file: &Path) -> Result<PathBuf> {
        let arguments = tokens::split_at_commas(self.argument.clone());
        Ok(evaluate(arguments.first().context("it names no file")?, file)?.into())
    }
}

/// `own_macros` are the program's, which hide the standard ones.
pub fn find(stream: TokenStream, own_macros: &[String]) -> Vec<Include> {
    let mut found = Vec::new();
    search(stream, own_macros, false, &mut found);
    found
}

fn search(stream: TokenStream, own: &[String], in_macro_rules: bool, found: &mut Vec<Include>) {
    let tokens = tokens::list(stream);
    for (index, token) in tokens.iter().enumerate() {
        let (TokenTree::Group(group), before) = (token, &tokens[..index]) else {
            continue;
        };
        if let Some((content, start)) = call_before(before, own) {
            found.push(Include {
                content,
                place: start..range(group).end,
                in_macro_rules,
                argument: group.stream(),
            });
        } else if !is_word(back(before, 2), "stringify") {
            let is_body = is_word(back(before, 3), "macro_rules");
            search(group.stream(), own, in_macro_rules || is_body, found);
        }
    }
}

/// Which of the three macros ends `tokens`, and where its path starts.
fn call_before(tokens: &[TokenTree], own_macros: &[String]) -> Option<(Content, usize)> {
    let [before @ .., TokenTree::Ident(name), bang] = tokens else {
        return None;
    };
    let content = match name.to_string().as_str() {
        _ if !is_punct(Some(bang), '!') || is_punct(before.last(), '$') => return None,
        "include" => Content::Code,
        "include_str" => Content::Text,
        "include_bytes" => Content::Bytes,
        _ => return None,
    };
    let first = match strip_colons(before) {
        None if own_macros.iter().any(|own| name == own) => return None,
        None => before.len(),
        Some([outer @ .., root]) if ["std", "core"].iter().any(|it| is_word(Some(root), it)) => {
            strip_colons(outer).unwrap_or(outer).len()
        }
        Some(_) => return None,
    };
    Some((content, range(&tokens[first]).start))
}

/// The text that a literal, `concat!` or `env!` stands for.
fn evaluate(expression: &[TokenTree], file: &Path) -> Result<String> {
    if let [TokenTree::Literal(literal)] = expression {
        match syn::Lit::new(literal.clone()) {
            syn::Lit::Str(text) => return Ok(text.value()),
            syn::Lit::Int(number) => return Ok(number.base10_digits().into()),
            _ => {}
        }
    }
    if let [TokenTree::Ident(name), _, TokenTree::Group(arguments)] = expression {
        let arguments = tokens::split_at_commas(arguments.stream());
        let mut values = arguments.iter().map(|it| evaluate(it, file));
        if name == "concat" {
            return values.collect();
        }
        if name == "env" {
            return variable(&values.next().context("`env!` names no variable")??, file);
        }
    }
    bail!("its path is not made of literals, `concat!` and `env!`")
}

/// Cargo's variables describe this tool when it runs, and not the program.
fn variable(name: &str, file: &Path) -> Result<String> {
    if name == "CARGO_MANIFEST_DIR" {
        let file = std::path::absolute(file)?;
        let package = file.ancestors().find(|it| it.join("Cargo.toml").is_file());
        return Ok(package
            .context("it is in no package")?
            .display()
            .to_string());
    }
    let value = std::env::var(name).ok();
    let value = value.filter(|_| !name.starts_with("CARGO_") && name != "OUT_DIR");
    value.with_context(|| format!("the variable {name} is not set"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_standard_macros_count() {
        let text = r#"f(::std::include_str!("a"), my::include_str!("b"), include!("c"),
            stringify!(include_str!("d")), include_bytes![concat!("e", 1, ".bin",),])"#;
        let found = find(text.parse().unwrap(), &["include".into()]);
        let paths = found.iter().map(|it| it.path(Path::new("")).unwrap());
        assert_eq!(Vec::from_iter(paths), ["a", "e1.bin"].map(PathBuf::from));
        assert_eq!(&text[found[0].place.clone()], r#"::std::include_str!("a")"#);
        assert_eq!(found[1].content, Content::Bytes);
    }
}

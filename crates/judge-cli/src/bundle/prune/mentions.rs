//! The words of some code, each with what it can refer to where it stands.

use crate::bundle::source::tokens::{self, back, is_punct, strip_colons};
use proc_macro2::{TokenStream, TokenTree};

/// A set of the kinds below.
pub type Role = u8;
/// An item or import of the module in which the word stands.
pub const LOCAL: Role = 1;
/// A method or associated constant.
pub const MEMBER: Role = 2;
/// An item of any module.
pub const ITEM: Role = 4;
pub const ANY: Role = LOCAL | MEMBER | ITEM;

/// Each word with its place, and each name that a literal would capture as a format string.
pub fn mentions(code: TokenStream) -> Vec<(usize, String, Role)> {
    let mut found = Vec::new();
    tokens::for_each_list(code, &mut |tokens| {
        for (index, token) in tokens.iter().enumerate() {
            let (before, at) = (&tokens[..index], || token.span().byte_range().start);
            match token {
                TokenTree::Ident(_) if is_punct(before.last(), '$') => {}
                TokenTree::Ident(word) => {
                    found.push((at(), word.to_string(), role(before, &tokens[index + 1..])));
                }
                TokenTree::Literal(literal) => {
                    let text = literal.to_string();
                    let holes = text.split('{').skip(1).filter_map(|it| it.split_once('}'));
                    let names = holes.flat_map(|(hole, _)| tokens::identifiers(hole));
                    found.extend(names.map(|name| (at(), name.to_string(), LOCAL)));
                }
                _ => {}
            }
        }
    });
    // `r#name` and `name` are one name.
    for (_, word, _) in found.iter_mut().filter(|it| it.1.starts_with("r#")) {
        word.drain(..2);
    }
    found
}

fn role(before: &[TokenTree], after: &[TokenTree]) -> Role {
    let is_macro =
        is_punct(after.first(), '!') && matches!(after.get(1), Some(TokenTree::Group(_)));
    if is_macro || strip_colons(before).is_some() {
        ANY
    } else if !is_punct(before.last(), '.') {
        LOCAL
    } else if is_punct(back(before, 2), '.') {
        LOCAL | MEMBER
    } else {
        MEMBER
    }
}

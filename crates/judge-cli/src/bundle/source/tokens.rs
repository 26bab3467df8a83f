//! Looking at tokens, for the places where no syntax tree reaches: macro bodies and spacing.

use anyhow::{Result, anyhow};
use proc_macro2::{Spacing, TokenStream, TokenTree};
use std::ops::Range;

pub fn lex(text: &str) -> Result<TokenStream> {
    (text.parse()).map_err(|error| anyhow!("cannot split the source into tokens: {error}"))
}

/// Calls `visit` on the token list of `stream`, and on that of every group within it.
pub fn for_each_list(stream: TokenStream, visit: &mut impl FnMut(&[TokenTree])) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    visit(&tokens);
    for token in tokens {
        if let TokenTree::Group(group) = token {
            for_each_list(group.stream(), visit);
        }
    }
}

/// Every identifier and keyword, with the byte at which it starts.
pub fn words(stream: TokenStream) -> Vec<(usize, String)> {
    let mut words = Vec::new();
    for_each_list(stream, &mut |tokens| {
        for token in tokens {
            if let TokenTree::Ident(word) = token {
                words.push((word.span().byte_range().start, word.to_string()));
            }
        }
    });
    words
}

/// The places of all tokens and brackets, in order.
pub fn places(stream: TokenStream) -> Vec<Range<usize>> {
    let mut places = Vec::new();
    for_each_list(stream, &mut |tokens| {
        for token in tokens {
            match token {
                TokenTree::Group(group) => {
                    places.extend([group.span_open(), group.span_close()].map(|it| it.byte_range()))
                }
                _ => places.push(token.span().byte_range()),
            }
        }
    });
    places.sort_by_key(|place| place.start);
    places
}

pub fn is_word(token: Option<&TokenTree>, word: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(found)) if found == word)
}

pub fn is_punct(token: Option<&TokenTree>, symbol: char) -> bool {
    matches!(token, Some(TokenTree::Punct(found)) if found.as_char() == symbol)
}

/// Whether `tokens` is `::`, or begins with it.
pub fn starts_with_colons(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Punct(first), TokenTree::Punct(second), ..]
        if first.as_char() == ':' && first.spacing() == Spacing::Joint && second.as_char() == ':')
}

/// `tokens` without the `::` at its end, if there is one.
pub fn strip_colons(tokens: &[TokenTree]) -> Option<&[TokenTree]> {
    let (rest, end) = tokens.split_at(tokens.len().checked_sub(2)?);
    starts_with_colons(end).then_some(rest)
}

/// The token `steps` places before the end of `tokens`, where 1 is the last.
pub fn back(tokens: &[TokenTree], steps: usize) -> Option<&TokenTree> {
    tokens.get(tokens.len().checked_sub(steps)?)
}

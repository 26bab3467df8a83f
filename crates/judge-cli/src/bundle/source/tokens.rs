//! Looking at tokens, for the places where no syntax tree reaches: macro bodies and spacing.

use anyhow::{Result, anyhow};
use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use std::collections::BTreeSet;
use std::ops::Range;

pub fn lex(text: &str) -> Result<TokenStream> {
    (text.parse()).map_err(|error| anyhow!("cannot split the source into tokens: {error}"))
}

pub fn list(stream: TokenStream) -> Vec<TokenTree> {
    stream.into_iter().collect()
}

pub fn split_at_commas(stream: TokenStream) -> Vec<Vec<TokenTree>> {
    let tokens = list(stream);
    let entries = tokens.split(|token| is_punct(Some(token), ','));
    let entries = entries.filter(|entry| !entry.is_empty());
    entries.map(<[_]>::to_vec).collect()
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

pub fn vocabulary(stream: TokenStream) -> BTreeSet<String> {
    let mut words = BTreeSet::new();
    for_each_list(stream, &mut |tokens| {
        let is_word = |token: &&TokenTree| matches!(token, TokenTree::Ident(_));
        words.extend(tokens.iter().filter(is_word).map(ToString::to_string));
    });
    words
}

/// `name`, with as many `_` after it as set it apart from `words`.
pub fn unused_name(name: &str, words: &BTreeSet<String>) -> String {
    let mut name = name.to_string();
    while words.contains(&name) {
        name.push('_');
    }
    name
}

/// The words in a text that need not be valid code.
pub fn identifiers(text: &str) -> impl Iterator<Item = &str> {
    let words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
    words.filter(|word| !word.is_empty())
}

pub struct Attribute {
    pub place: Range<usize>,
    /// The square brackets.
    pub content: Group,
}

/// The inner or outer attribute that `tokens` begins with, and the tokens after it.
pub fn split_attribute(tokens: &[TokenTree]) -> Option<(Attribute, &[TokenTree])> {
    let hash = tokens.first().filter(|_| is_punct(tokens.first(), '#'))?;
    match &tokens[1 + usize::from(is_punct(tokens.get(1), '!'))..] {
        [TokenTree::Group(content), rest @ ..] if content.delimiter() == Delimiter::Bracket => {
            let place = hash.span().byte_range().start..content.span().byte_range().end;
            let content = content.clone();
            Some((Attribute { place, content }, rest))
        }
        _ => None,
    }
}

/// Every attribute and doc comment, even in macros.
pub fn attributes(stream: TokenStream) -> Vec<Attribute> {
    let mut found = Vec::new();
    for_each_list(stream, &mut |tokens| {
        let starts = (0..tokens.len()).filter_map(|index| split_attribute(&tokens[index..]));
        found.extend(starts.map(|(attribute, _)| attribute));
    });
    found
}

/// Whether `token` is an identifier, and no keyword.
pub fn is_name(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(_)) && syn::parse2::<syn::Ident>(token.clone().into()).is_ok()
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

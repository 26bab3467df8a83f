//! How deep a source may go. The parser recurses for each bracket, and for each link of a chain
//! such as `1 + 1 + …` or `else if`.

use super::tokens::is_word;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

pub const MOST_BRACKETS: usize = 1_000;
pub const MOST_OPERATORS: usize = 10_000;

/// Enough for any source within those limits.
pub const STACK_BYTES: usize = 512 << 20;

/// The line on which `code` passes a limit.
pub fn too_deep(code: TokenStream) -> Option<usize> {
    // For each open bracket: its tokens, the operators that lead to it, and those within it.
    let mut open = vec![(code.into_iter().peekable(), 0, 0)];
    while let Some((tokens, outer, inner)) = open.last_mut() {
        let Some(token) = tokens.next() else {
            open.pop();
            continue;
        };
        *inner = match &token {
            TokenTree::Punct(it) if ",;#".contains(it.as_char()) => 0,
            TokenTree::Punct(_) | TokenTree::Group(_) => *inner + 1,
            _ => *inner,
        };
        let operators = *outer + *inner;
        if let TokenTree::Group(group) = &token {
            if group.delimiter() == Delimiter::Brace && !is_word(tokens.peek(), "else") {
                *inner = 0;
            }
            open.push((group.stream().into_iter().peekable(), operators, 0));
        }
        if operators > MOST_OPERATORS || open.len() > MOST_BRACKETS + 1 {
            return Some(token.span().start().line);
        }
    }
    None
}

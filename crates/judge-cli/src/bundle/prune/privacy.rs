//! rustc calls no `pub` method unused once it takes its type for exported, and an `impl` for a
//! reference with `type Output = Type` is enough for that. So trials see them as `pub(crate)`,
//! which in a program means the same.

use crate::bundle::source::edits::Edits;
use crate::bundle::source::range;
use crate::bundle::source::tokens::{self, is_punct, is_word};
use anyhow::Result;
use proc_macro2::{Delimiter, TokenTree};

const NARROWED: &str = "pub(crate /* for trials */)";

pub fn narrow_methods(text: &str) -> Result<String> {
    let mut edits = Edits::new(text);
    tokens::for_each_list(tokens::lex(text)?, &mut |tokens| {
        let mut is_impl = false;
        for token in tokens {
            is_impl = is_word(Some(token), "impl") || is_impl && !is_punct(Some(token), ';');
            if let TokenTree::Group(body) = token
                && body.delimiter() == Delimiter::Brace
                && std::mem::take(&mut is_impl)
            {
                for pair in tokens::list(body.stream()).windows(2) {
                    if is_word(pair.first(), "pub") && matches!(pair[1], TokenTree::Ident(_)) {
                        edits.replace(range(&pair[0]), NARROWED);
                    }
                }
            }
        }
    });
    Ok(edits.apply())
}

pub fn restore(text: &str) -> String {
    text.replace(NARROWED, "pub")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_public_members_are_narrowed() {
        let text = "impl A { pub fn f() {} pub(super) fn g() {} } mod m { pub fn h() {} }";
        let narrowed = narrow_methods(text).unwrap();
        assert_eq!(narrowed, text.replacen("pub", NARROWED, 1));
        assert_eq!(restore(&narrowed), text);
    }
}

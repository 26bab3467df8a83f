//! Where a crate's name may mean something of the program's own.

use crate::bundle::source::tokens::{
    self, back, is_punct, is_word, starts_with_colons, strip_colons,
};
use proc_macro2::{Ident, TokenStream, TokenTree};

/// Whether the program may bind one of `crates` as a name, which a module of that name at the
/// root would clash with.
pub fn may_bind(program: TokenStream, crates: &[String]) -> bool {
    any_word(program, |_, word, after| {
        let imports_itself = matches!(after.get(2), Some(TokenTree::Group(group))
            if group.stream().into_iter().any(|it| is_word(Some(&it), "self")));
        crates.iter().any(|name| word == name) && (imports_itself || !starts_with_colons(after))
    })
}

/// Whether the program has a module, a type or an alias called `name`, anywhere.
pub fn defines(program: TokenStream, name: &str) -> bool {
    any_word(program, |before, word, _| {
        word == name && (is_definition(before) || is_alias(before))
    })
}

/// Whether these items define `name`, or import it from a longer path.
pub fn declares(items: &[TokenTree], name: &str) -> bool {
    (0..items.len()).any(|index| {
        let before = &items[..index];
        let is_imported = || {
            (is_alias(before) || strip_colons(before).is_some_and(ends_in_segment))
                && is_punct(items.get(index + 1), ';')
        };
        is_word(items.get(index), name) && (is_definition(before) || is_imported())
    })
}

/// Whether one of these items may import the program's own `name`, in braces or through a glob.
pub fn may_import(items: &[TokenTree], name: &str) -> bool {
    let statements = items.split_inclusive(|token| is_punct(Some(token), ';'));
    let mut trees = statements.filter_map(|statement| {
        let keyword = statement.iter().position(|it| is_word(Some(it), "use"))?;
        Some(&statement[keyword + 1..])
    });
    trees.any(|tree| {
        let is_foreign = is_punct(tree.first(), ':') || is_word(tree.first(), "std");
        let stream = TokenStream::from_iter(tree.to_vec());
        let is_leaf = |_: &_, word: &Ident, after: &_| word == name && !starts_with_colons(after);
        let is_own_root = is_word(tree.first(), name);
        !is_foreign
            && !is_own_root
            && (stream.to_string().contains('*') || any_word(stream, is_leaf))
    })
}

/// Whether a `::` after `tokens` continues a path, rather than starts one.
pub fn ends_in_segment(tokens: &[TokenTree]) -> bool {
    let Some(last @ TokenTree::Ident(word)) = tokens.last() else {
        return false;
    };
    let is_keyword = syn::parse2::<Ident>(last.clone().into()).is_err();
    let is_lifetime = is_punct(back(tokens, 2), '\'');
    let is_path_keyword = ["crate", "self", "super", "Self"]
        .iter()
        .any(|it| word == it);
    (!is_keyword && !is_lifetime) || is_path_keyword
}

fn is_definition(before: &[TokenTree]) -> bool {
    let keywords = ["mod", "struct", "enum", "type", "trait"];
    keywords.iter().any(|it| is_word(before.last(), it))
}

/// The alias of an `extern crate` hides nothing: it is a crate's name like any other.
fn is_alias(before: &[TokenTree]) -> bool {
    is_word(before.last(), "as") && !is_word(back(before, 3), "crate")
}

/// Whether `test` holds for some word, given the tokens before and after it.
fn any_word(
    stream: TokenStream,
    test: impl Fn(&[TokenTree], &Ident, &[TokenTree]) -> bool,
) -> bool {
    let mut found = false;
    tokens::for_each_list(stream, &mut |tokens| {
        for (index, token) in tokens.iter().enumerate() {
            if let TokenTree::Ident(word) = token {
                found |= test(&tokens[..index], word, &tokens[index + 1..]);
            }
        }
    });
    found
}

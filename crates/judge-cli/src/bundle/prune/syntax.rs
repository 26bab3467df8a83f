//! What a piece's syntax says about the names that it offers and needs.

use crate::bundle::source::tokens::{self, is_punct, is_word, words};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit::{self, Visit};

/// Under any condition.
pub fn has_attribute(attributes: &[syn::Attribute], name: &str) -> bool {
    let mut words = attributes.iter().flat_map(|it| words(it.to_token_stream()));
    words.any(|(_, word)| word == name)
}

/// A path is taken to lead to the library's root, which is as far as one can.
pub fn privacy(visibility: &syn::Visibility) -> Option<usize> {
    match visibility {
        syn::Visibility::Inherited => Some(0),
        syn::Visibility::Restricted(it) if it.path.is_ident("super") => Some(1),
        syn::Visibility::Restricted(it) if !it.path.is_ident("crate") => Some(usize::MAX),
        _ => None,
    }
}

/// See [`super::pieces::Piece::header`].
pub fn header(item: &syn::ItemImpl) -> Vec<String> {
    struct Paths(Vec<String>);
    impl Visit<'_> for Paths {
        fn visit_path(&mut self, path: &syn::Path) {
            let names = Vec::from_iter(path.segments.iter().map(|it| it.ident.to_string()));
            if names.len() == 1 || ["crate", "self", "super"].contains(&names[0].as_str()) {
                self.0.extend(names.last().cloned());
                visit::visit_path(self, path);
            }
        }

        // `<A as B>::C` and `[A; N]` can stand for a type in which no `B` or `N` is left.
        fn visit_type_path(&mut self, path: &syn::TypePath) {
            if path.qself.is_none() {
                self.visit_path(&path.path);
            }
        }

        fn visit_expr(&mut self, _: &syn::Expr) {}
    }
    let mut paths = Paths(Vec::new());
    paths.visit_type(&item.self_ty);
    if let Some((path, _)) = &item.trait_ {
        paths.visit_path(path);
    }
    let is_parameter = |name: &String| item.generics.type_params().any(|it| it.ident == name);
    paths.0.retain(|name| !is_parameter(name));
    paths.0
}

/// See [`super::pieces::Piece::defines`].
pub fn defined_in(code: TokenStream) -> Vec<String> {
    const KEYWORDS: &str = "const enum fn macro_rules mod static struct trait type union";
    let (tokens, mut names, mut in_impl) = (tokens::list(code), Vec::new(), false);
    for (index, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Group(body) if in_impl => in_impl = body.delimiter() != Delimiter::Brace,
            TokenTree::Group(group) => names.extend(defined_in(group.stream())),
            TokenTree::Ident(word) if word == "impl" => in_impl = true,
            TokenTree::Ident(word) if !in_impl && KEYWORDS.split(' ').any(|it| word == it) => {
                let is_filler = |it: &&TokenTree| {
                    is_punct(Some(it), '!') || is_word(Some(it), "mut") || is_word(Some(it), "ref")
                };
                let name = tokens[index + 1..].iter().find(|it| !is_filler(it));
                let name =
                    name.filter(|it| matches!(it, TokenTree::Ident(_)) || is_punct(Some(it), '$'));
                names.extend(name.map(ToString::to_string));
            }
            _ => in_impl &= !is_punct(Some(token), ';'),
        }
    }
    names.retain(|name| !is_built_in_word(name));
    names
}

/// Whether `word` is a primitive type, or a keyword that macros are often given.
pub fn is_built_in_word(word: &str) -> bool {
    const WORDS: &str = "u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 bool char str \
        _ Self as const crate fn for impl let mut pub self std struct type";
    WORDS.split(' ').any(|it| it == word)
}

//! What a piece's syntax says about the names that it offers and needs.

use crate::bundle::source::range;
use crate::bundle::source::tokens::{self, is_punct, is_word, words};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use std::ops::Range;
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

/// The places of the `impl`s that stand in a function or a constant, but are for types and traits
/// from outside it. They count even if nothing names what they stand in.
pub fn inner_impls(file: &syn::File) -> Vec<Range<usize>> {
    #[derive(Default)]
    struct Search<'a> {
        outermost_block: Option<&'a syn::Block>,
        found: Vec<Range<usize>>,
    }
    impl<'a> Visit<'a> for Search<'a> {
        fn visit_block(&mut self, block: &'a syn::Block) {
            let outer = self.outermost_block;
            self.outermost_block = outer.or(Some(block));
            visit::visit_block(self, block);
            self.outermost_block = outer;
        }

        fn visit_item_impl(&mut self, item: &'a syn::ItemImpl) {
            let own = (self.outermost_block).map(|it| defined_in(it.to_token_stream()));
            if own.is_some_and(|own| header(item).iter().all(|name| !own.contains(name))) {
                self.found.push(range(item));
            }
            visit::visit_item_impl(self, item);
        }
    }
    let mut search = Search::default();
    search.visit_file(file);
    search.found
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

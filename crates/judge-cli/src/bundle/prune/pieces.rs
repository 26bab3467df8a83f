//! Splits the libraries into the pieces that can be left out one by one.

use crate::bundle::source::imports::Import;
use crate::bundle::source::range;
use crate::bundle::source::tokens::{is_punct, words};
use proc_macro2::TokenTree;
use quote::ToTokens;
use std::ops::Range;
use syn::punctuated::Punctuated;
use syn::{ImplItem, Item, Token, TraitItem, UseTree};

pub enum Kind {
    Module,
    /// An inherent `impl`, or the brackets of a `use` or `derive`: there only for its children.
    Holder,
    /// A struct, enum, union or alias.
    Type,
    Trait,
    /// A function, constant or static.
    Value,
    Macro,
    MacroRule,
    /// A function or constant in a trait or an inherent `impl`.
    Member,
    TraitImpl {
        /// For any type at all, and with no method that a call could silently miss.
        is_blanket: bool,
        /// For any type, or for a reference to any.
        is_catch_all: bool,
    },
    /// What an `impl` gives for a trait's member.
    ImplMember,
    Derive,
    Import {
        path: Vec<String>,
        is_public: bool,
    },
    /// A macro call, or any other item that has no name to go by.
    Unnamed,
}

pub struct Piece {
    pub kind: Kind,
    /// What it defines or imports; for a trait's `impl`, the trait.
    pub name: String,
    /// For an `impl` or `derive`, the words in the type that it is for.
    pub subject: Vec<String>,
    pub range: Range<usize>,
    /// Where the compiler points when it calls the piece unused.
    pub anchor: usize,
    pub parent: Option<usize>,
}

/// The pieces in order of their start, each after its parent.
pub fn split(file: &syn::File) -> Vec<Piece> {
    let mut splitter = Splitter(Vec::new());
    for item in &file.items {
        splitter.item(item, None);
    }
    splitter.0
}

struct Splitter(Vec<Piece>);

impl Splitter {
    fn add(&mut self, kind: Kind, range: Range<usize>, parent: Option<usize>) -> usize {
        self.0.push(Piece {
            kind,
            name: String::new(),
            subject: Vec::new(),
            anchor: range.start,
            range,
            parent,
        });
        self.0.len() - 1
    }

    fn add_named(
        &mut self,
        kind: Kind,
        name: &syn::Ident,
        whole: Range<usize>,
        parent: Option<usize>,
    ) -> usize {
        let id = self.add(kind, whole, parent);
        self.0[id].name = name.to_string();
        self.0[id].anchor = range(name).start;
        id
    }

    fn item(&mut self, item: &Item, parent: Option<usize>) {
        let (kind, name) = match item {
            Item::Mod(it) => (Kind::Module, &it.ident),
            Item::Struct(it) => (Kind::Type, &it.ident),
            Item::Enum(it) => (Kind::Type, &it.ident),
            Item::Union(it) => (Kind::Type, &it.ident),
            Item::Type(it) => (Kind::Type, &it.ident),
            Item::Trait(it) => (Kind::Trait, &it.ident),
            Item::Fn(it) => (Kind::Value, &it.sig.ident),
            Item::Static(it) => (Kind::Value, &it.ident),
            Item::Const(it) if it.ident != "_" => (Kind::Value, &it.ident),
            Item::Macro(syn::ItemMacro {
                ident: Some(name), ..
            }) => (Kind::Macro, name),
            Item::Impl(it) => return self.implementation(it, parent),
            Item::Use(it) => {
                let is_public = !matches!(it.vis, syn::Visibility::Inherited);
                return self.import(&it.tree, range(it), Vec::new(), is_public, parent);
            }
            _ => {
                self.add(Kind::Unnamed, range(item), parent);
                return;
            }
        };
        let id = self.add_named(kind, name, range(item), parent);
        match item {
            Item::Mod(syn::ItemMod {
                content: Some((_, items)),
                ..
            }) => {
                items.iter().for_each(|item| self.item(item, Some(id)));
            }
            Item::Struct(it) => self.derives(&it.attrs, id),
            Item::Enum(it) => self.derives(&it.attrs, id),
            Item::Macro(it) => self.macro_rules(&it.mac, id),
            Item::Trait(it) => {
                for member in &it.items {
                    let name = match member {
                        TraitItem::Fn(it) => &it.sig.ident,
                        TraitItem::Const(it) => &it.ident,
                        _ => continue,
                    };
                    self.add_named(Kind::Member, name, range(member), Some(id));
                }
            }
            _ => {}
        }
    }

    fn implementation(&mut self, item: &syn::ItemImpl, parent: Option<usize>) {
        let subject = words(item.self_ty.to_token_stream()).into_iter();
        let subject: Vec<String> = subject.map(|(_, word)| word).collect();
        let last_segment = (item.trait_.as_ref()).and_then(|(path, _)| path.segments.last());
        let id = match last_segment {
            Some(segment) => {
                let takes_self = |member: &ImplItem| matches!(member, ImplItem::Fn(it) if it.sig.receiver().is_some());
                let is_parameter = |kind: &syn::Type| {
                    let kind = kind.to_token_stream().to_string();
                    item.generics.type_params().any(|it| it.ident == kind)
                };
                let is_blanket = is_parameter(&item.self_ty)
                    && !item.items.is_empty()
                    && !item.items.iter().any(takes_self);
                let is_catch_all = match &*item.self_ty {
                    syn::Type::Reference(reference) => is_parameter(&reference.elem),
                    kind => is_parameter(kind),
                };
                self.add_named(
                    Kind::TraitImpl {
                        is_blanket,
                        is_catch_all,
                    },
                    &segment.ident,
                    range(item),
                    parent,
                )
            }
            None => self.add(Kind::Holder, range(item), parent),
        };
        self.0[id].subject = subject;
        for member in &item.items {
            let kind = last_segment.map_or(Kind::Member, |_| Kind::ImplMember);
            match member {
                ImplItem::Fn(it) => self.add_named(kind, &it.sig.ident, range(it), Some(id)),
                ImplItem::Const(it) => self.add_named(kind, &it.ident, range(it), Some(id)),
                ImplItem::Macro(it) if last_segment.is_none() => {
                    self.add(Kind::Unnamed, range(it), Some(id))
                }
                _ => continue,
            };
        }
    }

    /// `whole` is what goes when nothing of `tree` is needed.
    fn import(
        &mut self,
        tree: &UseTree,
        whole: Range<usize>,
        mut path: Vec<String>,
        is_public: bool,
        parent: Option<usize>,
    ) {
        let Import { path, name } = match tree {
            UseTree::Path(it) => {
                path.push(it.ident.to_string());
                return self.import(&it.tree, whole, path, is_public, parent);
            }
            UseTree::Group(group) => {
                let holder = self.add(Kind::Holder, whole, parent);
                for entry in group.items.pairs() {
                    let whole = range(&entry);
                    self.import(entry.value(), whole, path.clone(), is_public, Some(holder));
                }
                return;
            }
            leaf => Import::new(path, leaf),
        };
        let id = self.add(Kind::Import { path, is_public }, whole, parent);
        self.0[id].name = name;
        self.0[id].anchor = range(tree).start;
    }

    fn derives(&mut self, attributes: &[syn::Attribute], owner: usize) {
        for attribute in attributes.iter().filter(|it| it.path().is_ident("derive")) {
            let parser = Punctuated::<syn::Ident, Token![,]>::parse_terminated;
            if let Ok(names) = attribute.parse_args_with(parser) {
                let holder = self.add(Kind::Holder, range(attribute), Some(owner));
                for name in names.pairs() {
                    let id = self.add_named(Kind::Derive, name.value(), range(&name), Some(holder));
                    self.0[id].subject = vec![self.0[owner].name.clone()];
                }
            }
        }
    }

    fn macro_rules(&mut self, definition: &syn::Macro, owner: usize) {
        let tokens: Vec<TokenTree> = definition.tokens.clone().into_iter().collect();
        for rule in tokens.split_inclusive(|token| is_punct(Some(token), ';')) {
            if let [first, .., last] = rule {
                let id = self.add(
                    Kind::MacroRule,
                    range(first).start..range(last).end,
                    Some(owner),
                );
                self.0[id].name = self.0[owner].name.clone();
            }
        }
    }
}

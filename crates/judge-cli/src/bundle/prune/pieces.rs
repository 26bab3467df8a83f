//! Splits the libraries into the pieces that can be left out one by one.

use super::syntax::{defined_in, has_attribute, header, privacy};
use crate::bundle::source::imports::Import;
use crate::bundle::source::range;
use crate::bundle::source::tokens::{is_punct, words};
use proc_macro2::TokenTree;
use quote::ToTokens;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{ImplItem, Item, Token, TraitItem, UseTree};

#[derive(Serialize, Deserialize)]
pub enum Kind {
    Module,
    /// An inherent `impl`, or the brackets of a `use` or `derive`: there only for its children.
    Holder,
    /// A struct, enum or union.
    Type,
    Alias,
    Trait,
    /// A function, constant or static.
    Value,
    Macro,
    MacroRule,
    /// A function or constant in a trait or an inherent `impl`.
    Member,
    TraitImpl {
        /// For any type, or for a reference to any.
        is_catch_all: bool,
        is_for_reference: bool,
    },
    /// What an `impl` gives for a trait's member.
    ImplMember,
    Derive,
    Import {
        path: Vec<String>,
    },
    /// A macro call, or any other item that has no name to go by.
    Unnamed,
}

#[derive(Serialize, Deserialize)]
pub struct Piece {
    pub kind: Kind,
    /// What it defines or imports; for a trait's `impl`, the trait.
    pub name: String,
    /// For an `impl` or `derive`, the words in the type that it is for.
    pub subject: Vec<String>,
    /// For an `impl`, the names of its trait and types, but for those with another crate's path.
    pub header: Vec<String>,
    /// For a macro call or rule, the items that it writes outside `impl`s. `$` is one whose name is
    /// an argument.
    pub defines: Vec<String>,
    pub range: Range<usize>,
    /// Where the compiler points when it calls the piece unused.
    pub anchor: usize,
    pub parent: Option<usize>,
    /// How many modules up from its own the one lies outside which it is private, if any does.
    pub privacy: Option<usize>,
}

/// The pieces in order of their start, each after its parent.
pub fn split(file: &syn::File) -> Vec<Piece> {
    let mut splitter = Splitter(Vec::new(), 0);
    for item in &file.items {
        splitter.item(item, None);
    }
    splitter.0
}

/// The pieces so far, and how many modules up the macros of the current one are visible.
struct Splitter(Vec<Piece>, usize);

impl Splitter {
    fn add(&mut self, kind: Kind, range: Range<usize>, parent: Option<usize>) -> usize {
        self.0.push(Piece {
            kind,
            name: String::new(),
            subject: Vec::new(),
            header: Vec::new(),
            defines: Vec::new(),
            anchor: range.start,
            range,
            parent,
            privacy: None,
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
        self.0[id].name = name.unraw().to_string();
        self.0[id].anchor = range(name).start;
        id
    }

    fn item(&mut self, item: &Item, parent: Option<usize>) {
        let (kind, name) = match item {
            Item::Mod(it) => (Kind::Module, &it.ident),
            Item::Struct(it) => (Kind::Type, &it.ident),
            Item::Enum(it) => (Kind::Type, &it.ident),
            Item::Union(it) => (Kind::Type, &it.ident),
            Item::Type(it) => (Kind::Alias, &it.ident),
            Item::Trait(it) => (Kind::Trait, &it.ident),
            Item::Fn(it) => (Kind::Value, &it.sig.ident),
            Item::Static(it) => (Kind::Value, &it.ident),
            Item::Const(it) if it.ident != "_" => (Kind::Value, &it.ident),
            Item::Macro(syn::ItemMacro {
                ident: Some(name), ..
            }) => (Kind::Macro, name),
            Item::Impl(it) => return self.implementation(it, parent),
            Item::Use(it) => {
                let first = self.0.len();
                self.import(&it.tree, range(it), Vec::new(), parent);
                return (self.0[first..].iter_mut())
                    .for_each(|piece| piece.privacy = privacy(&it.vis));
            }
            _ => {
                let id = self.add(Kind::Unnamed, range(item), parent);
                self.0[id].defines = defined_in(item.to_token_stream());
                return;
            }
        };
        let id = self.add_named(kind, name, range(item), parent);
        self.0[id].privacy = match item {
            Item::Struct(syn::ItemStruct { vis, .. })
            | Item::Enum(syn::ItemEnum { vis, .. })
            | Item::Type(syn::ItemType { vis, .. })
            | Item::Fn(syn::ItemFn { vis, .. })
            | Item::Static(syn::ItemStatic { vis, .. })
            | Item::Const(syn::ItemConst { vis, .. }) => privacy(vis),
            Item::Macro(it) if !has_attribute(&it.attrs, "macro_export") => Some(self.1),
            _ => None,
        };
        match item {
            Item::Mod(syn::ItemMod {
                content: Some((_, items)),
                attrs,
                ..
            }) => {
                let outer = self.1;
                self.1 = if has_attribute(attrs, "macro_use") {
                    outer + 1
                } else {
                    0
                };
                items.iter().for_each(|item| self.item(item, Some(id)));
                self.1 = outer;
            }
            Item::Struct(it) => self.derives(&it.attrs, id),
            Item::Enum(it) => self.derives(&it.attrs, id),
            Item::Macro(it) => self.macro_rules(&it.mac, id),
            Item::Trait(it) => {
                for member in &it.items {
                    let name = match member {
                        TraitItem::Fn(it) => &it.sig.ident,
                        TraitItem::Const(it) => &it.ident,
                        TraitItem::Macro(call) => {
                            let call = self.add(Kind::Unnamed, range(call), Some(id));
                            self.0[call].defines = defined_in(member.to_token_stream());
                            continue;
                        }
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
                let is_parameter = |kind: &syn::Type| {
                    let kind = kind.to_token_stream().to_string();
                    item.generics.type_params().any(|it| it.ident == kind)
                };
                let (is_catch_all, is_for_reference) = match &*item.self_ty {
                    syn::Type::Reference(reference) => (is_parameter(&reference.elem), true),
                    kind => (is_parameter(kind), false),
                };
                let kind = Kind::TraitImpl {
                    is_catch_all,
                    is_for_reference,
                };
                self.add_named(kind, &segment.ident, range(item), parent)
            }
            None => self.add(Kind::Holder, range(item), parent),
        };
        self.0[id].subject = subject;
        self.0[id].header = header(item);
        for member in &item.items {
            let kind = last_segment.map_or(Kind::Member, |_| Kind::ImplMember);
            match member {
                ImplItem::Fn(it) => {
                    let method = self.add_named(kind, &it.sig.ident, range(it), Some(id));
                    self.0[method].privacy = privacy(&it.vis).filter(|_| last_segment.is_none());
                    method
                }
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
        parent: Option<usize>,
    ) {
        let Import { path, name } = match tree {
            UseTree::Path(it) => {
                path.push(it.ident.to_string());
                return self.import(&it.tree, whole, path, parent);
            }
            UseTree::Group(group) => {
                let holder = self.add(Kind::Holder, whole, parent);
                for entry in group.items.pairs() {
                    let whole = range(&entry);
                    self.import(entry.value(), whole, path.clone(), Some(holder));
                }
                return;
            }
            leaf => Import::new(path, leaf),
        };
        let id = self.add(Kind::Import { path }, whole, parent);
        self.0[id].name = name.trim_start_matches("r#").into();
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
                self.0[id].defines = defined_in(rule[1..].iter().cloned().collect());
            }
        }
    }
}

//! How the pieces refer to each other, as far as their names tell.

use super::pieces::{Kind, Piece, split};
use crate::bundle::read::Library;
use crate::bundle::source::cfg::{Settings, disabled_code};
use crate::bundle::source::tokens;
use anyhow::Result;
use proc_macro2::TokenStream;
use std::collections::{HashMap, HashSet};
use std::ops::{Index, Range};

pub type Words = HashSet<String>;

pub struct Graph {
    pub pieces: Vec<Piece>,
    pub links: Vec<Links>,
    /// The module of each library.
    pub roots: Vec<usize>,
    /// For each library, those whose items it can use, itself included.
    pub uses: Vec<Vec<usize>>,
    /// The words in the types that implement `Deref`.
    pub with_deref: Words,
    /// The pieces of each name.
    by_name: HashMap<String, Vec<usize>>,
}

#[derive(Default)]
pub struct Links {
    pub library: usize,
    pub children: Vec<usize>,
    /// The words in the piece, outside its children.
    pub mentions: Words,
    /// Those of them in code that this host does not compile.
    pub unchecked_mentions: Words,
    /// The piece makes sense only if one piece from each of these lists stays.
    pub needs: Vec<Vec<usize>>,
}

impl Index<usize> for Graph {
    type Output = Piece;
    fn index(&self, id: usize) -> &Piece {
        &self.pieces[id]
    }
}

impl Graph {
    /// `text` holds one module for each of `libraries`.
    pub fn new(text: &str, libraries: &[Library], host: Settings) -> Result<Self> {
        let stream = tokens::lex(text)?;
        let file = syn::parse2(stream.clone())?;
        let pieces = split(&file);
        let mut links: Vec<Links> = Vec::new();
        let mut roots = Vec::new();
        for (id, piece) in pieces.iter().enumerate() {
            match piece.parent {
                Some(parent) => links[parent].children.push(id),
                None => roots.push(id),
            }
            let library = roots.len() - 1;
            links.push(Links {
                library,
                ..Links::default()
            });
        }
        let mut by_name: HashMap<String, Vec<usize>> = HashMap::new();
        for (id, piece) in pieces.iter().enumerate() {
            by_name.entry(piece.name.clone()).or_default().push(id);
        }
        let derefs = pieces.iter().filter(|piece| piece.name == "Deref");
        let mut graph = Graph {
            with_deref: derefs.flat_map(|it| it.subject.clone()).collect(),
            by_name,
            pieces,
            links,
            roots,
            uses: Vec::new(),
        };
        for (index, library) in libraries.iter().enumerate() {
            let is_used = |other: &usize| {
                let name = &libraries[*other].name;
                library.dependencies.contains(name)
            };
            let used = (0..index).filter(is_used).flat_map(|it| &graph.uses[it]);
            graph.uses.push(used.copied().chain([index]).collect());
        }
        graph.collect_mentions(stream, &disabled_code(&file, host));
        for id in graph.ids() {
            graph.links[id].needs = graph.needs(id);
        }
        Ok(graph)
    }

    pub fn ids(&self) -> Range<usize> {
        0..self.pieces.len()
    }

    /// The piece `id`, its parent, and so on.
    pub fn ancestry(&self, id: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(id), |&id| self[id].parent)
    }

    /// The innermost piece that holds the byte `at`.
    pub fn piece_at(&self, at: usize) -> Option<usize> {
        let started = self.pieces.partition_point(|piece| piece.range.start <= at);
        (self.ancestry(started.checked_sub(1)?)).find(|&id| self[id].range.contains(&at))
    }

    /// The innermost piece that holds the end of `place`.
    pub fn piece_ending(&self, place: &Range<usize>) -> Option<usize> {
        self.piece_at(place.clone().next_back()?)
    }

    /// The module around `id`. A library counts as its own.
    pub fn module_of(&self, id: usize) -> usize {
        let mut outer = self.ancestry(id).skip(1);
        (outer.find(|&it| matches!(self[it].kind, Kind::Module))).unwrap_or(id)
    }

    pub fn child_names(&self, id: usize) -> impl Iterator<Item = &String> {
        self.links[id]
            .children
            .iter()
            .map(|&child| &self[child].name)
    }

    /// The rules of the macros that `id` names.
    pub fn rules_called_by(&self, id: usize) -> impl Iterator<Item = usize> {
        let named = (self.links[id].mentions.iter()).flat_map(|word| self.named(word));
        named.filter(|&it| matches!(self[it].kind, Kind::MacroRule))
    }

    /// Whether `word` is spelt like a trait, and is no type of the libraries.
    pub fn may_be_trait(&self, word: &str) -> bool {
        word.starts_with(char::is_uppercase)
            && !["Self", "Item", "Output", "Option", "Result"].contains(&word)
            && !self
                .named(word)
                .any(|it| matches!(self[it].kind, Kind::Type))
    }

    /// The libraries' types that the `impl` or macro call `id` is about.
    pub fn types_served_by(&self, id: usize) -> impl Iterator<Item = &String> {
        let needed = self.links[id].needs.iter().flatten().map(|&it| &self[it]);
        needed
            .filter(|it| matches!(it.kind, Kind::Type))
            .map(|it| &it.name)
    }

    fn named<'a>(&'a self, name: &str) -> impl Iterator<Item = usize> + use<'a> {
        self.by_name.get(name).into_iter().flatten().copied()
    }

    /// Whether `id` implements a trait of the standard library.
    pub fn implements_standard_trait(&self, id: usize) -> bool {
        let comes_from_elsewhere = |other: usize| {
            matches!(&self[other].kind, Kind::Import { path, .. }
                if path.first().is_some_and(|root| root != "std" && root != "core"))
        };
        self.types_named(&self[id].name, id).is_empty()
            && !self.named(&self[id].name).any(comes_from_elsewhere)
    }

    fn collect_mentions(&mut self, stream: TokenStream, unchecked: &[Range<usize>]) {
        for (at, word) in tokens::words(stream) {
            let Some(id) = self.piece_at(at) else {
                continue;
            };
            let counts = match &self[id].kind {
                Kind::Module | Kind::Derive => false,
                Kind::Holder => !self[id].subject.is_empty(),
                // An import uses nothing by itself, but its alias stands for the original name.
                Kind::Import { path, .. } => path.last() == Some(&word) && word != self[id].name,
                Kind::Unnamed => true,
                _ => at != self[id].anchor,
            };
            if counts {
                if unchecked.iter().any(|range| range.contains(&at)) {
                    self.links[id].unchecked_mentions.insert(word.clone());
                }
                self.links[id].mentions.insert(word);
            }
        }
    }

    fn needs(&self, id: usize) -> Vec<Vec<usize>> {
        let piece = &self[id];
        let mut needs = match &piece.kind {
            Kind::Holder | Kind::TraitImpl { .. } => (piece.subject.iter().chain([&piece.name]))
                .map(|name| self.types_named(name, id))
                .collect(),
            Kind::ImplMember => {
                let traits = piece.parent.map(|it| self.types_named(&self[it].name, it));
                let members = (traits.iter().flatten()).flat_map(|&it| &self.links[it].children);
                vec![
                    members
                        .copied()
                        .filter(|&it| self[it].name == piece.name)
                        .collect(),
                ]
            }
            Kind::Import { path, .. } => vec![self.import_targets(path, id)],
            // A macro call serves the types and traits that it or the macro's body names.
            Kind::Unnamed => {
                let own = &self.links[id].mentions;
                let rules = self.rules_called_by(id);
                let words = rules.flat_map(|it| &self.links[it].mentions).chain(own);
                vec![words.flat_map(|name| self.types_named(name, id)).collect()]
            }
            _ => Vec::new(),
        };
        needs.retain(|choices| !choices.is_empty());
        needs
    }

    /// The items called `name` in the libraries that `user` can see.
    fn definitions(&self, name: &str, user: usize) -> impl Iterator<Item = usize> {
        let visible = &self.uses[self.links[user].library];
        self.named(name).filter(move |&id| {
            let defines = match &self[id].kind {
                Kind::Module | Kind::Type | Kind::Trait | Kind::Value | Kind::Macro => true,
                Kind::Import { path, .. } => path.last() != Some(&self[id].name) && id != user,
                _ => false,
            };
            defines && visible.contains(&self.links[id].library)
        })
    }

    /// The types and traits that `name` may mean where `user` stands.
    fn types_named(&self, name: &str, user: usize) -> Vec<usize> {
        let found = self.definitions(name, user);
        let found = found.filter(|&id| matches!(self[id].kind, Kind::Type | Kind::Trait));
        prefer(found.collect(), |id| {
            self.module_of(id) == self.module_of(user)
        })
    }

    fn import_targets(&self, path: &[String], import: usize) -> Vec<usize> {
        let is_local = |first: &String| {
            ["crate", "self", "super"].contains(&first.as_str())
                || self.definitions(first, import).next().is_some()
        };
        if !path.first().is_some_and(is_local) {
            return Vec::new();
        }
        // The last segment may be an enum's variant, which is no piece.
        let mut targets = (0..path.len()).rev().map(|index| {
            let found = self.definitions(&path[index], import).collect();
            prefer(found, |id| match path[..index].last() {
                Some(module) => *module == self[self.module_of(id)].name,
                None => self.module_of(id) == self.module_of(import),
            })
        });
        targets.find(|found| !found.is_empty()).unwrap_or_default()
    }
}

/// Those of `ids` that pass `test`, or all of them if none does.
fn prefer(mut ids: Vec<usize>, test: impl Fn(usize) -> bool) -> Vec<usize> {
    if ids.iter().any(|&id| test(id)) {
        ids.retain(|&id| test(id));
    }
    ids
}

//! How the pieces refer to each other, as far as their names tell.

use super::mentions::{Role, mentions};
use super::pieces::{Kind, Piece, split};
use super::syntax::inner_impls;
use crate::bundle::read::Library;
use crate::bundle::source::cfg::{Settings, disabled_code};
use crate::bundle::source::tokens;
use anyhow::Result;
use proc_macro2::TokenStream;
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::{Index, Range};

pub type Words = HashSet<String>;

#[derive(Serialize, Deserialize)]
pub struct Graph {
    pub pieces: Vec<Piece>,
    pub links: Vec<Links>,
    /// The module of each library.
    pub roots: Vec<usize>,
    /// For each library, those whose items it can use, itself included.
    pub uses: Vec<Vec<usize>>,
    /// The rules of the macros of each name.
    pub rules: HashMap<String, Vec<usize>>,
}

#[derive(Default, Serialize, Deserialize)]
pub struct Links {
    pub library: usize,
    pub children: Vec<usize>,
    /// The words in the piece, outside its children.
    pub mentions: Vec<String>,
    /// What each of them can refer to.
    pub roles: Vec<Role>,
    /// Those of them in code that this host does not compile.
    pub unchecked_mentions: Vec<String>,
    /// Whether it takes effect although nothing names it.
    pub acts_unnamed: bool,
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
    /// `text` holds one module for each of `libraries`. What the pieces need is left open.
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
        let mut graph = Graph {
            rules: HashMap::new(),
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
            let used = HashSet::<usize>::from_iter(used.copied().chain([index]));
            graph.uses.push(used.into_iter().collect());
        }
        for place in inner_impls(&file) {
            let holder = graph.piece_at(place.start).expect("it is in a library");
            graph.links[holder].acts_unnamed = true;
        }
        graph.collect_mentions(stream, &disabled_code(&file, host));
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

    /// Whether code in `module` may name the piece `id`.
    pub fn can_see(&self, module: usize, id: usize) -> bool {
        let Some(steps) = self[id].privacy else {
            return true;
        };
        let modules = self.ancestry(id).skip(1);
        let modules = modules.filter(|&it| matches!(self[it].kind, Kind::Module));
        let outermost = modules.take(steps.saturating_add(1)).last();
        outermost.is_none_or(|it| self[it].range.contains(&self[module].anchor))
    }

    pub fn child_names(&self, id: usize) -> impl Iterator<Item = &String> {
        self.links[id]
            .children
            .iter()
            .map(|&child| &self[child].name)
    }

    /// The macro call `id`, and the rules of all macros that it may lead to.
    pub fn expansion(&self, id: usize) -> Vec<usize> {
        let (mut parts, mut next) = (vec![id], 0);
        while let Some(&part) = parts.get(next) {
            let called = (self.links[part].mentions.iter()).filter_map(|it| self.rules.get(it));
            for &rule in called.flatten() {
                let is_visible = |owner| self.can_see(self.module_of(id), owner);
                if self[rule].parent.is_some_and(is_visible) && !parts.contains(&rule) {
                    parts.push(rule);
                }
            }
            next += 1;
        }
        parts
    }

    /// The words that the macro call `id` may expand to.
    pub fn expanded_words(&self, id: usize) -> impl Iterator<Item = &String> {
        (self.expansion(id).into_iter()).flat_map(|part| &self.links[part].mentions)
    }

    pub fn expands_to(&self, id: usize, word: &str) -> bool {
        self.expanded_words(id).any(|it| it == word)
    }

    /// Whether the `impl` `id` depends on one of the libraries' traits.
    pub fn needs_own_trait(&self, id: usize) -> bool {
        let mut needed = self.links[id].needs.iter().flatten();
        needed.any(|&it| matches!(self[it].kind, Kind::Trait))
    }

    /// The libraries' types that the `impl` or macro call `id` is about.
    pub fn types_served_by(&self, id: usize) -> impl Iterator<Item = &String> {
        let needed = self.links[id].needs.iter().flatten().map(|&it| &self[it]);
        needed
            .filter(|it| matches!(it.kind, Kind::Type))
            .map(|it| &it.name)
    }

    fn collect_mentions(&mut self, stream: TokenStream, unchecked: &[Range<usize>]) {
        let mut found = vec![BTreeMap::<String, Role>::new(); self.pieces.len()];
        for (at, word, role) in mentions(stream) {
            let Some(id) = self.piece_at(at) else {
                continue;
            };
            let counts = match &self[id].kind {
                Kind::Module | Kind::Derive => false,
                Kind::Holder => !self[id].subject.is_empty(),
                // An import uses nothing by itself, but its alias stands for the original name.
                Kind::Import { path, .. } => path.last() == Some(&word) && word != self[id].name,
                Kind::Unnamed | Kind::TraitImpl { .. } => true,
                _ => at != self[id].anchor,
            };
            if counts {
                if unchecked.iter().any(|range| range.contains(&at)) {
                    self.links[id].unchecked_mentions.push(word.clone());
                }
                *found[id].entry(word).or_default() |= role;
            }
        }
        for (links, found) in self.links.iter_mut().zip(found) {
            (links.mentions, links.roles) = found.into_iter().unzip();
        }
    }
}

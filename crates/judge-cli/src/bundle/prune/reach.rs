//! Which pieces stay: those that the solution reaches by name, less those found to be unused.

use super::graph::Graph;
use super::pieces::Kind;
use super::solution::Demands;
use std::collections::HashSet;

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    /// Stays if it is reached.
    Open,
    /// Goes even if its name is mentioned.
    Dropped,
    /// Was dropped and missed, so it stays if it is reached.
    Restored,
    /// Stays even if no name leads to it.
    Forced,
}

pub fn reach(graph: &Graph, demands: &Demands, verdicts: &[Verdict]) -> Vec<bool> {
    let mentions: HashSet<&str> = demands.mentions.iter().map(String::as_str).collect();
    let mut search = Search {
        graph,
        live: vec![false; verdicts.len()],
        unchecked: (demands.unchecked_mentions.iter().map(String::as_str)).collect(),
        seen: vec![mentions; graph.roots.len()],
        modules_with_unchecked: HashSet::new(),
    };
    loop {
        let mut grew = false;
        for id in graph.ids() {
            let verdict = match verdicts[id] {
                Verdict::Dropped if search.may_be_cloned(id) => Verdict::Open,
                verdict => verdict,
            };
            let stays = !search.live[id]
                && match verdict {
                    Verdict::Forced => true,
                    Verdict::Dropped => search.is_beyond_checking(id) && search.is_reached(id),
                    Verdict::Open | Verdict::Restored => search.is_reached(id),
                };
            if stays {
                search.keep(id, verdict == Verdict::Dropped);
                grew = true;
            }
            grew |= search.pass_on_doubt(id);
        }
        if !grew {
            return search.live;
        }
    }
}

struct Search<'a> {
    graph: &'a Graph,
    live: Vec<bool>,
    /// For each library, the words in the live code that can use it.
    seen: Vec<HashSet<&'a str>>,
    /// The words in live code that only another target compiles.
    unchecked: HashSet<&'a str>,
    modules_with_unchecked: HashSet<usize>,
}

impl Search<'_> {
    fn keep(&mut self, id: usize, for_other_targets: bool) {
        let graph = self.graph;
        for id in graph.ancestry(id) {
            if std::mem::replace(&mut self.live[id], true) {
                break;
            }
            let links = &graph.links[id];
            for &library in &graph.uses[links.library] {
                self.seen[library].extend(links.mentions.iter().map(String::as_str));
            }
            let unchecked = match for_other_targets {
                true => &links.mentions,
                false => &links.unchecked_mentions,
            };
            if !unchecked.is_empty() {
                self.unchecked.extend(unchecked.iter().map(String::as_str));
                self.modules_with_unchecked.insert(graph.module_of(id));
            }
        }
    }

    /// A macro or an alias that unchecked code names stands for the words in it. Says whether
    /// any of them is new.
    fn pass_on_doubt(&mut self, id: usize) -> bool {
        let (piece, known) = (&self.graph[id], self.unchecked.len());
        if self.live[id]
            && matches!(piece.kind, Kind::MacroRule | Kind::Import { .. })
            && self.unchecked.contains(piece.name.as_str())
        {
            let mentions = self.graph.links[id].mentions.iter();
            self.unchecked.extend(mentions.map(String::as_str));
        }
        self.unchecked.len() > known
    }

    fn is_reached(&self, id: usize) -> bool {
        let (graph, piece) = (self.graph, &self.graph[id]);
        let is_seen = |name: &String| self.seen[graph.links[id].library].contains(name.as_str());
        let parent = piece.parent.unwrap_or(id);
        match &piece.kind {
            Kind::Module | Kind::Holder => false,
            Kind::Type | Kind::Value | Kind::Macro => is_seen(&piece.name),
            // A call names the method, and not its trait.
            Kind::Trait => is_seen(&piece.name) || graph.child_names(id).any(is_seen),
            Kind::Member => match graph[parent].kind {
                Kind::Trait => is_seen(&piece.name) && self.live[parent],
                _ => is_seen(&piece.name) && self.has_needs(parent),
            },
            Kind::MacroRule | Kind::ImplMember => self.live[parent] && self.has_needs(id),
            Kind::Derive => graph[parent].parent.is_some_and(|owner| self.live[owner]),
            Kind::Unnamed if matches!(graph[parent].kind, Kind::Holder) => self.has_needs(parent),
            Kind::TraitImpl { .. } | Kind::Unnamed => match graph.links[id].needs.is_empty() {
                true => self.live[parent],
                false => self.has_needs(id),
            },
            Kind::Import { path, is_public } => {
                let is_glob = piece.name == "*";
                let is_alias = path.last() != Some(&piece.name);
                let is_used = is_seen(&piece.name);
                let in_scope = self.live[graph.module_of(id)] || *is_public && (is_used || is_glob);
                in_scope && (self.has_needs(id) || is_alias && is_used)
            }
        }
    }

    fn has_needs(&self, id: usize) -> bool {
        let mut needs = self.graph.links[id].needs.iter();
        needs.all(|choices| choices.iter().any(|&it| self.live[it]))
    }

    /// Without `Clone`, `.clone()` still compiles: it copies the reference.
    fn may_be_cloned(&self, id: usize) -> bool {
        let seen = &self.seen[self.graph.links[id].library];
        self.graph[id].name == "Clone" && (seen.contains("clone") || seen.contains("to_owned"))
    }

    /// Whether the piece may be in use although the bundle compiles here without it.
    fn is_beyond_checking(&self, id: usize) -> bool {
        let (graph, piece) = (self.graph, &self.graph[id]);
        let is_unchecked = |name: &String| self.unchecked.contains(name.as_str());
        is_unchecked(&piece.name)
            || match piece.kind {
                // It may be a trait, which is used without being named.
                Kind::Import {
                    is_public: false, ..
                } => self.modules_with_unchecked.contains(&graph.module_of(id)),
                Kind::Trait => graph.child_names(id).any(is_unchecked),
                Kind::TraitImpl { .. } | Kind::Derive => {
                    graph.child_names(id).any(is_unchecked)
                        || piece.subject.first().is_some_and(is_unchecked)
                }
                Kind::Unnamed => graph.types_served_by(id).any(is_unchecked),
                _ => false,
            }
    }
}

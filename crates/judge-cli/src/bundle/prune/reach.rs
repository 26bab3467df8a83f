//! Which pieces stay: those that the solution reaches by name, less those found to be unused.

use super::graph::Graph;
use super::mentions::{ANY, ITEM, LOCAL, MEMBER, Role};
use super::pieces::{Kind, Piece};
use super::solution::Demands;
use std::collections::{HashMap, HashSet};

#[derive(Clone, Copy, PartialEq)]
pub enum Verdict {
    /// Stays if it is reached.
    Open,
    /// Goes even if its name is mentioned.
    Dropped,
    /// Stays only if its own name is mentioned.
    IfNamed,
    /// Was dropped and missed, so it stays if it is reached.
    Restored,
    /// An `impl` that was dropped, and missed by this piece. It goes again with that.
    RestoredFor(usize),
    /// Stays even if no name leads to it.
    Forced,
}

impl Verdict {
    /// Whether it keeps out a piece that is reached, where the `live` ones stay.
    pub fn excludes(self, live: &[bool]) -> bool {
        self == Verdict::Dropped || matches!(self, Verdict::RestoredFor(user) if !live[user])
    }
}

pub fn reach(graph: &Graph, demands: &Demands, verdicts: &[Verdict]) -> Vec<bool> {
    let role = |word| {
        if demands.own_functions.contains(word) {
            MEMBER
        } else {
            ANY
        }
    };
    let of_solution =
        (demands.mentions.iter()).map(|it| (it.as_str(), vec![(User::Solution, role(it))]));
    let mut search = Search {
        graph,
        verdicts,
        live: vec![false; verdicts.len()],
        unchecked: (demands.unchecked_mentions.iter().map(String::as_str)).collect(),
        seen: of_solution.collect(),
        followed: vec![false; verdicts.len()],
        modules_with_unchecked: HashSet::new(),
    };
    loop {
        let mut grew = false;
        for id in graph.ids() {
            let is_dropped = verdicts[id].excludes(&search.live) && !search.may_be_cloned(id);
            let stays = !search.live[id]
                && match verdicts[id] {
                    Verdict::Forced => true,
                    Verdict::IfNamed => search.is_named(id),
                    _ => (!is_dropped || search.is_beyond_checking(id)) && search.is_reached(id),
                };
            if stays {
                search.keep(id, is_dropped);
                grew = true;
            }
            grew |= search.live[id] && (search.pass_on_doubt(id) | search.follow(id));
        }
        if !grew {
            return search.live;
        }
    }
}

/// Where a word is looked up.
#[derive(Clone, Copy, PartialEq)]
enum User {
    Solution,
    Module(usize),
    /// Wherever the macro that holds it is called.
    Macro,
}

struct Search<'a> {
    graph: &'a Graph,
    verdicts: &'a [Verdict],
    live: Vec<bool>,
    /// The words in live code.
    seen: HashMap<&'a str, Vec<(User, Role)>>,
    /// The imports whose paths count as seen.
    followed: Vec<bool>,
    /// The words in live code that only another target compiles.
    unchecked: HashSet<&'a str>,
    modules_with_unchecked: HashSet<usize>,
}

impl<'a> Search<'a> {
    fn note(&mut self, word: &'a str, user: User, role: Role) {
        let users = self.seen.entry(word).or_default();
        if users.last() != Some(&(user, role)) {
            users.push((user, role));
        }
    }

    /// Whether `name` stands in live code where it can mean the piece `id`, as one of `role`.
    fn is_seen(&self, name: &str, id: usize, role: Role) -> bool {
        let graph = self.graph;
        let means_it = |&(user, given): &(User, Role)| match user {
            User::Solution => given & role != 0 && graph[id].privacy.is_none(),
            User::Macro => true,
            User::Module(module) if given & role & !LOCAL == 0 => {
                given & role != 0 && module == graph.module_of(id)
            }
            User::Module(module) => {
                graph.uses[graph.links[module].library].contains(&graph.links[id].library)
                    && graph.can_see(module, id)
            }
        };
        (self.seen.get(name)).is_some_and(|users| users.iter().any(means_it))
    }

    fn is_named(&self, id: usize) -> bool {
        self.is_seen(&self.graph[id].name, id, LOCAL | ITEM)
    }

    fn keep(&mut self, id: usize, for_other_targets: bool) {
        let graph = self.graph;
        for id in graph.ancestry(id) {
            if std::mem::replace(&mut self.live[id], true) {
                break;
            }
            let links = &graph.links[id];
            let user = match graph[id].kind {
                Kind::MacroRule => User::Macro,
                _ => User::Module(graph.module_of(id)),
            };
            for (word, &role) in links.mentions.iter().zip(&links.roles) {
                self.note(word, user, role);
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

    /// An import that may be in use names what is on its path. Says whether that is new.
    fn follow(&mut self, id: usize) -> bool {
        let graph = self.graph;
        let Kind::Import { path } = &graph[id].kind else {
            return false;
        };
        if self.followed[id]
            || graph[id].name != "*" && !self.is_named(id) && !self.is_passed_on(id)
        {
            return false;
        }
        self.followed[id] = true;
        for segment in path.iter().filter(|_| !graph.links[id].needs.is_empty()) {
            self.note(
                segment.trim_start_matches("r#"),
                User::Module(graph.module_of(id)),
                LOCAL | ITEM,
            );
        }
        for target in Vec::from_iter(self.undropped_targets(id)) {
            if matches!(graph[target].kind, Kind::Module) {
                self.keep(target, false);
            }
        }
        true
    }

    /// Whether `import` takes something that a module only passes on from another crate.
    fn is_passed_on(&self, import: usize) -> bool {
        let is_other_module = |it: usize| {
            matches!(self.graph[it].kind, Kind::Module)
                && self.graph[it].name != self.graph[import].name
        };
        self.undropped_targets(import).any(is_other_module)
    }

    fn undropped_targets(&self, import: usize) -> impl Iterator<Item = usize> {
        let targets = self.graph.links[import].needs.iter().flatten().copied();
        targets.filter(|&it| self.verdicts[it] != Verdict::Dropped)
    }

    /// A macro or an alias that unchecked code names stands for the words in it. Says whether
    /// any of them is new.
    fn pass_on_doubt(&mut self, id: usize) -> bool {
        let (piece, known) = (&self.graph[id], self.unchecked.len());
        if matches!(piece.kind, Kind::MacroRule | Kind::Import { .. })
            && self.unchecked.contains(piece.name.as_str())
        {
            let mentions = self.graph.links[id].mentions.iter();
            self.unchecked.extend(mentions.map(String::as_str));
        }
        self.unchecked.len() > known
    }

    fn is_reached(&self, id: usize) -> bool {
        let (graph, piece) = (self.graph, &self.graph[id]);
        let is_called = |name: &String| self.is_seen(name, id, MEMBER);
        let parent = piece.parent.unwrap_or(id);
        match &piece.kind {
            _ if graph.links[id].acts_unnamed => self.live[graph.roots[graph.links[id].library]],
            Kind::Module | Kind::Holder => false,
            Kind::Type | Kind::Alias | Kind::Value | Kind::Macro => self.is_named(id),
            // A call names the method, and not its trait.
            Kind::Trait => {
                let mut members = graph.links[id].children.iter().map(|&it| &graph[it]);
                self.is_named(id)
                    || members.any(|it| is_called(&it.name) || it.defines.iter().any(is_called))
            }
            Kind::Member => match graph[parent].kind {
                Kind::Trait => self.live[parent] && is_called(&piece.name),
                _ => self.has_needs(parent) && is_called(&piece.name),
            },
            Kind::MacroRule | Kind::ImplMember => self.live[parent] && self.has_needs(id),
            Kind::Derive => graph[parent].parent.is_some_and(|owner| self.live[owner]),
            Kind::Unnamed => match graph[parent].kind {
                Kind::Holder => self.has_needs(parent),
                Kind::Trait => self.live[parent],
                _ if piece
                    .defines
                    .iter()
                    .any(|it| self.is_seen(it, id, LOCAL | ITEM)) =>
                {
                    true
                }
                _ if !graph.links[id].needs.is_empty() => self.has_needs(id),
                _ => piece.defines.is_empty() && self.live[parent],
            },
            Kind::TraitImpl { .. } => self.has_needs(id),
            Kind::Import { .. } => {
                let is_public = piece.privacy != Some(0);
                let module = graph.module_of(id);
                let is_foreign = graph.links[id].needs.is_empty();
                let in_scope =
                    self.live[module] && (is_public || !is_foreign || self.has_code(module));
                let has_source =
                    || self.has_needs(id) || self.undropped_targets(id).next().is_some();
                let has_own_target = |test: fn(&Kind) -> bool| {
                    let mut targets = graph.links[id].needs.iter().flatten();
                    targets.any(|&it| self.live[it] && test(&graph[it].kind))
                };
                match piece.name == "*" {
                    true => in_scope && has_source() || is_public && has_own_target(|_| true),
                    false if self.is_named(id) => (self.live[module] || is_public) && has_source(),
                    // It may be a trait, which is used without being named.
                    false if in_scope => self.has_needs(id) || self.is_passed_on(id),
                    false => is_public && has_own_target(|it| matches!(it, Kind::Trait)),
                }
            }
        }
    }

    /// Whether anything but imports is left of `module`.
    fn has_code(&self, module: usize) -> bool {
        let mut children = self.graph.links[module].children.iter();
        children.any(|&it| match &self.graph[it] {
            Piece {
                kind: Kind::Import { .. } | Kind::Holder,
                subject,
                ..
            } if subject.is_empty() => false,
            _ => self.live[it],
        })
    }

    fn has_needs(&self, id: usize) -> bool {
        let mut needs = self.graph.links[id].needs.iter();
        needs.all(|choices| choices.iter().any(|&it| self.live[it]))
    }

    /// Without `Clone`, `.clone()` still compiles on any target: it copies the reference.
    fn may_be_cloned(&self, id: usize) -> bool {
        self.graph[id].name == "Clone"
            && ["clone", "to_owned"]
                .iter()
                .any(|it| self.seen.contains_key(it))
    }

    /// Whether the piece may be in use although the bundle compiles here without it.
    fn is_beyond_checking(&self, id: usize) -> bool {
        let (graph, piece) = (self.graph, &self.graph[id]);
        let is_unchecked = |name: &String| self.unchecked.contains(name.as_str());
        is_unchecked(&piece.name)
            || match piece.kind {
                // It may be a trait, which is used without being named.
                Kind::Import { .. } if piece.privacy == Some(0) => {
                    self.modules_with_unchecked.contains(&graph.module_of(id))
                }
                Kind::Trait => graph.child_names(id).any(is_unchecked),
                Kind::TraitImpl { .. } | Kind::Derive => {
                    graph.child_names(id).any(is_unchecked)
                        || piece.subject.first().is_some_and(is_unchecked)
                }
                Kind::Unnamed => {
                    (graph.types_served_by(id).chain(&piece.defines)).any(is_unchecked)
                }
                _ => false,
            }
    }
}

//! Works out what each piece depends on, from names alone. Where a name could mean several things,
//! the answer is the one that keeps more code.

use super::graph::{Graph, Words};
use super::mentions::{ANY, ITEM, LOCAL, MEMBER};
use super::pieces::Kind;
use super::syntax::is_built_in_word;
use std::collections::HashMap;

/// What a module can name without importing it.
const PRELUDE: &str = "AsMut AsRef Box Clone Copy Default DoubleEndedIterator Drop Eq \
    ExactSizeIterator Extend From FromIterator Into IntoIterator Iterator Option Ord PartialEq \
    PartialOrd Result Send String Sync ToOwned ToString TryFrom TryInto Vec";

/// The attributes by which the linker, and no name, puts an item to use.
const FOR_THE_LINKER: [&str; 4] = [
    "global_allocator",
    "no_mangle",
    "export_name",
    "link_section",
];

pub fn link(graph: &mut Graph) {
    for id in graph.ids() {
        if matches!(graph[id].kind, Kind::MacroRule) {
            let name = graph[id].name.clone();
            graph.rules.entry(name).or_default().push(id);
        }
    }
    // An import takes a macro out of its textual scope.
    for id in graph.ids() {
        let Kind::Import { path } = &graph[id].kind else {
            continue;
        };
        let rules = path.last().and_then(|name| graph.rules.get(name));
        let macros = rules
            .into_iter()
            .flatten()
            .flat_map(|&rule| graph[rule].parent);
        for owner in Vec::from_iter(macros.filter(|&it| graph.can_see(graph.module_of(id), it))) {
            graph.pieces[owner].privacy = None;
        }
    }
    for id in graph.ids() {
        if matches!(graph[id].kind, Kind::Unnamed) {
            let defines = defined_by_call(graph, id);
            graph.pieces[id].defines = defines;
        }
        graph.links[id].acts_unnamed |= FOR_THE_LINKER.iter().any(|word| match graph[id].kind {
            Kind::Unnamed => graph.expands_to(id, word),
            Kind::Value | Kind::Member => graph.links[id].mentions.iter().any(|it| it == word),
            _ => false,
        });
    }
    widen_roles(graph);
    let mut names = Names {
        graph,
        by_name: HashMap::new(),
    };
    for id in graph.ids() {
        let of_call =
            (graph[id].defines.iter()).filter(|_| matches!(graph[id].kind, Kind::Unnamed));
        for name in of_call.chain([&graph[id].name]) {
            names.by_name.entry(name).or_default().push(id);
        }
    }
    let needs = Vec::from_iter(graph.ids().map(|id| names.needs(id)));
    for ((links, piece), needs) in graph.links.iter_mut().zip(&graph.pieces).zip(needs) {
        // Whichever trait it is for has to keep that member.
        if matches!(piece.kind, Kind::ImplMember) && needs.is_empty() {
            links.mentions.push(piece.name.clone());
            links.roles.push(MEMBER);
        }
        links.needs = needs;
    }
}

/// A macro may put a word anywhere, and an import in a function or a glob may bring in any item.
fn widen_roles(graph: &mut Graph) {
    let imports_all = |&id: &usize| match &graph[id].kind {
        Kind::Import { path } => graph[id].name == "*" && path.first().is_none_or(|it| it != "std"),
        Kind::Unnamed => graph.expands_to(id, "use"),
        _ => false,
    };
    let open = Vec::from_iter(
        graph
            .ids()
            .filter(imports_all)
            .map(|id| graph.module_of(id)),
    );
    for id in graph.ids() {
        let is_loose = |word: &String| word == "use" || graph.rules.contains_key(word);
        let is_loose = matches!(
            graph[id].kind,
            Kind::Unnamed | Kind::MacroRule | Kind::Import { .. }
        ) || graph.links[id].mentions.iter().any(is_loose);
        let is_open = open.contains(&graph.module_of(id));
        for role in &mut graph.links[id].roles {
            if is_loose {
                *role = ANY;
            } else if is_open && *role & LOCAL != 0 {
                *role |= ITEM;
            }
        }
    }
}

/// A rule that defines a `$name` may take it from any word of the call.
fn defined_by_call(graph: &Graph, call: usize) -> Vec<String> {
    let parts = graph.expansion(call);
    let mut names = Words::from_iter(parts.iter().flat_map(|&id| graph[id].defines.clone()));
    if names.remove("$") {
        let is_name = |word: &&String| !graph.rules.contains_key(*word) && !is_built_in_word(word);
        let callers = parts.iter().filter(|&&id| {
            id == call
                || parts.len() > 1 && {
                    let mut words = graph.links[id].mentions.iter();
                    words.any(|it| *it != graph[id].name && graph.rules.contains_key(it))
                }
        });
        let words = callers.flat_map(|&id| &graph.links[id].mentions);
        names.extend(words.filter(is_name).cloned());
    }
    names.into_iter().collect()
}

struct Names<'a> {
    graph: &'a Graph,
    by_name: HashMap<&'a str, Vec<usize>>,
}

impl Names<'_> {
    fn needs(&self, id: usize) -> Vec<Vec<usize>> {
        let (graph, piece) = (self.graph, &self.graph[id]);
        let mut needs = match &piece.kind {
            Kind::Holder | Kind::TraitImpl { .. } => {
                let certain = piece.header.iter().map(|name| self.certain(name, id));
                let certain = Vec::from_iter(certain.filter(|it| !it.is_empty()));
                match certain.is_empty() && !piece.subject.is_empty() {
                    // Something in the header of every `impl` is its own crate's.
                    true => vec![self.possible(&[id], id)],
                    false => certain,
                }
            }
            Kind::ImplMember => {
                let name = piece.parent.map_or("", |it| &graph[it].name);
                let is_named = piece
                    .parent
                    .is_some_and(|it| graph[it].header.contains(&graph[it].name));
                let traits = self.certain(name, id).into_iter().filter(|_| is_named);
                let members = traits.flat_map(|it| &graph.links[it].children).copied();
                vec![members.filter(|&it| graph[it].name == piece.name).collect()]
            }
            Kind::Import { path, .. } => vec![self.import_targets(path, id)],
            Kind::Unnamed if graph.expands_to(id, "impl") => {
                vec![self.possible(&graph.expansion(id), id)]
            }
            _ => Vec::new(),
        };
        needs.retain(|choices| !choices.is_empty());
        needs
    }

    /// The pieces called `name` in the libraries that `user` can see.
    fn visible(&self, name: &str, user: usize) -> impl Iterator<Item = usize> {
        let graph = self.graph;
        let libraries = &graph.uses[graph.links[user].library];
        let named = self.by_name.get(name).into_iter().flatten().copied();
        named.filter(move |&id| id != user && libraries.contains(&graph.links[id].library))
    }

    fn definitions(&self, name: &str, user: usize) -> impl Iterator<Item = usize> {
        self.visible(name, user).filter(|&id| {
            let kind = &self.graph[id].kind;
            self.is_alias(id)
                || matches!(kind, Kind::Module | Kind::Value | Kind::Macro)
                || self.is_type(id)
        })
    }

    /// Whether `id` is a type or a trait, or a macro call that may define one.
    fn is_type(&self, id: usize) -> bool {
        matches!(
            self.graph[id].kind,
            Kind::Type | Kind::Trait | Kind::Unnamed
        )
    }

    fn is_alias(&self, id: usize) -> bool {
        let piece = &self.graph[id];
        match &piece.kind {
            Kind::Import { path, .. } => path.last() != Some(&piece.name),
            kind => matches!(kind, Kind::Alias),
        }
    }

    /// The types and traits of which `name` means one where `user` stands. Empty if it may mean
    /// something else.
    fn certain(&self, name: &str, user: usize) -> Vec<usize> {
        let graph = self.graph;
        let is_here = |&id: &usize| graph.module_of(id) == graph.module_of(user);
        let types = Vec::from_iter(self.visible(name, user).filter(|&id| self.is_type(id)));
        let is_written_here = |id: &usize| is_here(id) && !matches!(graph[*id].kind, Kind::Unnamed);
        if types.is_empty() || types.iter().any(is_written_here) {
            return types.into_iter().filter(is_written_here).collect();
        }
        // The import of that name in this module, or else every way in which it could get here.
        let mut ways = Vec::from_iter(self.visible(name, user));
        let is_imported =
            |id: &usize| is_here(id) && matches!(graph[*id].kind, Kind::Import { .. });
        let is_open = !ways.iter().any(is_imported);
        ways.extend(self.visible("*", user).filter(|_| is_open));
        let is_doubtful = |id: usize| match &graph[id].kind {
            Kind::Import { path } => {
                let can_reach = graph.can_see(graph.module_of(user), id);
                let is_renamed = graph[id].name != "*" && self.is_alias(id);
                can_reach && (is_renamed || !self.is_local(path, id))
            }
            _ => self.is_alias(id),
        };
        let is_in_prelude = is_open && PRELUDE.split(' ').any(|it| it == name);
        match is_in_prelude || ways.into_iter().any(is_doubtful) {
            true => Vec::new(),
            false => types,
        }
    }

    /// All types and traits that the words in `parts` may mean, through any alias.
    fn possible(&self, parts: &[usize], user: usize) -> Vec<usize> {
        let (mut sources, mut found) = (parts.to_vec(), Vec::new());
        let mut next = 0;
        while let Some(&source) = sources.get(next) {
            for word in &self.graph.links[source].mentions {
                for id in self.visible(word, user) {
                    if self.is_type(id) {
                        found.push(id);
                    } else if self.is_alias(id) && !sources.contains(&id) {
                        sources.push(id);
                    }
                }
            }
            next += 1;
        }
        found.sort_unstable();
        found.dedup();
        found
    }

    fn is_local(&self, path: &[String], import: usize) -> bool {
        path.first().is_some_and(|first| match first.as_str() {
            "crate" | "self" | "super" => true,
            "std" | "core" => false,
            _ => self.definitions(first, import).next().is_some(),
        })
    }

    fn import_targets(&self, path: &[String], import: usize) -> Vec<usize> {
        let graph = self.graph;
        if !self.is_local(path, import) {
            return Vec::new();
        }
        // The last segment may be an enum's variant, which is no piece.
        let mut targets = (0..path.len()).rev().map(|index| {
            let mut found = Vec::from_iter(self.definitions(&path[index], import));
            let fits = |&id: &usize| match path[..index].last() {
                Some(module) => *module == graph[graph.module_of(id)].name,
                None => graph.module_of(id) == graph.module_of(import),
            };
            if found.iter().any(fits) {
                found.retain(fits);
            }
            found
        });
        targets.find(|found| !found.is_empty()).unwrap_or_default()
    }
}

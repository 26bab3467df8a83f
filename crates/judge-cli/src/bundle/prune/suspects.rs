//! Which pieces are worth trying to drop.

use super::graph::Graph;
use super::pieces::Kind;
use crate::bundle::compiler::Message;

/// The pieces that the compiler calls unused.
pub fn reported(graph: &Graph, warnings: &[Message]) -> Vec<usize> {
    let mut found = Vec::new();
    for warning in warnings {
        let is_meant = |id: &usize| {
            matches!(
                (warning.code.as_str(), &graph[*id].kind),
                (
                    "dead_code",
                    Kind::Type | Kind::Trait | Kind::Value | Kind::Member
                ) | ("unused_imports", Kind::Import { .. })
                    | ("unused_macros", Kind::Macro)
                    | ("unused_macro_rules", Kind::MacroRule)
            )
        };
        for place in &warning.places {
            let piece = graph.piece_ending(&place.range).filter(is_meant);
            found.extend(piece.filter(|&id| place.range.contains(&graph[id].anchor)));
        }
    }
    found.retain(|&id| !is_implemented_by_macro(graph, id));
    found
}

/// Such a member has to stay in its trait, as a macro's output cannot be cut.
fn is_implemented_by_macro(graph: &Graph, id: usize) -> bool {
    let owner = graph[id].parent.map(|parent| &graph[parent]);
    owner.is_some_and(|owner| {
        matches!(owner.kind, Kind::Trait)
            && graph.ids().any(|rule| {
                let mentions = &graph.links[rule].mentions;
                matches!(graph[rule].kind, Kind::MacroRule)
                    && mentions.contains("impl")
                    && mentions.contains(&owner.name)
                    && mentions.contains(&graph[id].name)
            })
    })
}

/// The `impl`s of standard traits and the derives, whose absence shows as a compile error if it
/// matters at all.
pub fn standard_impls(graph: &Graph) -> Vec<usize> {
    let is_candidate = |&id: &usize| match graph[id].kind {
        Kind::TraitImpl { is_blanket, .. } => is_blanket || graph.implements_standard_trait(id),
        // Plain data is cheap to keep, and each missed derive costs a run of the compiler.
        Kind::Derive => {
            let mut list = (graph[id].parent.into_iter()).flat_map(|it| graph.child_names(it));
            graph[id].name == "Debug" || !list.any(|it| it == "Copy" || it == "PartialOrd")
        }
        _ => false,
    };
    let is_missed_loudly = |&id: &usize| {
        graph[id].name != "Drop"
            && !graph[id]
                .subject
                .first()
                .is_some_and(|it| derefs(graph, it))
    };
    (graph.ids().filter(is_candidate).filter(is_missed_loudly)).collect()
}

/// The `impl`s of the libraries' own traits, and the macro calls that write `impl`s, as far as
/// their absence shows too.
pub fn other_impls(graph: &Graph) -> Vec<usize> {
    let changes_meaning = |word: &String| KEPT_FOR.contains(&word.as_str()) || derefs(graph, word);
    let is_candidate = |&id: &usize| match graph[id].kind {
        // An `impl` without members may be there for an older compiler.
        Kind::TraitImpl { is_catch_all, .. } => {
            !is_catch_all
                && !graph.implements_standard_trait(id)
                && !graph.links[id].children.is_empty()
                && !graph[id].subject.first().is_some_and(changes_meaning)
        }
        Kind::Unnamed => {
            let arguments = &graph.links[id].mentions;
            let in_rules = graph
                .rules_called_by(id)
                .flat_map(|it| &graph.links[it].mentions);
            let words = Vec::from_iter(arguments.iter().chain(in_rules));
            let has = |word: &&str| words.iter().any(|it| it == word);
            let is_for_own_type = graph.types_served_by(id).next().is_some();
            ["impl", "for"].iter().all(has)
                && !SILENT.iter().any(has)
                && !words.iter().any(|it| derefs(graph, it))
                && (is_for_own_type || !arguments.iter().any(changes_meaning))
        }
        _ => false,
    };
    graph.ids().filter(is_candidate).collect()
}

/// The type of a literal is inferred from the `impl`s that there are, and a call on a pointer
/// falls through to what it points to.
const KEPT_FOR: [&str; 16] = [
    "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize", "Box",
    "Rc", "Arc", "Pin",
];

/// The traits whose `impl`s can be missing without an error.
const SILENT: [&str; 3] = ["Clone", "Deref", "Drop"];

/// Through `Deref`, a call would silently reach the target's method of the same name.
fn derefs(graph: &Graph, type_name: &String) -> bool {
    graph.with_deref.contains(type_name)
}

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

/// The `impl`s and derives whose absence shows as a compile error if it matters at all.
pub fn optional_impls(graph: &Graph) -> impl Iterator<Item = usize> {
    graph.ids().filter(|&id| {
        let piece = &graph[id];
        let is_candidate = match piece.kind {
            Kind::TraitImpl { is_blanket } => is_blanket || graph.implements_standard_trait(id),
            // Plain data is cheap to keep, and each missed derive costs a run of the compiler.
            Kind::Derive => {
                let mut list = piece
                    .parent
                    .into_iter()
                    .flat_map(|it| graph.child_names(it));
                piece.name == "Debug" || !list.any(|it| it == "Copy" || it == "PartialOrd")
            }
            _ => false,
        };
        // Through `Deref`, a call would silently reach the target's method of the same name.
        let derefs = || {
            (graph.pieces.iter()).any(|other| {
                other.name == "Deref"
                    && other
                        .subject
                        .iter()
                        .any(|it| piece.subject.first() == Some(it))
            })
        };
        is_candidate && piece.name != "Drop" && !derefs()
    })
}

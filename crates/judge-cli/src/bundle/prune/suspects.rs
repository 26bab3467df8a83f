//! Which pieces are worth trying to drop.

use super::graph::{Graph, Words};
use super::pieces::Kind;
use crate::bundle::compiler::Message;
use crate::bundle::source::tokens::identifiers;

/// The pieces that the compiler calls unused.
pub fn reported(graph: &Graph, warnings: &[Message]) -> Vec<usize> {
    let mut found = Vec::new();
    for warning in warnings {
        let is_meant = |id: &usize| {
            matches!(
                (warning.code.as_str(), &graph[*id].kind),
                (
                    "dead_code",
                    Kind::Type | Kind::Alias | Kind::Trait | Kind::Value | Kind::Member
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
    found.retain(|&id| !graph.links[id].acts_unnamed && !is_implemented_by_macro(graph, id));
    found
}

/// Such a member has to stay in its trait, as a macro's output cannot be cut.
fn is_implemented_by_macro(graph: &Graph, id: usize) -> bool {
    let owner = graph[id].parent.map(|parent| &graph[parent]);
    owner.is_some_and(|owner| {
        matches!(owner.kind, Kind::Trait)
            && graph.rules.values().flatten().any(|&rule| {
                let mentions = &graph.links[rule].mentions;
                mentions.iter().any(|it| it == "impl")
                    && mentions.contains(&owner.name)
                    && mentions.contains(&graph[id].name)
            })
    })
}

/// The names of the types that the solution collects into. Its part of `mir` ends where the use of
/// `main` begins.
pub fn collected_types(mir: &str) -> Words {
    let solution = mir.split("\nconst _: ()").next().unwrap_or("");
    let calls = solution.split("::collect::<").skip(1);
    let types = calls
        .flat_map(|it| it.split(['<', '>']).next())
        .flat_map(identifiers);
    types.map(String::from).collect()
}

/// Whether `id` is an `impl`, a derive or a macro call that writes `impl`s, and may be unused.
/// Each wrong guess costs a run of the compiler, so what is short or mostly needed is left out.
pub fn is_doubtful_impl(graph: &Graph, id: usize, collected: &Words) -> bool {
    let (piece, links) = (&graph[id], &graph.links[id]);
    let is_for_own_type = graph.types_served_by(id).next().is_some();
    let is_private = |&it: &usize| graph[it].privacy.is_some();
    let is_integer = |word: &str| ["i32", "u32", "i64", "u64", "usize"].contains(&word);
    // No code names a destructor, so its loss need not show. Its trait may have any name.
    let is_destructor =
        || graph.child_names(id).any(|it| it == "drop") || graph.expands_to(id, "drop");
    match piece.kind {
        Kind::TraitImpl { .. } | Kind::Unnamed if links.acts_unnamed || is_destructor() => false,
        // An `impl` without members may be there for an older compiler.
        Kind::TraitImpl {
            is_catch_all,
            is_for_reference,
        } if graph.needs_own_trait(id) => {
            (is_for_reference || !is_catch_all) && !is_for_own_type && !links.children.is_empty()
        }
        Kind::TraitImpl { .. } if ["FromIterator", "Extend"].contains(&piece.name.as_str()) => {
            !graph.types_served_by(id).any(|it| collected.contains(it))
        }
        Kind::TraitImpl { .. } if ["Clone", "Debug"].contains(&piece.name.as_str()) => true,
        Kind::TraitImpl { .. } => !links.needs.iter().any(|it| it.iter().all(is_private)),
        Kind::Derive if piece.name == "Default" => !graph.ancestry(id).any(|it| is_private(&it)),
        Kind::Derive => {
            let mut list = (piece.parent.into_iter()).flat_map(|it| graph.child_names(it));
            piece.name == "Debug" || !list.any(|it| it == "Copy" || it == "PartialOrd")
        }
        Kind::Unnamed => {
            ["impl", "for"].iter().all(|it| graph.expands_to(id, it))
                && (is_for_own_type || !links.mentions.iter().any(|it| is_integer(it)))
        }
        _ => false,
    }
}

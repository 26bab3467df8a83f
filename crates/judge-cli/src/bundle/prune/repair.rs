//! Reads the errors of a trial that cut too much, and takes back the cuts that they point to.
//! An error's code says what kind of thing is missing, and the source at its span says which.

use super::graph::Graph;
use super::pieces::Kind;
use super::reach::Verdict;
use crate::bundle::compiler::Message;
use crate::bundle::source::tokens::identifiers;

const UNRESOLVED_IMPORT: &str = "E0432";
const INCOMPLETE_IMPL: &str = "E0046";
/// The span is the method's name. What is missing is the method, its trait or an `impl`.
const NO_METHOD: &str = "E0599";
/// The span is a name that means nothing, or the wrong kind of thing. A macro's has no code.
const UNRESOLVED_NAME: [&str; 15] = [
    "", "E0404", "E0405", "E0407", "E0412", "E0422", "E0423", "E0425", "E0432", "E0433", "E0438",
    "E0531", "E0532", "E0574", "E0576",
];

/// Changes some verdicts, or returns `false` if the errors point to no piece.
pub fn repair(graph: &Graph, live: &[bool], errors: &[Message], verdicts: &mut [Verdict]) -> bool {
    let before = verdicts.to_vec();
    let (dropped, unreached): (Vec<usize>, _) = (graph.ids())
        .filter(|&id| !live[id])
        .partition(|&id| before[id] == Verdict::Dropped);
    for error in errors {
        // An import of something that has gone is more likely unused than the thing is needed.
        let strays: Vec<usize> = pieces_at(graph, error)
            .filter(|&id| matches!(graph[id].kind, Kind::Import { .. }))
            .filter(|&id| error.code == UNRESOLVED_IMPORT && before[id] == Verdict::Open)
            .collect();
        match strays.is_empty() {
            true => set(
                verdicts,
                culprits(graph, &dropped, error),
                Verdict::Restored,
            ),
            false => set(verdicts, strays, Verdict::Dropped),
        }
    }
    if verdicts == before {
        for error in errors.iter().filter(|it| is_about_a_name(it)) {
            let is_named = |&id: &usize| match graph[id].kind {
                Kind::Module | Kind::Value => is_spanned(error, &graph[id].name),
                Kind::Unnamed => (graph.links[id].mentions.iter()).any(|it| is_spanned(error, it)),
                _ => false,
            };
            let named = unreached.iter().copied().filter(is_named).collect();
            set(verdicts, named, Verdict::Forced);
        }
    }
    verdicts != before
}

/// Those of the `dropped` pieces that `error` misses.
fn culprits(graph: &Graph, dropped: &[usize], error: &Message) -> Vec<usize> {
    let select = |test: &dyn Fn(usize) -> bool| -> Vec<usize> {
        dropped.iter().copied().filter(|&id| test(id)).collect()
    };
    if error.code == INCOMPLETE_IMPL {
        let places = error.places.iter();
        let impls = Vec::from_iter(places.filter_map(|it| graph.piece_at(it.range.start)));
        return select(&|id| graph[id].parent.is_some_and(|it| impls.contains(&it)));
    }
    let has_spanned_member = |id| graph.child_names(id).any(|it| is_spanned(error, it));
    let is_quoted = |name: &String| error.quoted.contains(name);
    let is_for_quoted_type = |id: usize| match graph[id].kind {
        Kind::Derive => graph[id].subject.iter().any(is_quoted),
        Kind::TraitImpl { .. } => {
            let mut types = graph.links[id].needs.iter().flatten();
            types.any(|&it| is_quoted(&graph[it].name))
        }
        _ => false,
    };
    let is_meant = |id: usize| match graph[id].kind {
        Kind::TraitImpl { .. } | Kind::Derive => {
            is_for_quoted_type(id) && (is_quoted(&graph[id].name) || has_spanned_member(id))
        }
        _ if !is_about_a_name(error) => false,
        Kind::Trait => is_spanned(error, &graph[id].name) || has_spanned_member(id),
        // A method needs its trait in scope, and only the message names that.
        Kind::Import { .. } if error.code == NO_METHOD => is_quoted(&graph[id].name),
        _ => is_spanned(error, &graph[id].name),
    };
    // Some errors, as for indexing, name the type but not the trait.
    Some(select(&is_meant))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| select(&is_for_quoted_type))
}

fn is_about_a_name(error: &Message) -> bool {
    error.code == NO_METHOD || UNRESOLVED_NAME.contains(&error.code.as_str())
}

fn is_spanned(error: &Message, name: &str) -> bool {
    let mut words = error.places.iter().flat_map(|it| identifiers(&it.text));
    words.any(|word| word == name)
}

fn pieces_at(graph: &Graph, error: &Message) -> impl Iterator<Item = usize> {
    (error.places.iter()).filter_map(|place| graph.piece_ending(&place.range))
}

fn set(verdicts: &mut [Verdict], ids: Vec<usize>, verdict: Verdict) {
    for id in ids {
        verdicts[id] = verdict;
    }
}

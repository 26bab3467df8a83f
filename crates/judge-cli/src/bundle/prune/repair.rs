//! Reads the errors of a trial that cut too much, and takes back the cuts that they point to.
//! An error's code says what kind of thing is missing, and the source at its span says which.

use super::graph::Graph;
use super::operators;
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
                select(&dropped, |id| is_missed(graph, id, error)),
                Verdict::Restored,
            ),
            false => set(verdicts, strays, Verdict::Dropped),
        }
    }
    if verdicts == before {
        // Some errors name the type but not the trait, and a tuple has no name.
        let is_related = |id| errors.iter().any(|it| serves_quoted_type(graph, id, it));
        set(verdicts, select(&dropped, is_related), Verdict::Restored);
    }
    if verdicts == before {
        for error in errors.iter().filter(|it| is_about_a_name(it)) {
            let is_named = |id: usize| match graph[id].kind {
                Kind::Module | Kind::Value => is_spanned(error, &graph[id].name),
                Kind::Unnamed => (graph.links[id].mentions.iter()).any(|it| is_spanned(error, it)),
                _ => false,
            };
            set(verdicts, select(&unreached, is_named), Verdict::Forced);
        }
    }
    verdicts != before
}

/// Whether `error` is about the dropped piece `id`.
fn is_missed(graph: &Graph, id: usize, error: &Message) -> bool {
    let piece = &graph[id];
    if error.code == INCOMPLETE_IMPL {
        return pieces_at(graph, error).any(|it| piece.parent == Some(it));
    }
    let has_spanned_member = || graph.child_names(id).any(|it| is_spanned(error, it));
    let is_quoted = |name: &String| is_quoted(error, name);
    match piece.kind {
        Kind::TraitImpl { .. } | Kind::Derive => {
            let is_for_any = matches!(
                piece.kind,
                Kind::TraitImpl {
                    is_catch_all: true,
                    ..
                }
            );
            serves_quoted_type(graph, id, error)
                && (is_quoted(&piece.name) || has_spanned_member())
                && (is_for_any || piece.subject.iter().any(is_quoted))
        }
        // The call or its macro names the trait, and the call tells it from the macro's others.
        Kind::Unnamed => {
            let arguments = &graph.links[id].mentions;
            let in_rules = graph
                .rules_called_by(id)
                .flat_map(|it| &graph.links[it].mentions);
            let mut words = arguments.iter().chain(in_rules);
            serves_quoted_type(graph, id, error)
                && arguments.iter().any(is_quoted)
                && words.any(|word| is_quoted(word) && graph.may_be_trait(word))
        }
        _ if !is_about_a_name(error) => false,
        Kind::Trait => is_spanned(error, &piece.name) || has_spanned_member(),
        // A method needs its trait in scope, and only the message names that.
        Kind::Import { .. } if error.code == NO_METHOD => is_quoted(&piece.name),
        _ => is_spanned(error, &piece.name),
    }
}

/// Whether `id` gives an `impl` for a type, or of a trait, that `error` quotes.
fn serves_quoted_type(graph: &Graph, id: usize, error: &Message) -> bool {
    match graph[id].kind {
        Kind::Derive => graph[id].subject.iter().any(|it| is_quoted(error, it)),
        // As `impl From<Row> for u64`, whose trait and type are both from elsewhere.
        Kind::TraitImpl { .. } if graph.links[id].needs.is_empty() => {
            is_quoted(error, &graph[id].name)
        }
        Kind::TraitImpl { .. } | Kind::Unnamed => {
            let mut types = graph.links[id].needs.iter().flatten();
            types.any(|&it| is_quoted(error, &graph[it].name))
        }
        _ => false,
    }
}

fn is_quoted(error: &Message, name: &str) -> bool {
    match name {
        // A call on these falls through to `str`, so they have to come back with it.
        "String" | "Cow" if error.quoted.contains("str") => true,
        _ if operators::asks_for(error, name) => true,
        // One letter is a type parameter.
        _ => name.len() > 1 && error.quoted.contains(name),
    }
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

fn select(ids: &[usize], test: impl Fn(usize) -> bool) -> Vec<usize> {
    ids.iter().copied().filter(|&id| test(id)).collect()
}

fn set(verdicts: &mut [Verdict], ids: Vec<usize>, verdict: Verdict) {
    for id in ids {
        verdicts[id] = verdict;
    }
}

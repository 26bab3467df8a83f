//! Reads the errors of a trial that cut too much, and takes back the cuts that they point to.
//! An error's code says what kind of thing is missing, and the source at its span says which.

use super::graph::{Graph, Words};
use super::operators;
use super::pieces::Kind;
use super::reach::Verdict;
use crate::bundle::compiler::Message;
use crate::bundle::compiler::mir::Change;
use crate::bundle::source::tokens::identifiers;

const UNRESOLVED_IMPORT: &str = "E0432";
const NO_CRATE: &str = "E0463";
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
        .partition(|&id| before[id].excludes(live));
    for error in errors {
        // An import of something that has gone is more likely unused than the thing is needed.
        let strays: Vec<usize> = pieces_at(graph, error)
            .flat_map(|id| imports_in(graph, id))
            .filter(|&id| error.code == UNRESOLVED_IMPORT && before[id] == Verdict::Open)
            .collect();
        if !strays.is_empty() {
            set(verdicts, strays, Verdict::Dropped);
            continue;
        }
        let mut missed = select(&dropped, |id| is_missed(graph, id, error));
        // The notes name other types too, such as those whose bounds have led here.
        let is_foremost = |&id: &usize| {
            identifiers(&error.headline).any(|word| graph[id].subject.iter().any(|it| it == word))
        };
        if missed.iter().any(is_foremost) {
            missed.retain(is_foremost);
        }
        for id in select(&missed, |id| verdicts[id] != Verdict::Restored) {
            let is_impl = matches!(
                graph[id].kind,
                Kind::TraitImpl { .. } | Kind::Derive | Kind::Unnamed
            );
            let user = pieces_at(graph, error)
                .next()
                .filter(|&it| is_impl && live[it]);
            verdicts[id] = user.map_or(Verdict::Restored, Verdict::RestoredFor);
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
                Kind::Module => is_spanned(error, &graph[id].name),
                Kind::Unnamed => (graph.links[id].mentions.iter()).any(|it| is_spanned(error, it)),
                _ => false,
            };
            set(verdicts, select(&unreached, is_named), Verdict::Forced);
        }
    }
    verdicts != before
}

/// Takes back the cuts that the `changes` in compiled code point to, if there are any.
pub fn undo(graph: &Graph, live: &[bool], changes: &[Change], verdicts: &mut [Verdict]) -> bool {
    let lines = changes.iter().flat_map(|it| &it.lost);
    let lost = Words::from_iter(lines.flat_map(|it| identifiers(it)).map(String::from));
    let clues = |id: usize| {
        let is_lost = |word: &String| lost.contains(word);
        let piece = &graph[id];
        let (by_name, by_type) = match piece.kind {
            Kind::Unnamed => (
                graph.expanded_words(id).any(is_lost),
                graph.links[id].mentions.iter().any(is_lost),
            ),
            _ => (is_lost(&piece.name), piece.subject.iter().any(is_lost)),
        };
        usize::from(by_name) + usize::from(by_type)
    };
    let dropped =
        Vec::from_iter((graph.ids()).filter(|&id| !live[id] && verdicts[id].excludes(live)));
    let most = dropped.iter().map(|&id| clues(id)).max().unwrap_or(0);
    set(
        verdicts,
        select(&dropped, |id| most > 0 && clues(id) == most),
        Verdict::Restored,
    );
    most > 0
}

/// Drops the `impl`s, derives and `extern crate`s that are about a crate which is not there. Says
/// whether there are any.
pub fn drop_foreign(graph: &Graph, errors: &[Message], verdicts: &mut [Verdict]) -> bool {
    // Only a crate's own name, or one that a dropped import gave, is lost with that crate.
    let has_lost_imports = verdicts.contains(&Verdict::Dropped);
    let is_foreign = |error: &Message, id: usize| match graph[id].kind {
        Kind::TraitImpl { .. } | Kind::Derive if has_lost_imports => {
            UNRESOLVED_NAME.contains(&error.code.as_str())
        }
        Kind::TraitImpl { .. } | Kind::Derive => {
            ["", UNRESOLVED_IMPORT, "E0433"].contains(&error.code.as_str())
        }
        Kind::Unnamed => error.code == NO_CRATE,
        _ => false,
    };
    let mut foreign = Vec::new();
    for error in errors {
        foreign.extend(pieces_at(graph, error).filter(|&id| is_foreign(error, id)));
    }
    foreign.retain(|&id| verdicts[id] == Verdict::Open);
    let found = !foreign.is_empty();
    set(verdicts, foreign, Verdict::Dropped);
    found
}

fn imports_in(graph: &Graph, id: usize) -> Vec<usize> {
    let inner = graph.links[id].children.iter();
    match graph[id].kind {
        Kind::Import { .. } => vec![id],
        Kind::Holder => inner.flat_map(|&it| imports_in(graph, it)).collect(),
        _ => Vec::new(),
    }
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
            let may_be_trait = |word: &String| {
                word.starts_with(char::is_uppercase)
                    && !["Self", "Item", "Output", "Option", "Result"].contains(&word.as_str())
                    && !graph.types_served_by(id).any(|it| it == word)
            };
            piece
                .defines
                .iter()
                .any(|it| is_about_a_name(error) && is_spanned(error, it))
                || serves_quoted_type(graph, id, error)
                    && arguments.iter().any(is_quoted)
                    && (graph.expanded_words(id)).any(|word| is_quoted(word) && may_be_trait(word))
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

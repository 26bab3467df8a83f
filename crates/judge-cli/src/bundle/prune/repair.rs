//! Reads the errors of a trial that cut too much, and takes back the cuts that they point to.

use super::graph::Graph;
use super::pieces::Kind;
use super::reach::Verdict;
use crate::bundle::rustc::Message;
use std::collections::HashSet;

const UNRESOLVED_IMPORT: &str = "E0432";

/// Changes some verdicts, or returns `false` if the errors point to no piece.
pub fn repair(graph: &Graph, live: &[bool], errors: &[Message], verdicts: &mut [Verdict]) -> bool {
    let before = verdicts.to_vec();
    let missing = |verdict: fn(&Verdict) -> bool| -> Vec<usize> {
        graph
            .ids()
            .filter(|&id| !live[id] && verdict(&before[id]))
            .collect()
    };
    let dropped = missing(|it| *it == Verdict::Dropped);
    for error in errors {
        let places = error.places.iter();
        let strays: Vec<usize> = (places.filter_map(|it| graph.piece_at(it.start)))
            .filter(|&id| matches!(graph[id].kind, Kind::Import { .. }))
            .filter(|&id| error.code == UNRESOLVED_IMPORT && before[id] == Verdict::Open)
            .collect();
        // An import of something that has gone is more likely unused than the thing is needed.
        for &id in &strays {
            verdicts[id] = Verdict::Dropped;
        }
        if strays.is_empty() {
            for id in culprits(graph, &dropped, error) {
                verdicts[id] = Verdict::Restored;
            }
        }
    }
    if verdicts == before {
        let unreached = missing(|it| matches!(it, Verdict::Open | Verdict::Restored));
        for error in errors {
            let named = quoted_words(&error.headline);
            for &id in &unreached {
                let is_named = match graph[id].kind {
                    Kind::Module | Kind::Value => named.contains(graph[id].name.as_str()),
                    Kind::Unnamed => {
                        (graph.links[id].mentions.iter()).any(|it| named.contains(it.as_str()))
                    }
                    _ => false,
                };
                if is_named {
                    verdicts[id] = Verdict::Forced;
                }
            }
        }
    }
    verdicts != before
}

fn culprits(graph: &Graph, dropped: &[usize], error: &Message) -> Vec<usize> {
    let headline = quoted_words(&error.headline);
    let anywhere = &headline | &quoted_words(&error.notes);
    let is_impl = |id: usize| matches!(graph[id].kind, Kind::TraitImpl { .. } | Kind::Derive);
    let is_for_named_type = |id: usize| {
        let mut types = graph.links[id]
            .needs
            .iter()
            .flatten()
            .map(|&it| &graph[it].name);
        match graph[id].kind {
            Kind::Derive => graph[id]
                .subject
                .iter()
                .any(|it| anywhere.contains(it.as_str())),
            _ => is_impl(id) && types.any(|it| anywhere.contains(it.as_str())),
        }
    };
    let is_named = |id: usize| {
        let name = graph[id].name.as_str();
        let has_named_member = || {
            graph
                .child_names(id)
                .any(|it| headline.contains(it.as_str()))
        };
        match graph[id].kind {
            _ if is_impl(id) => {
                is_for_named_type(id) && (anywhere.contains(name) || has_named_member())
            }
            Kind::Trait => headline.contains(name) || has_named_member(),
            _ => headline.contains(name),
        }
    };
    let select = |test: &dyn Fn(usize) -> bool| -> Vec<usize> {
        dropped.iter().copied().filter(|&id| test(id)).collect()
    };
    // Some errors, as for indexing, name the type but not the trait.
    Some(select(&is_named))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| select(&is_for_named_type))
}

/// The identifiers between backticks.
fn quoted_words(message: &str) -> HashSet<&str> {
    (message.split('`').skip(1).step_by(2))
        .flat_map(|code| code.split(|c: char| !c.is_alphanumeric() && c != '_'))
        .filter(|word| !word.is_empty())
        .collect()
}

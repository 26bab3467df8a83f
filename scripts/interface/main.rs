//! Takes rustdoc's JSON for a released crate and for today's, and fails with a line for each change
//! that could break a program written against the release.

use public_api::{Builder, PublicItem};
use std::collections::BTreeSet;
use std::process::ExitCode;

/// The compiler derives these, with bounds that follow a type's private fields.
const AUTO_TRAITS: [&str; 5] = ["Send", "Sync", "Unpin", "UnwindSafe", "RefUnwindSafe"];
/// No program on a stable compiler can name these.
const UNSTABLE_TRAITS: [&str; 2] = ["Freeze", "UnsafeUnpin"];

fn main() -> ExitCode {
    let [_, released, today] = &Vec::from_iter(std::env::args())[..] else {
        eprintln!("usage: compare-interfaces RELEASED.json TODAY.json");
        return ExitCode::from(2);
    };
    let faults = match (items(released), items(today)) {
        (Ok(released), Ok(today)) => breaks(&released, &today),
        (Err(error), _) | (_, Err(error)) => vec![error],
    };
    for fault in &faults {
        eprintln!("error: {fault}");
    }
    ExitCode::from(u8::from(!faults.is_empty()))
}

fn items(path: &str) -> Result<Vec<PublicItem>, String> {
    let builder = Builder::from_rustdoc_json(path).omit_blanket_impls(true);
    let api = builder
        .build()
        .map_err(|error| format!("{path}: {error}"))?;
    Ok(api.into_items().collect())
}

fn breaks(released: &[PublicItem], today: &[PublicItem]) -> Vec<String> {
    let (old, new) = (promises(released), promises(today));
    let gone = old.difference(&new).map(|it| format!("gone: {it}"));

    // A new variant spoils a `match`. `#[non_exhaustive]` would stand before the `pub`.
    let is_closed = |parent: &PublicItem| {
        let text = parent.to_string();
        text.starts_with("pub enum ") && old.contains(&text)
    };
    let added = today.iter().filter(|item| {
        let mut parents = today.iter().filter(|it| Some(it.id()) == item.parent_id());
        let text = item.to_string();
        text.starts_with("pub ") && !old.contains(&text) && parents.any(is_closed)
    });
    let added = added.map(|it| format!("a new variant: {it}"));
    gone.chain(added).collect()
}

/// A trait fixes the signatures in its `impl`s, however those spell them.
fn promises(items: &[PublicItem]) -> BTreeSet<String> {
    let of_traits = items.iter().filter(|it| is_trait_impl(&it.to_string()));
    let of_traits = Vec::from_iter(of_traits.map(|it| Some(it.id())));
    let is_fixed = |item: &PublicItem| {
        item.to_string().starts_with("pub fn ") && of_traits.contains(&item.parent_id())
    };
    let own = items.iter().filter(|it| !is_fixed(it));
    own.filter_map(promise).collect()
}

fn is_trait_impl(text: &str) -> bool {
    text.starts_with("impl") && text.contains(" for ")
}

/// The part of an item's declaration on which a program can rely, if any.
fn promise(item: &PublicItem) -> Option<String> {
    let text = item.to_string();
    let implements =
        |names: &[&str]| (names.iter()).any(|name| text.contains(&format!("::{name} for ")));
    let is_inherent_impl = text.starts_with("impl") && !is_trait_impl(&text);
    if is_inherent_impl || implements(&UNSTABLE_TRAITS) {
        None
    } else if implements(&AUTO_TRAITS) {
        text.split(" where ").next().map(String::from)
    } else {
        Some(text)
    }
}

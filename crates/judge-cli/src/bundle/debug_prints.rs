//! Finds the `dbg!`s and `eprintln!`s that a judge will run. In a loop they can cost the time limit.

use super::read::Program;
use super::source::cfg::{Condition, Settings};
use super::source::macros;
use super::source::tokens::{self, is_punct, is_word};
use crate::console::shown;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use std::collections::BTreeSet;

/// A warning for each line. The macros in `libraries` count where the program calls them.
pub fn warnings(program: &Program, libraries: &[&str], settings: &[&str]) -> Vec<String> {
    let at_judge = &|setting: &str| Some(settings.contains(&setting));
    let read = |text: &str| as_run(text.parse().unwrap_or_default(), at_judge);
    let files = Vec::from_iter(program.files().map(|(path, text)| (path, text, read(text))));
    let code = files.iter().map(|(.., code)| code.clone());
    let all = TokenStream::from_iter(code.chain(libraries.iter().map(|it| read(it))));
    let standard = BTreeSet::from(["dbg", "eprint", "eprintln"].map(String::from));
    let printing = macros::leading_to(&standard - &macros::names(all.clone()), all);
    let mut warnings = Vec::new();
    for (path, text, code) in files {
        let (own, mut calls) = (macros::definitions(code.clone()), macros::calls(code));
        calls.retain(|call| {
            printing.contains(&call.name) && own.iter().all(|it| !it.place.contains(&call.at))
        });
        calls.sort_by_key(|it| it.at);
        warnings.extend(calls.iter().map(|call| {
            let (path, line) = (shown(path), text[..call.at].split('\n').count());
            format!(
                "{path}:{line}: `{}!` runs at the judge too, which is slow in a loop; remove it, or \
                 put it under `#[cfg(debug_assertions)]`",
                call.name
            )
        }));
    }
    warnings.dedup();
    warnings
}

/// `code` without what a `cfg` or an `if cfg!(…)` turns off. It goes by tokens, as such a condition
/// is mostly within a macro.
fn as_run(code: TokenStream, at_judge: Settings) -> TokenStream {
    let is_false = |it: &Group| {
        Condition::parse(&tokens::list(it.stream())).is_some_and(|it| it.is_false(at_judge))
    };
    let is_off = |attribute: &Group| match &tokens::list(attribute.stream())[..] {
        [name, TokenTree::Group(it)] => is_word(Some(name), "cfg") && is_false(it),
        other => is_word(other.first(), "test"),
    };
    let (all, mut kept) = (tokens::list(code), Vec::new());
    let (mut rest, mut is_taken) = (&all[..], false);
    while let Some((first, after)) = rest.split_first() {
        if let Some((attribute, item)) = tokens::split_attribute(rest)
            && is_off(&attribute.content)
        {
            rest = if is_punct(after.first(), '!') {
                &[]
            } else {
                past_item(item)
            };
            continue;
        }
        if std::mem::take(&mut is_taken) && is_word(Some(first), "else") {
            rest = past_item(after);
            continue;
        }
        rest = after;
        let is_negated = is_punct(after.first(), '!');
        if let [name, _, TokenTree::Group(condition), next @ ..] = &after[usize::from(is_negated)..]
            && is_word(Some(first), "if")
            && is_word(Some(name), "cfg")
            && !is_punct(next.first(), '|')
        {
            if is_false(condition) != is_negated {
                rest = past_block(next);
            } else if let [TokenTree::Group(block), next @ ..] = next {
                kept.extend(as_run(block.stream(), at_judge));
                (rest, is_taken) = (next, true);
            }
        } else if let TokenTree::Group(old) = first {
            let mut new = Group::new(old.delimiter(), as_run(old.stream(), at_judge));
            new.set_span(old.span());
            kept.push(new.into());
        } else {
            kept.push(first.clone());
        }
    }
    TokenStream::from_iter(kept)
}

/// What follows the first block or `;`.
fn past_block(tokens: &[TokenTree]) -> &[TokenTree] {
    let is_end = |token: &TokenTree| match token {
        TokenTree::Group(it) => it.delimiter() == Delimiter::Brace,
        _ => is_punct(Some(token), ';'),
    };
    let end = tokens.iter().position(is_end);
    end.map_or(&[], |at| &tokens[at + 1..])
}

fn past_item(mut tokens: &[TokenTree]) -> &[TokenTree] {
    tokens = past_block(tokens);
    while is_word(tokens.first(), "else") {
        tokens = past_block(tokens);
    }
    tokens
}

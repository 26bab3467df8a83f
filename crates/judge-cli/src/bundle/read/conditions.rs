//! Fills in the `cfg` settings that a bundle cannot leave to the judge: tests, and a library's
//! features and those that its build script sets.

use super::without_tests;
use crate::bundle::source::cfg::{Condition, Settings, disabled_code};
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{self, is_punct, is_word};
use crate::bundle::source::{macros, parse, range};
use anyhow::Result;
use proc_macro2::{Group, TokenTree};

/// Drops the code that `settings` turns off, and takes them out of every other condition. A
/// library's own settings stay in its exported macros, where they mean those of the caller.
pub fn settle(text: &str, settings: Settings) -> Result<String> {
    if !tokens::identifiers(text).any(|word| ["cfg", "cfg_attr", "test"].contains(&word)) {
        return Ok(text.into());
    }
    let mut edits = Edits::new(text);
    for place in disabled_code(&parse(text)?, settings) {
        edits.remove(place);
    }
    let stream = tokens::lex(text)?;
    let exported = Vec::from_iter(
        macros::exported(stream.clone())
            .iter()
            .map(|it| range(&it.rules)),
    );
    let what_is_left = |arguments: &Group| {
        let is_callers = exported
            .iter()
            .any(|it| it.contains(&range(arguments).start));
        let own = |it: &str| settings(it).filter(|_| !is_callers || without_tests(it).is_some());
        what_is_left(arguments, &own)
    };
    let mut macro_input = None;
    for attribute in tokens::attributes(stream.clone()) {
        let content = tokens::list(attribute.content.stream());
        if let [name, TokenTree::Group(arguments)] = &content[..]
            && (is_word(Some(name), "cfg") || is_word(Some(name), "cfg_attr"))
            && let Some((place, left)) = what_is_left(arguments)
        {
            let is_void = match is_word(Some(name), "cfg") {
                true => left == Condition::ALWAYS,
                false => left == Condition::NEVER,
            };
            // A macro may expect the attribute, as `cfg_if!` does.
            let inputs = macro_input.get_or_insert_with(|| macros::input(stream.clone()));
            match is_void && !inputs.iter().any(|it| it.contains(&place.start)) {
                true => edits.remove(attribute.place),
                false => edits.replace(place, left.to_string()),
            }
        }
    }
    tokens::for_each_list(stream, &mut |tokens| {
        for call in tokens.windows(3) {
            if let [name, bang, TokenTree::Group(arguments)] = call
                && is_word(Some(name), "cfg")
                && is_punct(Some(bang), '!')
                && let Some((place, left)) = what_is_left(arguments)
            {
                edits.replace(place, left.to_string());
            }
        }
    });
    Ok(edits.apply())
}

/// The place of the condition that `arguments` begins with, and its new form, if it has one.
fn what_is_left(
    arguments: &Group,
    settings: Settings,
) -> Option<(std::ops::Range<usize>, Condition)> {
    let written = tokens::split_at_commas(arguments.stream());
    let written = written.first()?;
    let condition = Condition::parse(written)?;
    let left = condition.given(settings);
    let place = range(written.first()?).start..range(written.last()?).end;
    (left != condition.given(&|_| None)).then_some((place, left))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_decided_setting_is_left() {
        let settings = |name: &str| name.starts_with("feature").then(|| name.contains("on"));
        for (text, settled) in [
            ("#[cfg(feature = \"off\")]\nfn f() {}\n", ""),
            ("#[cfg(feature = \"on\")]\nfn f() {}", "fn f() {}"),
            (
                "#[cfg(all(unix, feature = \"on\"))] fn f() {}",
                "#[cfg(unix)] fn f() {}",
            ),
            (
                "#[cfg_attr(feature = \"on\", inline)] fn f() {}",
                "#[cfg_attr(all(), inline)] fn f() {}",
            ),
            (
                "const B: bool = cfg!(feature = \"on\");",
                "const B: bool = cfg!(all());",
            ),
            (
                "m! { #[cfg(not(feature = \"on\"))] fn f() {} }",
                "m! { #[cfg(any())] fn f() {} }",
            ),
            (
                "m! { if #[cfg(feature = \"on\")] {} }",
                "m! { if #[cfg(all())] {} }",
            ),
            (
                "#[cfg(any( unix ))] fn f() {}",
                "#[cfg(any( unix ))] fn f() {}",
            ),
        ] {
            assert_eq!(settle(text, &settings).unwrap(), settled);
        }
    }
}

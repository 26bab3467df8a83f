//! The definitions and calls of macros, wherever they stand.

use super::range;
use super::tokens::{self, is_punct, is_word, strip_colons};
use proc_macro2::{Group, TokenStream, TokenTree};
use std::collections::BTreeSet;
use std::ops::Range;

pub struct Definition {
    /// `$` if another macro gives the name.
    pub name: String,
    /// From its first attribute to the end of its rules.
    pub place: Range<usize>,
    pub rules: TokenStream,
    pub is_exported: bool,
}

pub struct Call {
    pub name: String,
    /// Where the name starts.
    pub at: usize,
    /// Whether the name is no metavariable, and no path leads to it.
    pub is_bare: bool,
    pub arguments: Group,
}

pub fn definitions(code: TokenStream) -> Vec<Definition> {
    let mut found = Vec::new();
    tokens::for_each_list(code, &mut |mut rest| {
        while let Some(first) = rest.first() {
            let mut is_exported = false;
            while let Some((attribute, after)) = tokens::split_attribute(rest) {
                is_exported |=
                    tokens::vocabulary(attribute.content.stream()).contains("macro_export");
                rest = after;
            }
            if let [keyword, _, name, TokenTree::Group(rules), ..]
            | [keyword, _, name, _, TokenTree::Group(rules), ..] = rest
                && is_word(Some(keyword), "macro_rules")
            {
                found.push(Definition {
                    name: name.to_string(),
                    place: range(first).start..range(rules).end,
                    rules: rules.stream(),
                    is_exported,
                });
            }
            rest = rest.get(1..).unwrap_or_default();
        }
    });
    found
}

pub fn names(code: TokenStream) -> BTreeSet<String> {
    definitions(code).into_iter().map(|it| it.name).collect()
}

pub fn exported(code: TokenStream) -> Vec<Definition> {
    Vec::from_iter(definitions(code).into_iter().filter(|it| it.is_exported))
}

pub fn calls(code: TokenStream) -> Vec<Call> {
    let mut found = Vec::new();
    tokens::for_each_list(code, &mut |tokens| {
        for (index, call) in tokens.windows(3).enumerate() {
            let before = &tokens[..index];
            if let [name, bang, TokenTree::Group(arguments)] = call
                && is_punct(Some(bang), '!')
                && tokens::is_name(name)
            {
                found.push(Call {
                    name: name.to_string(),
                    at: range(name).start,
                    is_bare: strip_colons(before).is_none() && !is_punct(before.last(), '$'),
                    arguments: arguments.clone(),
                });
            }
        }
    });
    found
}

/// The places of the tokens that macros take apart: the arguments of calls, and the rules' patterns.
pub fn input(code: TokenStream) -> Vec<Range<usize>> {
    let mut found = Vec::from_iter(calls(code.clone()).iter().map(|it| range(&it.arguments)));
    for definition in definitions(code) {
        let body = tokens::list(definition.rules);
        let rules = body.split(|it| is_punct(Some(it), ';'));
        found.extend(rules.flat_map(<[_]>::first).map(range));
    }
    found
}

/// `names`, and those by which `code` may reach one of them: aliases, and macros that call it.
pub fn leading_to(mut names: BTreeSet<String>, code: TokenStream) -> BTreeSet<String> {
    let mut steps = Vec::new();
    for definition in definitions(code.clone()) {
        let called = calls(definition.rules).into_iter();
        steps.extend(called.map(|call| (definition.name.clone(), call.name)));
    }
    tokens::for_each_list(code, &mut |tokens| {
        let aliases = tokens.windows(3).filter(|it| is_word(it.get(1), "as"));
        steps.extend(aliases.map(|it| (it[2].to_string(), it[0].to_string())));
    });
    while let Some((from, _)) = steps
        .iter()
        .find(|(from, to)| names.contains(to) && !names.contains(from))
    {
        names.insert(from.clone());
    }
    names
}

//! What a solution asks of the libraries, beyond what compiling it shows.

use super::graph::{Graph, Words};
use super::pieces::Kind;
use crate::bundle::compiler::is_built_in;
use crate::bundle::resolve::Draft;
use crate::bundle::source::cfg::{Settings, disabled_code};
use crate::bundle::source::parse;
use crate::bundle::source::tokens::{self, back, identifiers, is_punct, is_word};
use anyhow::Result;
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The methods that a type gets from the standard traits without its `impl`s naming them.
const PROVIDED_METHODS: [&str; 24] = [
    "all",
    "any",
    "clone",
    "cmp",
    "count",
    "default",
    "eq",
    "fmt",
    "ge",
    "gt",
    "hash",
    "into",
    "into_iter",
    "last",
    "le",
    "lt",
    "max",
    "min",
    "ne",
    "partial_cmp",
    "rev",
    "sum",
    "to_owned",
    "to_string",
];

pub struct Demands {
    pub mentions: Words,
    /// The words that may mean something else on another target.
    pub unchecked_mentions: Words,
    /// The methods of its own traits. Without a library's `impl`, a call could fall to these.
    trait_methods: Words,
    keeps_every_impl: bool,
}

impl Demands {
    pub fn of(draft: &Draft, graph: &Graph, at_judge: Settings) -> Result<Self> {
        let solution = &draft.solution;
        let stream = tokens::lex(solution)?;
        let mut mentions = Words::from_iter(tokens::vocabulary(stream.clone()));
        // `write!` calls this method without anyone naming it.
        mentions.insert("write_fmt".to_string());
        tokens::for_each_list(stream.clone(), &mut |tokens| {
            let literals = tokens
                .iter()
                .filter(|it| matches!(it, TokenTree::Literal(_)));
            literals.for_each(|literal| mentions.extend(captured(&literal.to_string())));
        });

        let is_checked = draft.sides.are_complete;
        let methods = trait_methods(stream);
        let trait_methods = Words::from_iter(methods.clone());
        // Two traits with one method choose between themselves by the `impl`s that a type has.
        let may_fall_anywhere = trait_methods.len() < methods.len()
            || (methods.iter()).any(|it| it == "$" || PROVIDED_METHODS.contains(&it.as_str()));
        Ok(Demands {
            unchecked_mentions: match is_checked {
                true => Words::new(),
                false => unchecked(solution, graph, at_judge)?.unwrap_or(mentions.clone()),
            },
            mentions,
            trait_methods,
            keeps_every_impl: may_fall_anywhere || !is_checked,
        })
    }

    /// Whether the solution would fail to compile without the `impl` `id`, if it used it.
    pub fn would_miss(&self, graph: &Graph, id: usize) -> bool {
        let in_rules = graph.rules_called_by(id).chain([id]);
        let in_macro = in_rules.flat_map(|it| &graph.links[it].mentions);
        let in_macro = in_macro.filter(|_| matches!(graph[id].kind, Kind::Unnamed));
        let mut members = graph.child_names(id).chain(in_macro);
        !self.keeps_every_impl && !members.any(|name| self.trait_methods.contains(name))
    }
}

/// The words in the code for other targets, and in macros, which may drop or add to what they
/// are given. `None` if a library's type is among them: an alias of it changes any other line.
fn unchecked(solution: &str, graph: &Graph, at_judge: Settings) -> Result<Option<Words>> {
    let target = |setting: &str| at_judge(setting).filter(|_| is_built_in(setting));
    let mut places = disabled_code(&parse(solution)?, &target);
    let stream = tokens::lex(solution)?;
    tokens::for_each_list(stream.clone(), &mut |tokens| {
        for (index, token) in tokens.iter().enumerate() {
            let before = &tokens[..index];
            let is_macro = is_punct(before.last(), '!') || is_word(back(before, 3), "macro_rules");
            if is_macro && matches!(token, TokenTree::Group(_)) {
                places.push(token.span().byte_range());
            }
        }
    });
    let words = tokens::words(stream).into_iter();
    let words = words.filter(|(at, _)| places.iter().any(|place| place.contains(at)));
    let words = Words::from_iter(words.map(|(_, word)| word));
    let is_type = |id: usize| matches!(graph[id].kind, Kind::Type) || graph[id].parent.is_none();
    let names_a_type = (graph.ids()).any(|id| is_type(id) && words.contains(&graph[id].name));
    Ok((!names_a_type).then_some(words))
}

/// The name of each method in each trait. One that a macro supplies is `$`.
fn trait_methods(solution: TokenStream) -> Vec<String> {
    let mut names = Vec::new();
    tokens::for_each_list(solution, &mut |tokens| {
        for start in (0..tokens.len()).filter(|&at| is_word(tokens.get(at), "trait")) {
            let body = tokens[start..].iter().find_map(|token| match token {
                TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => Some(group),
                _ => None,
            });
            for pair in body
                .map_or(Vec::new(), |it| tokens::list(it.stream()))
                .windows(2)
            {
                match pair {
                    [keyword, name] if is_word(Some(keyword), "fn") => names.push(name.to_string()),
                    [sign, _] if is_punct(Some(sign), '$') => names.push("$".into()),
                    _ => {}
                }
            }
        }
    });
    names
}

/// The names that `literal` would capture as a format string.
fn captured(literal: &str) -> impl Iterator<Item = String> {
    let holes = (literal.split('{').skip(1)).filter_map(|rest| Some(rest.split_once('}')?.0));
    holes.flat_map(identifiers).map(String::from)
}

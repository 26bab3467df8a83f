//! What a solution asks of the libraries, beyond what compiling it shows.

use super::graph::{Graph, Words};
use super::mentions::mentions;
use super::pieces::Kind;
use super::syntax::has_attribute;
use crate::bundle::compiler::is_built_in;
use crate::bundle::resolve::Draft;
use crate::bundle::source::cfg::{Settings, disabled_code};
use crate::bundle::source::parse;
use crate::bundle::source::tokens::{self, back, is_punct, is_word};
use anyhow::Result;
use proc_macro2::TokenTree;
use quote::ToTokens;
use syn::Item;

pub struct Demands {
    pub mentions: Words,
    /// Those of them that mean a function of the solution, or else a method.
    pub own_functions: Words,
    /// The words that may mean something else on another target.
    pub unchecked_mentions: Words,
}

impl Demands {
    pub fn of(draft: &Draft, graph: &Graph, at_judge: Settings) -> Result<Self> {
        let words = mentions(tokens::lex(&draft.solution)?).into_iter();
        let mut mentions = Words::from_iter(words.map(|(_, word, _)| word));
        // `write!` calls this method without anyone naming it.
        mentions.insert("write_fmt".to_string());
        Ok(Demands {
            unchecked_mentions: match draft.sides.are_complete {
                true => Words::new(),
                false => unchecked(&draft.solution, graph, at_judge)?.unwrap_or(mentions.clone()),
            },
            own_functions: own_functions(&draft.solution)?,
            mentions,
        })
    }
}

/// A library's function can be meant only through a path, an import or a glob, and a glob at the
/// root yields to the functions there.
fn own_functions(solution: &str) -> Result<Words> {
    let file = parse(solution)?;
    let (mut defined, mut in_paths) = (Words::new(), Words::new());
    tokens::for_each_list(tokens::lex(solution)?, &mut |tokens| {
        for (index, token) in tokens.iter().enumerate() {
            if is_word(back(&tokens[..index], 1), "fn") {
                defined.insert(token.to_string());
            } else if tokens::strip_colons(&tokens[..index]).is_some() {
                in_paths.extend(tokens::vocabulary(token.clone().into()));
            }
        }
    });
    // As text, so that an import within a macro counts too.
    let globs = |code: &dyn ToTokens| {
        let text = code
            .to_token_stream()
            .to_string()
            .replace("use super :: * ;", "");
        let imports = text
            .split("use ")
            .skip(1)
            .flat_map(|it| it.split(';').next());
        imports
            .filter(|it| it.contains('*') && !it.starts_with("std "))
            .count()
    };
    let (mut globs_at_root, mut at_root) = (0, Words::new());
    for item in &file.items {
        match item {
            Item::Use(it) => globs_at_root += globs(it),
            Item::Fn(it) if !has_attribute(&it.attrs, "cfg") => {
                at_root.extend([it.sig.ident.to_string()])
            }
            _ => {}
        }
    }
    let all = globs(&file);
    defined.retain(|name| {
        !in_paths.contains(name) && (all == 0 || all == globs_at_root && at_root.contains(name))
    });
    Ok(defined)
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
    let is_type = |id: usize| {
        matches!(graph[id].kind, Kind::Type | Kind::Alias) || graph[id].parent.is_none()
    };
    let names_a_type = (graph.ids()).any(|id| is_type(id) && words.contains(&graph[id].name));
    Ok((!names_a_type).then_some(words))
}

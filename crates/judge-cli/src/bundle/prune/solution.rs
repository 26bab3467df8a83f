//! What a solution asks of the libraries.

use super::graph::Words;
use crate::bundle::source::tokens::{self, identifiers, is_word};
use anyhow::Result;
use proc_macro2::TokenTree;

pub struct Demands {
    pub mentions: Words,
    /// Whether it has code under a `cfg`. That can change the meaning of any other line, as two
    /// aliases of one name do, so no single run of the compiler shows what the solution uses.
    pub is_conditional: bool,
    /// Whether compiling cannot show that a trait's `impl` is unused: other settings may need it,
    /// or a method call could fall to one of the solution's own traits.
    pub keeps_every_impl: bool,
}

impl Demands {
    pub fn of(solution: &str) -> Result<Self> {
        let stream = tokens::lex(solution)?;
        let mut mentions = Words::from_iter(tokens::vocabulary(stream.clone()));
        // `write!` calls this method without anyone naming it.
        mentions.insert("write_fmt".to_string());
        let declares_traits = mentions.contains("trait");
        let mut is_conditional = false;
        tokens::for_each_list(stream, &mut |tokens| {
            for (index, token) in tokens.iter().enumerate() {
                let before = tokens[..index].last();
                match token {
                    TokenTree::Group(_) => {
                        is_conditional |= is_word(before, "cfg") || is_word(before, "cfg_attr");
                    }
                    TokenTree::Literal(text) => mentions.extend(captured(&text.to_string())),
                    _ => {}
                }
            }
        });
        Ok(Demands {
            mentions,
            is_conditional,
            keeps_every_impl: is_conditional || declares_traits,
        })
    }
}

/// The names that `literal` would capture as a format string.
fn captured(literal: &str) -> impl Iterator<Item = String> {
    let holes = (literal.split('{').skip(1)).filter_map(|rest| Some(rest.split_once('}')?.0));
    holes.flat_map(identifiers).map(String::from)
}

//! What a solution asks of the libraries.

use super::graph::Words;
use crate::bundle::source::cfg::{Settings, disabled_code};
use crate::bundle::source::parse;
use crate::bundle::source::tokens::{self, is_punct};
use anyhow::Result;
use proc_macro2::TokenTree;

pub struct Demands {
    pub mentions: Words,
    /// The words in code that this host may not compile.
    pub unchecked_mentions: Words,
    /// Whether compiling cannot show that a trait's `impl` is unused: other settings may need it,
    /// or a method call could fall to one of the solution's own traits.
    pub keeps_every_impl: bool,
}

impl Demands {
    pub fn of(solution: &str, host: Settings) -> Result<Self> {
        let stream = tokens::lex(solution)?;
        let words = tokens::words(stream.clone());
        let mut mentions: Words = words.iter().map(|(_, word)| word.clone()).collect();
        // `write!` calls this method without anyone naming it.
        mentions.insert("write_fmt".to_string());
        let mut unchecked = disabled_code(&parse(solution)?, host);
        let is_conditional = mentions.contains("cfg") || mentions.contains("cfg_attr");
        if is_conditional {
            // A `debug!` macro typically swallows its arguments under some settings.
            tokens::for_each_list(stream, &mut |tokens| {
                for pair in tokens.windows(2).filter(|it| is_punct(it.first(), '!')) {
                    if let TokenTree::Group(arguments) = &pair[1] {
                        unchecked.push(arguments.span().byte_range());
                    }
                }
            });
        }
        Ok(Demands {
            unchecked_mentions: (words.into_iter())
                .filter(|(at, _)| unchecked.iter().any(|range| range.contains(at)))
                .map(|(_, word)| word)
                .collect(),
            keeps_every_impl: is_conditional || mentions.contains("trait"),
            mentions,
        })
    }
}

//! Spacing. Only the gaps between tokens change, so no literal does.

use super::edits::Edits;
use super::{parse, range, tokens};
use anyhow::Result;
use std::ops::Range;
use syn::punctuated::Punctuated;
use syn::visit::Visit;
use syn::{Token, UseTree};

const LINE_WIDTH: usize = 100;

/// Wraps `body` in braces, one level deeper.
pub fn braced(body: &str) -> Result<String> {
    let body = format!("\n{}", body.trim_start_matches('\n').trim_end());
    let mut edits = Edits::new(&body);
    for start in line_starts(&body)? {
        edits.insert(start, "    ");
    }
    Ok(format!("{{{}\n}}", edits.apply()))
}

/// Where the lines after the first begin, but for empty ones and those within a token.
fn line_starts(text: &str) -> Result<Vec<usize>> {
    let places = tokens::places(tokens::lex(text)?);
    let in_token = |at: usize| {
        let last_started = places[..places.partition_point(|it| it.start <= at)].last();
        last_started.is_some_and(|place| place.contains(&at))
    };
    Ok((text.match_indices('\n'))
        .filter(|&(at, _)| !in_token(at) && !text[at + 1..].starts_with('\n'))
        .map(|(at, _)| at + 1)
        .collect())
}

/// Drops comments and runs of blank lines, indents with tabs, and joins short lines.
pub fn compact(text: &str) -> Result<String> {
    let text = close_up_lists(text)?;
    let mut result = String::new();
    let mut done = 0;
    for place in tokens::places(tokens::lex(&text)?) {
        // The tokens that a doc comment stands for all share its place.
        if place.start < done {
            result += &text[done..place.end.max(done)];
            done = place.end.max(done);
            continue;
        }
        let token = &text[place.clone()];
        let gap: Vec<&str> = text[done..place.start].split('\n').collect();
        match gap[..] {
            _ if result.is_empty() => {}
            [_, ref between @ .., last] => {
                let at_edge = result.ends_with('{') || token == "}";
                let blank = !at_edge && between.iter().any(|line| line.trim().is_empty());
                result += if blank { "\n\n" } else { "\n" };
                let indent = last.chars().take_while(|c| c.is_whitespace());
                let columns: usize = indent.map(|c| if c == '\t' { 4 } else { 1 }).sum();
                result += &"\t".repeat(columns / 4);
            }
            [""] => {}
            _ => result.push(' '),
        }
        result += token;
        done = place.end;
    }
    join_short_spans(&result)
}

/// Puts an expression, a method, a signature or a list of fields on one line if it fits and holds at most one statement.
fn join_short_spans(text: &str) -> Result<String> {
    struct Joiner<'a> {
        text: &'a str,
        line_starts: Vec<usize>,
        edits: Edits<'a>,
    }
    impl Joiner<'_> {
        fn join(&mut self, place: Range<usize>) -> bool {
            let span = &self.text[place.clone()];
            let mut breaks = span.match_indices('\n').map(|(at, _)| place.start + at + 1);
            let mut joined = String::new();
            for line in span.lines().map(str::trim) {
                let is_tight = joined.is_empty()
                    || joined.ends_with(['(', '['])
                    || line.starts_with(['.', ')', ']']);
                joined += if is_tight { "" } else { " " };
                joined += line;
            }
            let before = self.text[..place.start].rsplit('\n').next().unwrap_or("");
            let fits = before.replace('\t', "    ").len() + joined.len() <= LINE_WIDTH
                && span.matches(';').count() <= 1
                && !span.contains('#')
                && breaks.all(|at| self.line_starts.binary_search(&at).is_ok());
            if fits {
                let unclosed = joined.strip_suffix(", }").filter(|_| !span.contains('!'));
                let line = unclosed.map_or(joined.clone(), |it| format!("{it} }}"));
                self.edits.replace(place, line);
            }
            fits
        }
    }
    impl Visit<'_> for Joiner<'_> {
        fn visit_expr(&mut self, expression: &syn::Expr) {
            if !self.join(range(expression)) {
                syn::visit::visit_expr(self, expression);
            }
        }

        fn visit_impl_item_fn(&mut self, method: &syn::ImplItemFn) {
            if !self.join(range(&method.sig).start..range(&method.block).end) {
                syn::visit::visit_impl_item_fn(self, method);
            }
        }

        fn visit_signature(&mut self, signature: &syn::Signature) {
            self.join(range(signature));
        }

        fn visit_fields_named(&mut self, fields: &syn::FieldsNamed) {
            self.join(range(fields));
        }
    }
    let mut joiner = Joiner {
        text,
        line_starts: line_starts(text)?,
        edits: Edits::new(text),
    };
    joiner.visit_file(&parse(text)?);
    Ok(joiner.edits.apply())
}

/// Rewrites the imports and derives, from which entries may have been cut, and drops clippy's lints.
fn close_up_lists(text: &str) -> Result<String> {
    struct Lists<'a>(&'a str, Edits<'a>);
    impl Visit<'_> for Lists<'_> {
        fn visit_use_tree(&mut self, tree: &UseTree) {
            self.1.replace(range(tree), print_import(self.0, tree));
        }

        fn visit_meta_list(&mut self, list: &syn::MetaList) {
            let names = list.parse_args_with(Punctuated::<syn::Path, Token![,]>::parse_terminated);
            let kind = &self.0[range(&list.path)];
            if let ("derive" | "allow", Ok(names)) = (kind, names) {
                let names = names.iter().map(|name| &self.0[range(name)]);
                let names: Vec<&str> = names.filter(|it| !it.starts_with("clippy::")).collect();
                (self.1).replace(range(list), format!("{kind}({})", names.join(", ")));
            }
        }
    }
    let mut lists = Lists(text, Edits::new(text));
    lists.visit_file(&parse(text)?);
    Ok(lists.1.apply())
}

fn print_import(text: &str, tree: &UseTree) -> String {
    match tree {
        UseTree::Path(path) => format!("{}::{}", path.ident, print_import(text, &path.tree)),
        UseTree::Group(group) => {
            let entries = group.items.iter().map(|entry| print_import(text, entry));
            match &entries.collect::<Vec<_>>()[..] {
                [only] if only.split(' ').next() != Some("self") => only.clone(),
                entries => format!("{{{}}}", entries.join(", ")),
            }
        }
        leaf => text[range(leaf)].to_string(),
    }
}

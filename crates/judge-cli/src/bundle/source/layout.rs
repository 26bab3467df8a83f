//! Spacing. Only the gaps between tokens change, so no literal does.

use super::edits::Edits;
use super::{parse, range, tokens};
use anyhow::Result;
use proc_macro2::TokenTree;
use syn::punctuated::Punctuated;
use syn::visit::Visit;
use syn::{Token, UseTree};

/// Wraps `body` in braces, one level deeper.
pub fn braced(body: &str) -> Result<String> {
    let body = format!("\n{}", body.trim_start_matches('\n').trim_end());
    let mut edits = Edits::new(&body);
    for start in line_starts(&body)? {
        edits.insert(start, "    ");
    }
    Ok(format!("{{{}\n}}", edits.apply()))
}

/// `expression` as one token tree, so that no operator beside it can take it apart.
pub fn as_operand(expression: &str) -> Result<String> {
    let tokens = tokens::list(tokens::lex(expression)?);
    let (Some(first), Some(last)) = (tokens.first(), tokens.last()) else {
        return Ok(String::new());
    };
    let code = &expression[range(first).start..range(last).end];
    Ok(match tokens.len() == 1 && !code.starts_with('{') {
        true => code.into(),
        false => format!("({code})"),
    })
}

/// Where the lines after the first begin, but for empty ones and those within a literal.
fn line_starts(text: &str) -> Result<Vec<usize>> {
    let mut literals = Vec::new();
    tokens::for_each_list(tokens::lex(text)?, &mut |tokens| {
        let is_long = |token: &&TokenTree| matches!(token, TokenTree::Literal(literal) if literal.to_string().contains('\n'));
        literals.extend(tokens.iter().filter(is_long).map(range));
    });
    let in_literal = |at: usize| literals.iter().any(|place| place.contains(&at));
    Ok((text.match_indices('\n'))
        .filter(|&(at, _)| !in_literal(at) && !text[at + 1..].starts_with('\n'))
        .map(|(at, _)| at + 1)
        .collect())
}

/// Drops comments and runs of blank lines, and indents with tabs.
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
    Ok(result)
}

/// Rewrites the imports and derives, from which entries may have been cut.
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
                let names = Vec::from_iter(names.iter().map(|name| &self.0[range(name)]));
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn indenting_leaves_strings_alone() {
        assert_eq!(
            braced("a(\"\n\");\nb();").unwrap(),
            "{\n    a(\"\n\");\n    b();\n}"
        );
    }

    #[test]
    fn compacting_keeps_the_lines_and_drops_the_comments() {
        let text =
            "use a::{ b, };\n\n\nfn f() {\n    // why\n    g(\n        \"  // \",\n    );\n\n}";
        let compacted = "use a::b;\n\nfn f() {\n\tg(\n\t\t\"  // \",\n\t);\n}";
        assert_eq!(compact(text).unwrap(), compacted);
    }
}

//! Moves the `fast` modules of the workspace's libraries behind all the plain code.
//!
//! Both go into one outer module, and what was private to a library becomes private to that. So
//! the program sees no more than it did.

use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{self, back, is_punct, is_word};
use anyhow::{Result, bail};
use proc_macro2::{TokenStream, TokenTree};

pub const HEADING: &str = "// The fast paths: tables, batches and vector instructions that give the \
    same answers as the\n// plain code above, sooner. `cargo judge bundle --small` leaves them out.\n";

/// The `body` of the library `name`, fitted for the module `outer`: its plain code, and its fast
/// paths as a module of their own if it has any.
pub fn split(name: &str, body: &str, outer: &str) -> Result<(String, Option<String>)> {
    let stream = tokens::lex(body)?;
    let mut edits = Edits::new(body);
    widen(stream.clone(), 0, &Move { name, outer }, &mut edits);
    let root = tokens::list(stream);
    let is_fast = |at: &usize| is_word(root.get(*at), "mod") && is_word(root.get(at + 1), "fast");
    let at = (0..root.len())
        .find(is_fast)
        .filter(|&at| ends_item(&root[..at]));
    let Some((at, TokenTree::Group(fast))) = at.and_then(|at| Some((at, root.get(at + 2)?))) else {
        return Ok((edits.apply(), None));
    };
    let plain = &root[..at];
    let wanted = tokens::vocabulary(fast.stream());
    for (index, token) in plain.iter().enumerate() {
        let is_wanted = || {
            plain
                .get(index + 1)
                .is_some_and(|it| wanted.contains(&it.to_string()))
        };
        if (is_word(Some(token), "use") || is_word(Some(token), "mod") && is_wanted())
            && !is_word(back(&plain[..index], 1), "pub")
            && !is_word(back(&plain[..index], 2), "pub")
        {
            edits.insert(token.span().byte_range().start, "pub(super) ");
        }
    }
    const SEAM: &str = "\0fast\0";
    let (start, block) = (root[at].span().byte_range().start, fast.span().byte_range());
    edits.replace(body[..start].trim_end().len()..block.start, SEAM);
    edits.insert(block.end, SEAM);
    let body = edits.apply();
    let [before, fast, after] = Vec::from_iter(body.split(SEAM))[..] else {
        bail!("cannot set the fast paths of {name} apart");
    };
    let plain = format!("pub(super) use super::{name}_fast as fast;\n{before}{after}");
    Ok((plain, Some(format!("mod {name}_fast {fast}"))))
}

fn ends_item(tokens: &[TokenTree]) -> bool {
    let is_block = |it: &TokenTree| matches!(it, TokenTree::Group(it) if it.delimiter() == proc_macro2::Delimiter::Brace);
    tokens
        .last()
        .is_some_and(|it| is_punct(Some(it), ';') || is_block(it))
}

struct Move<'a> {
    name: &'a str,
    outer: &'a str,
}

/// `depth` counts the modules between `code` and the library's root.
fn widen(code: TokenStream, depth: usize, how: &Move, edits: &mut Edits) {
    let (tokens, Move { name, outer }) = (tokens::list(code), how);
    for (index, token) in tokens.iter().enumerate() {
        let (TokenTree::Group(group), before) = (token, &tokens[..index]) else {
            continue;
        };
        if !is_word(before.last(), "pub") {
            let is_module = is_word(back(before, 2), "mod");
            widen(group.stream(), depth + usize::from(is_module), how, edits);
            continue;
        }
        let words = tokens::words(group.stream());
        let path = match Vec::from_iter(words.iter().map(|(_, word)| word.as_str()))[..] {
            ["super"] if depth == 1 => vec![],
            ["in", "crate", _] => vec![],
            ["in", "crate", _, "fast", ref rest @ ..] => vec![format!("{name}_fast")]
                .into_iter()
                .chain(rest.iter().map(ToString::to_string))
                .collect(),
            ["in", "crate", ref path @ ..] => path.iter().map(ToString::to_string).collect(),
            _ => continue,
        };
        let path = String::from_iter(path.iter().map(|it| format!("::{it}")));
        edits.replace(
            group.span().byte_range(),
            format!("(in crate::{outer}{path})"),
        );
    }
}

#[cfg(test)]
mod tests {
    use super::split;

    #[test]
    fn the_fast_module_still_sees_what_it_used() {
        let body = "mod a { pub(super) fn f() {} mod b { pub(super) fn g() {} } }\nmod c {}\n\
            mod fast { use crate::toy::a; mod d { pub(in crate::toy) fn h() {} } }";
        let (plain, fast) = split("toy", body, "lib").unwrap();
        assert_eq!(
            plain,
            "pub(super) use super::toy_fast as fast;\n\
             pub(super) mod a { pub(in crate::lib) fn f() {} mod b { pub(super) fn g() {} } }\nmod c {}"
        );
        assert_eq!(
            fast.unwrap(),
            "mod toy_fast { use crate::toy::a; mod d { pub(in crate::lib) fn h() {} } }"
        );
    }
}

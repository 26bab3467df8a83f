//! The commonest syntax that came after Rust 1.56. Clippy knows only the standard library's dates.

use super::Novelty;
use crate::bundle::compiler::Place;
use crate::bundle::source::{self, tokens};
use anyhow::Result;
use proc_macro2::TokenTree;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{BinOp, Expr, Pat, RangeLimits};

pub fn novelties(text: &str) -> Result<Vec<Novelty>> {
    let mut finder = Finder(text, Vec::new());
    finder.visit_file(&source::parse(text)?);
    // A syntax tree does not reach into macros.
    tokens::for_each_list(tokens::lex(text)?, &mut |list| {
        for literal in list.windows(3).filter_map(capturing_format) {
            finder.add(&literal, "a variable's name in a format string", 58);
        }
    });
    Ok(finder.1)
}

struct Finder<'a>(&'a str, Vec<Novelty>);

impl Finder<'_> {
    fn add(&mut self, node: &impl Spanned, what: &str, since: u32) {
        let (place, what) = (Place::new(self.0, source::range(node)), what.into());
        (self.1).extend(place.map(|place| Novelty { place, what, since }));
    }
}

impl Visit<'_> for Finder<'_> {
    fn visit_local(&mut self, local: &syn::Local) {
        if local.init.as_ref().is_some_and(|it| it.diverge.is_some()) {
            self.add(&local.let_token, "`let ... else`", 65);
        }
        visit::visit_local(self, local);
    }

    fn visit_expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Block(it) if it.label.is_some() => self.add(&it.label, "a block's label", 65),
            Expr::Const(it) => self.add(&it.const_token, "a `const` block", 79),
            Expr::Binary(it) if is_let_chain(it) => self.add(&it.op, "`let` beside `&&`", 88),
            _ => {}
        }
        visit::visit_expr(self, expr);
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        match pattern {
            Pat::Range(it) if it.end.is_some() && matches!(it.limits, RangeLimits::HalfOpen(_)) => {
                self.add(it, "`..` in a range pattern", 80)
            }
            Pat::Guard(it) if matches!(*it.guard, Expr::Let(_)) => {
                self.add(&it.if_token, "`if let` in a match arm", 95)
            }
            _ => {}
        }
        visit::visit_pat(self, pattern);
    }
}

fn is_let_chain(it: &syn::ExprBinary) -> bool {
    let is_let = |side: &Expr| matches!(side, Expr::Let(_));
    matches!(it.op, BinOp::And(_)) && (is_let(&it.left) || is_let(&it.right))
}

/// The format string of the macro call `call`, if it names something that is no argument.
fn capturing_format(call: &[TokenTree]) -> Option<syn::LitStr> {
    let [TokenTree::Ident(name), bang, TokenTree::Group(arguments)] = call else {
        return None;
    };
    let position = match name.to_string().trim_start_matches("debug_") {
        _ if !tokens::is_punct(Some(bang), '!') => return None,
        "print" | "println" | "eprint" | "eprintln" | "format" | "format_args" => 0,
        "panic" | "todo" | "unreachable" => 0,
        "write" | "writeln" | "assert" => 1,
        "assert_eq" | "assert_ne" => 2,
        _ => return None,
    };
    let arguments = tokens::split_at_commas(arguments.stream());
    let literal: syn::LitStr = syn::parse2(arguments.get(position)?[0].clone().into()).ok()?;
    let is_given = |name: &str| {
        let mut named = (arguments.iter()).filter(|it| tokens::is_punct(it.get(1), '='));
        named.any(|it| tokens::is_word(it.first(), name))
    };
    let format = literal.value().replace("{{", "");
    let fields = (format.split('{').skip(1)).filter_map(|it| it.split('}').next());
    let mut names = fields.flat_map(|field| {
        let (name, style) = field.split_once(':').unwrap_or((field, ""));
        // In `{:0width$}` the zero is a flag.
        let widths = style.rsplit('$').skip(1);
        let widths = widths.filter_map(|it| tokens::identifiers(it).last());
        widths.map(|it| it.trim_start_matches('0')).chain([name])
    });
    let is_captured = |name: &str| name.starts_with(char::is_alphabetic) && !is_given(name);
    names.any(is_captured).then_some(literal)
}

#[cfg(test)]
mod tests {
    #[test]
    fn new_syntax_is_dated_and_its_old_neighbours_pass() {
        for (code, since) in [
            ("let Some(a) = b else { return };", &[65][..]),
            ("let a = if b { 1 } else { 2 };", &[]),
            ("'a: { break 'a } 'b: loop {}", &[65]),
            ("[const { Vec::new() }; 2]; const A: u8 = { 1 };", &[79]),
            ("match a { 0..5 | 5..=6 | 7.. => 1..2 }", &[80]),
            ("if a && let Some(b) = c {} if let A = b {}", &[88]),
            ("match a { b if let A = b => 1, _ if c => 2 }", &[95]),
            (
                r#"m!(writeln!(out, "{a:?}")); print!("{:0w$}", 1)"#,
                &[58, 58],
            ),
            (r#"print!("{{a}} {0:x} {a:1$}", 1, 2, a = 3)"#, &[]),
            (r#"print!("{}", "{a}"); assert_eq!(a, "{a}")"#, &[]),
        ] {
            let found = super::novelties(&format!("fn f() {{ {code} }}")).unwrap();
            assert_eq!(
                Vec::from_iter(found.iter().map(|it| it.since)),
                since,
                "{code}"
            );
        }
    }
}

//! `#[fastout]`: within the function, `print!` and `println!` write to a buffer, which is flushed
//! when it is dropped, however the function returns.

use super::Item;
use crate::bundle::source::cfg::Condition;
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{self, is_punct, is_word};
use proc_macro2::{Delimiter, TokenTree};

/// `GUARD` stands for the attribute's condition, and `WRITER` for a name that is free.
const PROLOGUE: &str = r#"// `#[fastout]`, written out.
GUARDlet WRITER = ::std::io::stdout();
GUARD#[allow(unused)]
let mut WRITER = ::std::io::BufWriter::new(WRITER.lock());
GUARD#[allow(unused)]
macro_rules! print {
    ($($text:tt)*) => {{ use ::std::io::Write as _; ::std::write!(WRITER, $($text)*).unwrap(); }};
}
GUARD#[allow(unused)]
macro_rules! println {
    ($($text:tt)*) => {{ use ::std::io::Write as _; ::std::writeln!(WRITER, $($text)*).unwrap(); }};
}"#;

/// A macro cannot write `$(…)*` into a macro that it defines, unless it is handed the `$`.
const MACRO_START: &str = "macro_rules! with_dollar { ($dollar:tt) => {{";
const MACRO_END: &str = "}}} with_dollar!($)";

/// Gives `None` if `item` is no function.
pub fn expand(item: &Item, condition: &Condition, writer: &str, edits: &mut Edits) -> Option<()> {
    let is_body = |token: &TokenTree| match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        _ => is_punct(Some(token), ';'),
    };
    // Braces that a `>` or `,` follows are a const argument in the signature.
    let ends_item = |at: &usize| {
        let next = item.tokens.get(at + 1);
        is_body(&item.tokens[*at]) && !is_punct(next, '>') && !is_punct(next, ',')
    };
    let [signature @ .., TokenTree::Group(body)] =
        &item.tokens[..=(0..item.tokens.len()).find(ends_item)?]
    else {
        return None;
    };
    signature.iter().find(|it| is_word(Some(it), "fn"))?;

    let mut start = body.span_open().byte_range().end;
    let statements = tokens::list(body.stream());
    let mut rest = &statements[..];
    while let Some((inner, after)) = tokens::split_attribute(rest)
        && is_punct(rest.get(1), '!')
    {
        (start, rest) = (inner.place.end, after);
    }
    let prologue = PROLOGUE.replace("WRITER", writer);
    let prologue = prologue.replace("GUARD", &condition.guard());
    let prologue = match item.is_in_macro_rules {
        false => prologue,
        true => {
            let end = body.span_close().byte_range().start;
            edits.insert(end, format!("{MACRO_END}\n{}", item.indent()));
            format!("{MACRO_START}\n{}", prologue.replace('$', "$dollar "))
        }
    };
    let indented = |line| format!("\n{}    {line}", item.indent());
    edits.insert(
        start,
        String::from_iter(prologue.lines().map(indented)) + "\n",
    );
    Some(())
}

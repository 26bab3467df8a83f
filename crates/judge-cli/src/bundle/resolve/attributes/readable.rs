//! `#[derive_readable]`: a struct is read field by field, and each field holds what its type
//! reads, so a `Usize1` becomes a `usize`.

use super::Item;
use crate::bundle::source::cfg::Condition;
use crate::bundle::source::edits::Edits;
use crate::bundle::source::range;
use proc_macro2::TokenStream;
use syn::parse::{ParseStream, Parser};

const READABLE: &str = "::proconio::source::Readable";

/// Gives `None` if `item` is no struct, or its fields' types would depend on `condition`.
pub fn expand(item: &Item, condition: &Condition, edits: &mut Edits) -> Option<()> {
    let first_item = |input: ParseStream| {
        let definition: syn::ItemStruct = input.parse()?;
        input.parse::<TokenStream>()?;
        Ok(definition)
    };
    let definition = first_item.parse2(item.tokens.iter().cloned().collect());
    let definition = (definition.ok()).filter(|_| *condition == Condition::ALWAYS)?;
    let mut fields = String::new();
    for (field, member) in definition.fields.iter().zip(definition.fields.members()) {
        let kind = format!("<{} as {READABLE}>", &item.text[range(&field.ty)]);
        edits.replace(range(&field.ty), format!("{kind}::Output"));
        let member = quote::ToTokens::to_token_stream(&member);
        fields += &format!("\n            {member}: {kind}::read(_source),");
    }
    let (guards, name) = (item.guards(), &definition.ident);
    let implementation = format!(
        "\n\n{guards}impl {READABLE} for {name} {{
    type Output = Self;
    fn read<R: ::std::io::BufRead, S: ::proconio::source::Source<R>>(_source: &mut S) -> Self {{
        Self {{{fields}
        }}
    }}
}}"
    );
    let indented = implementation.replace('\n', &format!("\n{}", item.indent()));
    edits.insert(range(&definition).end, indented);
    Some(())
}

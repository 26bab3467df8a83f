//! Conditional compilation: which code a set of `cfg` settings turns off.

use super::range;
use quote::ToTokens;
use std::ops::Range;
use syn::parse::{ParseStream, Parser};
use syn::punctuated::Punctuated;
use syn::visit::{self, Visit};
use syn::{Attribute, Meta, Token};

/// Says whether a setting such as `test` or `feature="x"` is on, or `None` if that is open.
pub type Settings<'a> = &'a dyn Fn(&str) -> Option<bool>;

/// The places of the items and statements that `settings` turns off.
pub fn disabled_code(file: &syn::File, settings: Settings) -> Vec<Range<usize>> {
    let mut finder = Finder(settings, Vec::new());
    finder.visit_file(file);
    finder.1
}

pub fn disables(attribute: &Attribute, settings: Settings) -> bool {
    match attribute.path().is_ident("test") {
        true => settings("test") == Some(false),
        false => condition(attribute, settings) == Some(false),
    }
}

/// The value of a `#[cfg(…)]` attribute, if it is one and `settings` decides it.
pub fn condition(attribute: &Attribute, settings: Settings) -> Option<bool> {
    let is_cfg = attribute.path().is_ident("cfg");
    evaluate(&attribute.parse_args().ok().filter(|_| is_cfg)?, settings)
}

fn evaluate(predicate: &Meta, settings: Settings) -> Option<bool> {
    let Meta::List(list) = predicate else {
        return settings(&predicate.to_token_stream().to_string().replace(' ', ""));
    };
    let operands = list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated);
    let values: Vec<_> = (operands.ok()?.iter())
        .map(|operand| evaluate(operand, settings))
        .collect();
    let decided_by = |decisive: bool| match values.contains(&Some(decisive)) {
        true => Some(decisive),
        false => (!values.contains(&None)).then_some(!decisive),
    };
    match list.path.get_ident()?.to_string().as_str() {
        "all" => decided_by(false),
        "any" => decided_by(true),
        "not" => decided_by(true).map(|value| !value),
        _ => None,
    }
}

struct Finder<'a>(Settings<'a>, Vec<Range<usize>>);

impl Finder<'_> {
    fn is_enabled(&mut self, node: &impl ToTokens) -> bool {
        // Syn has no common accessor for attributes, but every node starts with its own.
        let leading = |input: ParseStream| {
            let attributes = Attribute::parse_outer(input)?;
            input.parse::<proc_macro2::TokenStream>()?;
            Ok(attributes)
        };
        let attributes = leading.parse2(node.to_token_stream()).unwrap_or_default();
        let disabled = attributes.iter().any(|it| disables(it, self.0));
        if disabled {
            self.1.push(range(node));
        }
        !disabled
    }
}

macro_rules! enter_if_enabled {
    ($($method:ident: $node:ident),*) => {$(
        fn $method(&mut self, node: &syn::$node) {
            if self.is_enabled(node) {
                visit::$method(self, node);
            }
        }
    )*};
}

impl Visit<'_> for Finder<'_> {
    enter_if_enabled!(
        visit_item: Item,
        visit_impl_item: ImplItem,
        visit_trait_item: TraitItem,
        visit_stmt: Stmt,
        visit_arm: Arm
    );
}

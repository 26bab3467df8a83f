//! Conditional compilation: what a `cfg` says, and which code a set of settings turns off.

use super::range;
use super::tokens::{self, is_punct, is_word};
use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use std::fmt;
use std::ops::Range;
use syn::visit::{self, Visit};
use syn::{AttrStyle, Attribute};

/// Says whether a setting such as `test` or `feature="x"` is on, or `None` if that is open.
pub type Settings<'a> = &'a dyn Fn(&str) -> Option<bool>;

#[derive(Clone, Debug, PartialEq)]
pub enum Condition {
    Setting(String),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

impl Condition {
    pub const ALWAYS: Condition = Condition::All(Vec::new());
    pub const NEVER: Condition = Condition::Any(Vec::new());

    /// Gives `None` for what is no condition, such as a macro's `$condition`.
    pub fn parse(tokens: &[TokenTree]) -> Option<Condition> {
        match tokens {
            [rest @ .., last] if is_punct(Some(last), ',') => Condition::parse(rest),
            [TokenTree::Ident(name)] if name == "true" => Some(Condition::ALWAYS),
            [TokenTree::Ident(name)] if name == "false" => Some(Condition::NEVER),
            [TokenTree::Ident(name)] => Some(Condition::Setting(name.to_string())),
            [TokenTree::Ident(name), _, TokenTree::Literal(value)] => {
                Some(Condition::Setting(format!("{name}={value}")))
            }
            [TokenTree::Ident(operator), TokenTree::Group(group)] => {
                let operands = tokens::split_at_commas(group.stream());
                let operands = operands.iter().map(|it| Condition::parse(it));
                let mut operands = operands.collect::<Option<Vec<_>>>()?;
                match operator.to_string().as_str() {
                    "all" => Some(Condition::All(operands)),
                    "any" => Some(Condition::Any(operands)),
                    "not" if operands.len() == 1 => Some(!operands.pop()?),
                    _ => None,
                }
            }
            _ => None,
        }
    }

    /// The condition of a `#[cfg(…)]`. That of `#[test]` is `test`.
    pub fn of(attribute: &Attribute) -> Option<Condition> {
        match &attribute.meta {
            syn::Meta::Path(path) if path.is_ident("test") => {
                Some(Condition::Setting("test".into()))
            }
            syn::Meta::List(list) if list.path.is_ident("cfg") => {
                Condition::parse(&tokens::list(list.tokens.clone()))
            }
            _ => None,
        }
    }

    /// What is left open once `settings` are filled in.
    pub fn given(&self, settings: Settings) -> Condition {
        let join = |operands: &[Condition], build: fn(Vec<Condition>) -> Condition| {
            let neutral = build(Vec::new());
            let mut open: Vec<_> = operands.iter().map(|it| it.given(settings)).collect();
            open.retain(|it| *it != neutral);
            match &open[..] {
                _ if open.contains(&!neutral.clone()) => !neutral,
                [only] => only.clone(),
                _ => build(open),
            }
        };
        match self {
            Condition::Setting(name) => match settings(name) {
                Some(true) => Condition::ALWAYS,
                Some(false) => Condition::NEVER,
                None => self.clone(),
            },
            Condition::Not(operand) => !operand.given(settings),
            Condition::All(operands) => join(operands, Condition::All),
            Condition::Any(operands) => join(operands, Condition::Any),
        }
    }

    pub fn settings(&self) -> Vec<String> {
        match self {
            Condition::Setting(name) => vec![name.clone()],
            Condition::Not(operand) => operand.settings(),
            Condition::All(operands) | Condition::Any(operands) => {
                operands.iter().flat_map(Condition::settings).collect()
            }
        }
    }

    pub fn and(&self, other: &Condition) -> Condition {
        Condition::All(vec![self.clone(), other.clone()]).given(&|_| None)
    }

    pub fn is_false(&self, settings: Settings) -> bool {
        self.given(settings) == Condition::NEVER
    }

    /// The attribute, followed by a space, that puts code under this condition, if it needs one.
    pub fn guard(&self) -> String {
        match *self == Condition::ALWAYS {
            true => String::new(),
            false => format!("#[cfg({self})] "),
        }
    }
}

impl std::ops::Not for Condition {
    type Output = Condition;
    fn not(self) -> Condition {
        match self {
            _ if self == Condition::ALWAYS => Condition::NEVER,
            _ if self == Condition::NEVER => Condition::ALWAYS,
            _ => Condition::Not(Box::new(self)),
        }
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list = |operands: &[Condition]| {
            let operands: Vec<_> = operands.iter().map(ToString::to_string).collect();
            operands.join(", ")
        };
        match self {
            Condition::Setting(name) => f.write_str(&name.replacen('=', " = ", 1)),
            Condition::Not(operand) => write!(f, "not({operand})"),
            Condition::All(operands) => write!(f, "all({})", list(operands)),
            Condition::Any(operands) => write!(f, "any({})", list(operands)),
        }
    }
}

/// An attribute, and the condition that the `cfg_attr`s around it set.
pub struct Applied {
    pub condition: Condition,
    pub tokens: Vec<TokenTree>,
}

impl Applied {
    /// The attributes that `#[content]` stands for.
    pub fn unfold(content: TokenStream) -> Vec<Applied> {
        Applied::under(Condition::ALWAYS, tokens::list(content))
    }

    fn under(condition: Condition, tokens: Vec<TokenTree>) -> Vec<Applied> {
        if let [name, TokenTree::Group(arguments)] = &tokens[..]
            && is_word(Some(name), "cfg_attr")
            && let [first, rest @ ..] = &tokens::split_at_commas(arguments.stream())[..]
            && let Some(inner) = Condition::parse(first)
        {
            let unfold = |tokens: &Vec<_>| Applied::under(condition.and(&inner), tokens.clone());
            return rest.iter().flat_map(unfold).collect();
        }
        vec![Applied { condition, tokens }]
    }
}

impl fmt::Display for Applied {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let content = TokenStream::from_iter(self.tokens.clone());
        match self.condition == Condition::ALWAYS {
            true => write!(f, "#[{content}]"),
            false => write!(f, "#[cfg_attr({}, {content})]", self.condition),
        }
    }
}

pub fn disables(attribute: &Attribute, settings: Settings) -> bool {
    Condition::of(attribute).is_some_and(|condition| condition.is_false(settings))
}

/// The places of the code that `settings` turns off, each with the comma that follows it.
pub fn disabled_code(file: &syn::File, settings: Settings) -> Vec<Range<usize>> {
    struct Switches<'a>(Settings<'a>, Vec<usize>);
    impl Visit<'_> for Switches<'_> {
        fn visit_attribute(&mut self, attribute: &Attribute) {
            if matches!(attribute.style, AttrStyle::Outer) && disables(attribute, self.0) {
                self.1.push(range(&attribute.pound_token).start);
            }
        }
    }
    let mut switches = Switches(settings, Vec::new());
    switches.visit_file(file);
    let mut finder = Finder {
        settings,
        switches: switches.1,
        found: Vec::new(),
    };
    finder.visit_file(file);
    finder.found
}

struct Finder<'a> {
    settings: Settings<'a>,
    /// Where the attributes that turn something off begin.
    switches: Vec<usize>,
    found: Vec<Range<usize>>,
}

impl Finder<'_> {
    /// Notes `node` if it is turned off, and says whether something inside it may be instead.
    fn may_hold_more(&mut self, node: &impl ToTokens) -> bool {
        if self.switches.is_empty() {
            return false;
        }
        // Syn has no common accessor for attributes, but every node starts with its own.
        let stream = node.to_token_stream();
        let tokens = tokens::list(stream.clone());
        let mut hashes = (tokens.chunks(2)).take_while(|pair| is_punct(pair.first(), '#'));
        let place = range(&stream);
        if hashes.any(|pair| self.switches.contains(&range(&pair[0]).start)) {
            self.found.push(place);
            return false;
        }
        self.switches.iter().any(|at| place.contains(at))
    }
}

macro_rules! visit_nodes {
    ($($method:ident: $node:ident),*) => {$(
        fn $method(&mut self, node: &syn::$node) {
            if self.may_hold_more(node) {
                visit::$method(self, node);
            }
        }
    )*};
}

macro_rules! visit_lists {
    ($($method:ident: $node:ident.$list:ident),*) => {$(
        fn $method(&mut self, node: &syn::$node) {
            for entry in node.$list.pairs() {
                self.may_hold_more(&entry);
            }
            visit::$method(self, node);
        }
    )*};
}

impl Visit<'_> for Finder<'_> {
    visit_nodes!(
        visit_item: Item,
        visit_impl_item: ImplItem,
        visit_trait_item: TraitItem,
        visit_stmt: Stmt,
        visit_arm: Arm
    );
    visit_lists!(
        visit_fields_named: FieldsNamed.named,
        visit_fields_unnamed: FieldsUnnamed.unnamed,
        visit_item_enum: ItemEnum.variants,
        visit_signature: Signature.inputs,
        visit_expr_struct: ExprStruct.fields,
        visit_expr_array: ExprArray.elems,
        visit_expr_call: ExprCall.args,
        visit_expr_method_call: ExprMethodCall.args
    );

    fn visit_item_mod(&mut self, module: &syn::ItemMod) {
        match module.attrs.iter().any(|it| disables(it, self.settings)) {
            true => self.found.push(range(module)),
            false => visit::visit_item_mod(self, module),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bundle::source::parse;

    fn settings(name: &str) -> Option<bool> {
        [("on", true), ("off", false)]
            .into_iter()
            .find_map(|(known, value)| (known == name).then_some(value))
    }

    #[test]
    fn known_settings_are_filled_in() {
        for (condition, left) in [
            ("all(on, open)", "open"),
            ("all(off, open)", "any()"),
            ("any(on, open,)", "all()"),
            ("any(off, a, os = \"x\")", "any(a, os = \"x\")"),
            ("not(all(not(off), open))", "not(open)"),
            ("not(false)", "all()"),
        ] {
            let parsed = Condition::parse(&tokens::list(condition.parse().unwrap())).unwrap();
            assert_eq!(parsed.given(&settings).to_string(), left, "{condition}");
        }
    }

    #[test]
    fn nested_cfg_attrs_unfold() {
        let content = "cfg_attr(a, inline, cfg_attr(b, cold))".parse().unwrap();
        let applied = Applied::unfold(content);
        assert_eq!(
            Vec::from_iter(applied.iter().map(ToString::to_string)),
            ["#[cfg_attr(a, inline)]", "#[cfg_attr(all(a, b), cold)]"]
        );
    }

    #[test]
    fn disabled_code_is_found_in_every_kind_of_list() {
        let text = "struct S { #[cfg(off)] a: u8, #[cfg(open)] b: u8 }
            fn f(#[cfg(off)] c: u8) { g([#[cfg(off)] 1, 2], #[cfg(not(on))] 3); #[cfg(off)] h(); }";
        let found = disabled_code(&parse(text).unwrap(), &settings);
        let mut found: Vec<_> = found.into_iter().map(|it| &text[it]).collect();
        found.sort();
        let expected = [
            "#[cfg(not(on))] 3",
            "#[cfg(off)] 1,",
            "#[cfg(off)] a: u8,",
            "#[cfg(off)] c: u8",
            "#[cfg(off)] h();",
        ];
        assert_eq!(found, expected);
    }
}

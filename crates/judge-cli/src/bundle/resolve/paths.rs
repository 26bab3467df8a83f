//! Points paths at the modules that the crates have become. It works on tokens, so it reaches
//! into macros and never into strings or comments.

use super::shadows::{self, ends_in_segment};
use crate::bundle::source::edits::Edits;
use crate::bundle::source::tokens::{
    self, back, is_punct, is_word, starts_with_colons, strip_colons,
};
use anyhow::Result;
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};

pub struct Relocation<'a> {
    /// The path of the module that holds the crates: `crate`, or one below it.
    pub home: &'a str,
    /// The crates that this text can name.
    pub crates: &'a [String],
    /// The crate that this text is, or `None` for the solution.
    pub own_name: Option<&'a str>,
    /// The macros whose bare name would miss, and the module in which each is found.
    pub macros: &'a BTreeMap<String, String>,
    /// The macros that this text exports, each with the words that it leaves to its caller.
    pub left: &'a BTreeMap<String, BTreeSet<String>>,
}

#[derive(Clone, Default)]
struct Scope {
    module_depth: usize,
    /// A macro's body may end up in any module.
    in_macro_rules: bool,
    /// The words that mean what they do to the caller of the macro.
    left: BTreeSet<String>,
    in_import: bool,
    /// In the braces of `use a::{…}`, where no path starts.
    after_prefix: bool,
    /// The crate names that mean something else here.
    shadowed: Vec<String>,
    /// Those that do so somewhere. In doubt they are left, and a wrong guess fails to compile.
    contested: Vec<String>,
}

impl<'a> Relocation<'a> {
    /// For the names that `extern crate … as` gives in the module `home`.
    pub fn of_aliases(home: &'a str, crates: &'a [String]) -> Self {
        static NO_MACROS: BTreeMap<String, String> = BTreeMap::new();
        static NO_WORDS: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
        Relocation {
            home,
            crates,
            own_name: None,
            macros: &NO_MACROS,
            left: &NO_WORDS,
        }
    }

    pub fn apply(&self, text: &str) -> Result<String> {
        let mut edits = Edits::new(text);
        let stream = tokens::lex(text)?;
        let mut scope = Scope::default();
        let contested = (self.crates.iter()).filter(|it| shadows::defines(stream.clone(), it));
        scope.contested.extend(contested.cloned());
        self.walk(stream, scope, &mut edits);
        Ok(edits.apply())
    }

    fn walk(&self, stream: TokenStream, mut scope: Scope, edits: &mut Edits) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        for name in self.crates {
            let is_doubtful = || scope.in_macro_rules || shadows::may_import(&tokens, name);
            if scope.contested.contains(name) && (shadows::declares(&tokens, name) || is_doubtful())
            {
                scope.shadowed.push(name.clone());
            }
        }
        for (index, token) in tokens.iter().enumerate() {
            let (before, after) = (&tokens[..index], &tokens[index + 1..]);
            match token {
                TokenTree::Group(group) => self.enter(group, before, &scope, edits),
                TokenTree::Ident(word) if word == "use" => scope.in_import = true,
                TokenTree::Ident(word) => self.relocate(word, before, after, &scope, edits),
                _ => scope.in_import &= !is_punct(Some(token), ';'),
            }
        }
    }

    fn enter(&self, group: &Group, before: &[TokenTree], outer: &Scope, edits: &mut Edits) {
        if is_word(back(before, 2), "stringify") {
            return;
        }
        if let Some(own_name) = self.own_name
            && is_word(before.last(), "pub")
            && ["crate", "in crate"].contains(&group.stream().to_string().as_str())
            && !outer.left.contains("crate")
        {
            // Left as it is, this would let a private method win over one of the solution's.
            let narrowed = match outer.module_depth == 1 && !outer.in_macro_rules {
                true => "(super)".to_string(),
                false => format!("(in {}::{own_name})", self.home),
            };
            return edits.replace(group.span().byte_range(), narrowed);
        }
        let mut scope = outer.clone();
        if is_word(back(before, 2), "mod") && group.delimiter() == Delimiter::Brace {
            scope.module_depth += 1;
            scope.shadowed.clear();
        }
        if let Some(name) = (2..=3)
            .find(|it| is_word(back(before, it + 1), "macro_rules"))
            .and_then(|it| back(before, it - 1))
        {
            scope.in_macro_rules = true;
            scope.left.extend(
                self.left
                    .get(&name.to_string())
                    .cloned()
                    .unwrap_or_default(),
            );
        }
        match strip_colons(before) {
            Some(path) if ends_in_segment(path) => scope.after_prefix = true,
            Some(path) => edits.replace(start(&before[path.len()])..start_of(group), ""),
            None => {}
        }
        self.walk(group.stream(), scope, edits);
    }

    fn relocate(
        &self,
        word: &Ident,
        before: &[TokenTree],
        after: &[TokenTree],
        scope: &Scope,
        edits: &mut Edits,
    ) {
        let (name, place) = (word.to_string(), || word.span().byte_range());
        let leads_path = starts_with_colons(after);
        let is_metavariable = is_punct(before.last(), '$');
        if !is_metavariable && scope.left.contains(&name) && (name == "crate" || !leads_path) {
            return;
        }
        let is_root = name == "crate" && (leads_path || scope.in_import);
        if let Some(own_name) = self.own_name.filter(|_| is_root) {
            return edits.replace(place(), format!("{}::{own_name}", self.home));
        }
        let prefix = strip_colons(before);
        let is_of_interest = self.crates.contains(&name) || self.macros.contains_key(&name);
        if !is_of_interest
            || scope.after_prefix
            || is_metavariable
            || prefix.is_some_and(ends_in_segment)
        {
            return;
        }
        if let Some(module) = self.macros.get(&name)
            && prefix.is_none()
            && matches!(after, [bang, TokenTree::Group(_), ..] if is_punct(Some(bang), '!'))
        {
            return edits.insert(place().start, format!("{module}::"));
        }
        let is_imported = scope.in_import && !is_word(before.last(), "as");
        if !self.crates.contains(&name) || !(leads_path || is_imported) {
            return;
        }
        let in_home = self.own_name.is_none()
            && self.home == "crate"
            && scope.module_depth == 0
            && !scope.in_macro_rules;
        match prefix {
            Some(path) => edits.insert(start(&before[path.len()]), self.home),
            None if in_home || scope.shadowed.contains(&name) => {}
            None => edits.insert(place().start, format!("{}::", self.home)),
        }
    }
}

fn start(token: &TokenTree) -> usize {
    token.span().byte_range().start
}

fn start_of(group: &Group) -> usize {
    group.span_open().byte_range().start
}

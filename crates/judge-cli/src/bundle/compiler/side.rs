//! The sides of a program's `cfg`s that this machine can compile.

use crate::bundle::source::cfg::Condition;
use crate::bundle::source::tokens::{self, is_punct, is_word};
use crate::judges::ONLINE_JUDGE;
use proc_macro2::{TokenStream, TokenTree};
use std::collections::BTreeSet;

const DEBUG_ASSERTIONS: &str = "debug_assertions";

/// Each setting doubles the runs of the compiler. Beyond this many, the author's own are
/// switched together.
const MOST_SWITCHES: usize = 4;

/// The settings that are on, beside those of the target.
#[derive(Clone, Debug, Hash, PartialEq)]
pub struct Side(BTreeSet<String>);

impl Side {
    pub fn of(settings: &[&str]) -> Side {
        Side(settings.iter().map(ToString::to_string).collect())
    }

    pub(super) fn options(&self) -> Vec<String> {
        let has_assertions = self.0.contains(DEBUG_ASSERTIONS);
        let custom = self.0.iter().filter(|it| *it != DEBUG_ASSERTIONS);
        let custom = custom.map(|setting| format!("--cfg={setting}"));
        // Older compilers know no `true` and `false` here.
        let assertions = if has_assertions { "on" } else { "off" };
        (custom.chain([format!("-Cdebug-assertions={assertions}")])).collect()
    }
}

pub struct Sides {
    /// The judge's comes first.
    pub all: Vec<Side>,
    /// Whether they cover all of the program, which they do not if it asks about the target.
    pub are_complete: bool,
}

impl Sides {
    pub fn of(program: TokenStream, judge: &Side) -> Sides {
        let conditions = conditions(program, false);
        let mut are_complete = conditions.iter().all(Option::is_some);
        let named = conditions.iter().flatten().flat_map(Condition::settings);
        let mut named = BTreeSet::from_iter(named);
        are_complete &= !named.iter().any(|setting| is_built_in(setting));
        named.retain(|setting| !is_built_in(setting));

        let is_common = |it: &String| {
            [ONLINE_JUDGE, DEBUG_ASSERTIONS].contains(&it.as_str()) || judge.0.contains(it)
        };
        let has_room = named.len() <= MOST_SWITCHES;
        let (alone, together): (BTreeSet<_>, BTreeSet<_>) =
            named.into_iter().partition(|it| has_room || is_common(it));
        let switches = alone.into_iter().map(|it| [it].into()).chain([together]);
        let mut all = vec![judge.clone()];
        for switch in switches.filter(|it: &BTreeSet<String>| !it.is_empty()) {
            let flipped = Vec::from_iter(all.iter().map(|side| Side(&side.0 ^ &switch)));
            all.extend(flipped);
        }
        Sides { all, are_complete }
    }
}

/// The condition of each `cfg` and `cfg_attr`, and if asked of each `cfg!`. One that a macro puts
/// together is `None`.
pub fn conditions(code: TokenStream, with_macros: bool) -> Vec<Option<Condition>> {
    let mut found = Vec::new();
    tokens::for_each_list(code, &mut |tokens| {
        for (index, name) in tokens.iter().enumerate() {
            let bang = usize::from(with_macros && is_punct(tokens.get(index + 1), '!'));
            if let Some(TokenTree::Group(arguments)) = tokens.get(index + 1 + bang)
                && (is_word(Some(name), "cfg") || is_word(Some(name), "cfg_attr"))
            {
                let arguments = tokens::split_at_commas(arguments.stream());
                found.push(arguments.first().and_then(|it| Condition::parse(it)));
            }
        }
    });
    found
}

/// Whether only the compiler may set `setting`.
pub fn is_built_in(setting: &str) -> bool {
    let name = setting.split('=').next().unwrap_or(setting);
    let others = ["unix", "windows", "panic", "proc_macro", "overflow_checks"];
    name.starts_with("target_") || others.contains(&name)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sides(program: &str) -> (Vec<String>, bool) {
        let sides = Sides::of(program.parse().unwrap(), &Side::of(&[ONLINE_JUDGE]));
        let names = |side: Side| Vec::from_iter(side.0).join(" ");
        (
            sides.all.into_iter().map(names).collect(),
            sides.are_complete,
        )
    }

    #[test]
    fn each_setting_that_is_named_doubles_the_sides() {
        assert_eq!(sides("cfg!(debug_assertions)").0, ["ONLINE_JUDGE"]);
        let (all, are_complete) =
            sides("m! { #[cfg(any(a, b, c, d))] #[cfg_attr(not(ONLINE_JUDGE), e)] }");
        assert_eq!(all, ["ONLINE_JUDGE", "", "ONLINE_JUDGE a b c d", "a b c d"]);
        assert_eq!(sides("#[cfg(all(a, not(b)))]").0.len(), 4);
        assert!(are_complete);
    }

    #[test]
    fn other_targets_and_unknown_conditions_are_not_covered() {
        for program in [
            "#[cfg(windows)]",
            "#[cfg(target_os = \"x\")]",
            "#[cfg($it)]",
        ] {
            assert_eq!(sides(program), (vec!["ONLINE_JUDGE".into()], false));
        }
    }
}

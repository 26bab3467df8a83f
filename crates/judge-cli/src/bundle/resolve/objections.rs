//! What is left in a pruned bundle that sharing one file has changed or broken.

use super::{Draft, callers};
use crate::bundle::compiler::Report;
use crate::bundle::read::Program;
use crate::bundle::source::macros::{self, Call, Definition};
use crate::bundle::source::range;
use crate::bundle::source::tokens::{self, identifiers, lex};
use anyhow::{Error, Result, anyhow, bail};
use std::collections::BTreeSet;

/// What these are given does not reach stdout.
const ASIDES: &str = "eprint eprintln dbg panic unreachable assert assert_eq assert_ne debug_assert \
    debug_assert_eq debug_assert_ne compile_error";

impl Draft {
    /// Fails if the bundle could do something else than the program, although it compiles.
    pub fn check_meaning(&self, program: &Program, bodies: &[Option<String>]) -> Result<()> {
        self.check_readings(bodies)?;
        self.check_quotations(program, bodies)
    }

    fn check_readings(&self, bodies: &[Option<String>]) -> Result<()> {
        for (library, body) in self.kept(bodies) {
            for reading in self.readings.iter().filter(|it| !it.suits(library)) {
                let (mut own, mut calls) =
                    (macros::definitions(lex(body)?), macros::calls(lex(body)?));
                own.retain(|it| reading.entries.contains(&it.name));
                calls.retain(|call| own.iter().all(|it| !it.place.contains(&call.at)));
                if let Some(call) = calls.iter().find(|it| reading.entries.contains(&it.name)) {
                    bail!(NotInlined(format!(
                        "{}: `{}!` has a bare `crate` or a feature in it, which means one thing to \
                         this caller and another elsewhere; write `$crate`, and put the `cfg` on \
                         the whole macro",
                        library.origin(&format!("{}!", call.name), line_at(body, call.at)),
                        reading.name
                    )));
                }
            }
        }
        Ok(())
    }

    /// A path that has been rewritten would be printed so.
    fn check_quotations(&self, program: &Program, bodies: &[Option<String>]) -> Result<()> {
        let mut parts = vec![(None, self.solution.as_str())];
        parts.extend(self.kept(bodies).map(|(it, body)| (Some(it), body)));
        let whole = lex(&Vec::from_iter(parts.iter().map(|it| it.1)).join("\n"))?;
        let quoting = macros::definitions(whole.clone())
            .into_iter()
            .filter(quotes);
        let quoting = macros::leading_to(quoting.map(|it| it.name).collect(), whole);
        if quoting.is_empty() {
            return Ok(());
        }
        let given = |call: &Call| call.arguments.stream().to_string();
        let written = BTreeSet::from_iter(macros::calls(lex(&self.as_written)?).iter().map(given));
        let is_changed = |it: &Call| quoting.contains(&it.name) && !written.contains(&given(it));
        for (library, text) in parts {
            if let Some(call) = macros::calls(lex(text)?).into_iter().find(is_changed) {
                let (word, line) = (format!("{}!", call.name), line_at(text, call.at));
                let reason = format!(
                    "`{word}` passes its arguments to `stringify!`, and a bundle spells a path in \
                     them differently; import that name with `use`, and give it without its path"
                );
                match library {
                    Some(it) => bail!(NotInlined(format!("{}: {reason}", it.origin(&word, line)))),
                    None => bail!("{}: {reason}", program.origin(&word, line)),
                }
            }
        }
        Ok(())
    }

    /// Why the bundle `text` does not compile, if that is no fault of the program.
    pub fn blame(&self, text: &str, bodies: &[Option<String>], report: &Report) -> Option<Error> {
        let definitions = macros::definitions(lex(text).ok()?);
        let is_for_a_crate = report.unknown_roots().next().is_some();
        report.errors.iter().find_map(|error| {
            let place = error.places.first()?;
            let (word, at) = (identifiers(&place.text).last()?, place.range.start);
            let makes_it = |body: &str| {
                body.contains("macro_export") && identifiers(body).any(|it| it == word)
            };
            if ["", "E0432", "E0433"].contains(&error.code.as_str())
                && let Some((library, _)) = self.kept(bodies).find(|it| makes_it(it.1))
            {
                return Some(anyhow!(callers::made_by_macro(library)));
            }
            // An error within a macro may well be its caller's.
            if at < self.solution.len() || definitions.iter().any(|it| it.place.contains(&at)) {
                return None;
            }
            let name = text[at..].split_once("\n} // mod ")?.1.lines().next()?;
            let library = self.libraries.iter().find(|it| it.name == name)?;
            (library.is_published || library.edition.is_some() && !is_for_a_crate).then(|| {
                let origin = library.origin(word, &place.line);
                let reason = format!("{origin}: `{name}` cannot be inlined: {}", error.headline);
                Error::msg(NotInlined(reason))
            })
        })
    }
}

/// The reason why a library cannot be part of a bundle.
#[derive(Debug)]
pub struct NotInlined(pub String);

impl std::fmt::Display for NotInlined {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

/// Whether the macro may print the text of a path that it is given, other than in docs or on stderr.
fn quotes(Definition { rules, .. }: &Definition) -> bool {
    let (calls, text) = (macros::calls(rules.clone()), rules.to_string());
    let is_aside = |call: &&Call| ASIDES.split(' ').any(|it| call.name == it);
    let mut asides = Vec::from_iter(calls.iter().filter(is_aside).map(|it| range(&it.arguments)));
    asides.extend(
        tokens::attributes(rules.clone())
            .into_iter()
            .map(|it| it.place),
    );
    let may_be_path = |name: &String| {
        let mut kinds = "expr tt path ty pat stmt block item meta".split(' ');
        kinds.any(|kind| text.contains(&format!("$ {name} : {kind}")))
    };
    let is_quotation = |call: &Call| {
        call.name == "stringify"
            && asides.iter().all(|it| !it.contains(&call.at))
            && tokens::vocabulary(call.arguments.stream())
                .iter()
                .any(may_be_path)
    };
    !text.contains("stderr") && calls.iter().any(is_quotation)
}

fn line_at(text: &str, at: usize) -> &str {
    let start = text[..at].rfind('\n').map_or(0, |it| it + 1);
    text[start..].lines().next().unwrap_or("")
}

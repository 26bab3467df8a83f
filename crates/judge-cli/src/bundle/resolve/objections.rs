//! What is left in a pruned bundle that sharing one file has changed or broken.

use super::{Draft, callers};
use crate::bundle::compiler::{Place, Report};
use crate::bundle::read::{Library, Program};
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
                let is_entry = |name: &String| reading.entries.contains(name);
                let mut own = macros::definitions(lex(body)?);
                own.retain(|it| is_entry(&it.name));
                let is_outside = |call: &&Call| own.iter().all(|it| !it.place.contains(&call.at));
                let calls = macros::calls(lex(body)?);
                if let Some(call) = calls
                    .iter()
                    .filter(is_outside)
                    .find(|it| is_entry(&it.name))
                {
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
        let libraries = self
            .kept(bodies)
            .map(|(library, body)| (Some(library), body));
        let parts = Vec::from_iter(libraries.chain([(None, self.solution.as_str())]));
        let whole = Vec::from_iter(parts.iter().map(|it| it.1)).join("\n");
        if !whole.contains("stringify") {
            return Ok(());
        }
        let all = macros::definitions(lex(&whole)?);
        let quoting = all.iter().filter(|it| quotes(it)).map(|it| it.name.clone());
        let quoting = macros::leading_to(quoting.collect(), lex(&whole)?);
        let given = |call: &Call| call.arguments.stream().to_string();
        let written = macros::calls(lex(&self.as_written)?);
        let written = BTreeSet::from_iter(
            written
                .iter()
                .filter(|it| quoting.contains(&it.name))
                .map(given),
        );
        for (library, text) in parts {
            let is_changed =
                |it: &Call| quoting.contains(&it.name) && !written.contains(&given(it));
            if let Some(Call { name, at, .. }) =
                macros::calls(lex(text)?).into_iter().find(is_changed)
            {
                let (word, line) = (format!("{name}!"), line_at(text, at));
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
        let mut places =
            (report.errors.iter()).flat_map(|error| error.places.iter().map(move |it| (error, it)));
        places.find_map(
            |(
                error,
                Place {
                    range,
                    text: code,
                    line,
                    ..
                },
            )| {
                let name = identifiers(code).last().unwrap_or("");
                let makes_it = |(_, body): &(&Library, &str)| {
                    body.contains("macro_export") && identifiers(body).any(|it| it == name)
                };
                if ["", "E0432", "E0433"].contains(&error.code.as_str())
                    && let Some((library, _)) = self.kept(bodies).find(makes_it)
                {
                    return Some(anyhow!(callers::made_by_macro(library)));
                }
                // An error within a macro may well be its caller's.
                let is_in_macro = definitions.iter().any(|it| it.place.contains(&range.start));
                let (_, rest) = text[range.start..].split_once("\n} // mod ")?;
                let library =
                    (self.libraries.iter()).find(|it| rest.lines().next() == Some(&it.name));
                let library =
                    library.filter(|_| range.start > self.solution.len() && !is_in_macro)?;
                let is_for_a_crate = report.unknown_roots().next().is_some();
                (library.is_published || library.edition.is_some() && !is_for_a_crate).then(|| {
                    let (origin, name) = (library.origin(name, line), &library.name);
                    Error::msg(NotInlined(format!(
                        "{origin}: `{name}` cannot be inlined: {}",
                        error.headline
                    )))
                })
            },
        )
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

/// Whether the macro may print the text of an argument, other than in docs or on stderr.
fn quotes(definition: &Definition) -> bool {
    let calls = macros::calls(definition.rules.clone());
    let asides = calls
        .iter()
        .filter(|call| ASIDES.split(' ').any(|it| call.name == it));
    let attributes = tokens::attributes(definition.rules.clone()).into_iter();
    let asides = Vec::from_iter(
        asides
            .map(|it| range(&it.arguments))
            .chain(attributes.map(|it| it.place)),
    );
    let mut quotations = calls.iter().filter(|it| it.name == "stringify");
    !tokens::vocabulary(definition.rules.clone()).contains("stderr")
        && quotations.any(|call| asides.iter().all(|it| !it.contains(&call.at)))
}

fn line_at(text: &str, at: usize) -> &str {
    let start = text[..at].rfind('\n').map_or(0, |it| it + 1);
    text[start..].lines().next().unwrap_or("")
}

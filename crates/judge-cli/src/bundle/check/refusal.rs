//! Says why a judge would not take a bundle: in a few lines where the cause is known, and
//! otherwise in the compiler's words.

use crate::bundle::compiler::{Compiler, Goal, Report};
use crate::bundle::read::{Program, Unparsable};
use crate::bundle::source;
use crate::console::shown;
use crate::judges::atcoder::Package;
use crate::judges::{Judge, Rules};
use anyhow::{Error, anyhow};
use std::path::Path;

/// The crates that get a line each, so that the refusal takes at most four.
const MOST_CRATES: usize = 3;

/// `package` is the one that holds the solutions.
pub fn of(report: &Report, program: &Program, rules: &Rules, package: &str) -> Option<Error> {
    if report.compiles() {
        return file_left_behind(report, program).or_else(|| local_variable(report, program));
    }
    let known =
        missing_crates(report, program, rules, package).or_else(|| failed_include(report, program));
    Some(known.unwrap_or_else(|| does_not_compile(&program.path, report)))
}

/// The compiler explains a syntax error better than the parser does.
pub fn in_compilers_words(error: Error, edition: &str, compiler: &Compiler) -> Error {
    let explanation = error.downcast_ref().and_then(|Unparsable(path)| {
        let text = source::read(path).ok()?;
        let report = (compiler.compile(&text, edition, &compiler.side, Goal::Probe)).ok()?;
        (!report.compiles()).then(|| does_not_compile(path, &report))
    });
    explanation.unwrap_or(error)
}

fn does_not_compile(path: &Path, report: &Report) -> Error {
    let errors = report.rendered_errors();
    anyhow!("{} does not compile\n\n{errors}", shown(path))
}

fn missing_crates(
    report: &Report,
    program: &Program,
    rules: &Rules,
    package: &str,
) -> Option<Error> {
    let mut roots = Vec::from_iter(report.unknown_roots());
    roots.sort_by_key(|(_, place)| place.range.start);
    let mut missing = Vec::new();
    for (root, place) in roots {
        // In `use a::{b::C}`, or where the program has a module `b`, no crate is meant.
        let is_local = ["self", "super", "std", "core"].contains(&root)
            || place.lead.contains("::{") && place.lead.contains("std")
            || program.text.contains(&format!("mod {root} "));
        let is_new = missing.iter().all(|(known, _)| *known != root);
        if root.starts_with(|c: char| c.is_ascii_lowercase()) && !is_local && is_new {
            missing.push((root, program.origin(root, &place.line)));
        }
    }
    let judge = if rules.judge.is_some() {
        "this"
    } else {
        "every"
    };
    let line = |(name, origin): &(&str, String)| match Package::of_crate(name) {
        _ if *name == "rand" && rules.judge == Some(Judge::Cses) => format!(
            "{origin}: CSES has `rand` in a version that is not known, so the bundle cannot be \
             checked; AtCoder has it"
        ),
        Some(Package {
            name: listed,
            version,
        }) if !rules.has_crates => format!(
            "{origin}: the crate `{name}` is not on {judge} judge; AtCoder has it (--judge atcoder), \
             and plain Rust is inlined after `cargo add -p {package} {listed}@={version}`"
        ),
        _ => format!(
            "{origin}: `{name}` is neither a module in scope nor a crate on {judge} judge; to bundle \
             a library of your own, run `cargo add -p {package} --path FOLDER`"
        ),
    };
    let (first, rest) = missing.split_at(missing.len().min(MOST_CRATES));
    let mut lines = Vec::from_iter(first.iter().map(line));
    if !rest.is_empty() {
        let names = Vec::from_iter(rest.iter().map(|(name, _)| format!("`{name}`")));
        lines.push(format!("also missing: {}", names.join(", ")));
    }
    (!lines.is_empty()).then(|| anyhow!(lines.join("\n       ")))
}

fn failed_include(report: &Report, program: &Program) -> Option<Error> {
    let mut places = report.errors.iter().flat_map(|it| &it.places);
    let leftover = places.find_map(|place| {
        let mut leftovers = program.leftovers.iter();
        leftovers.find(|it| place.text.contains("include") && it.call.contains(&place.text))
    })?;
    Some(anyhow!("{}", leftover.reason))
}

/// A macro can put a path together in ways that only the compiler follows.
fn file_left_behind(report: &Report, program: &Program) -> Option<Error> {
    let file = report.files_read.first()?;
    Some(anyhow!(
        "{}: a macro reads {file}, which the judge does not have; name it in a plain `include` or `mod`",
        shown(&program.path)
    ))
}

/// `option_env!` asks the judge in its turn, but `env!` would not compile there.
fn local_variable(report: &Report, program: &Program) -> Option<Error> {
    let (name, call) = report.variables_read.iter().find_map(|name| {
        let call = format!("env!(\"{name}\"");
        let is_plain = |(at, _)| !program.text[..at].ends_with("option_");
        let is_called = program.text.match_indices(&call).any(is_plain);
        is_called.then_some((name, call))
    })?;
    let origin = program.origin(&call, &call);
    Some(anyhow!(
        "{origin}: `env!` reads {name} from this machine, and the judge's may lack it"
    ))
}

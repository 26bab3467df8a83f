//! `cargo judge bundle`: a program and the library code that it reaches, as one file.

mod draft;
mod imports;
mod library;
mod merge;
mod paths;

pub use draft::Draft;

use crate::judges::Rules;
use crate::prune::{Outcome, prune};
use crate::rustc::{Depth, Report, Rustc};
use crate::source::flatten::{Unparsable, flatten};
use crate::workspace::Workspace;
use anyhow::{Error, Result, anyhow};
use std::path::Path;

pub struct Bundle {
    pub text: String,
    pub warnings: Vec<String>,
}

pub fn bundle(workspace: &Workspace, program: &Path, rules: &Rules) -> Result<Bundle> {
    let mut rustc = Rustc::new(&workspace.target_directory)?;
    let solution = flatten(program, None).map_err(|error| in_compilers_words(error, &rustc))?;
    let (provided, crates): (Vec<_>, Vec<_>) = (workspace.libraries(rustc.host()?)?.into_iter())
        .partition(|library| rules.provided_crates.contains(&library.name.as_str()));
    for library in &provided {
        rustc.provide(library)?;
    }
    let draft = Draft::new(&solution, &crates)?;

    let mut first_failure = None;
    for edition in rules.editions {
        let report = match prune(&draft, &rustc, edition)? {
            Outcome::Fails(report) => report,
            Outcome::Pruned(bodies) => {
                let (text, report) = build(&draft, &bodies, &rustc, edition)?;
                if report.errors.is_empty() {
                    let warnings = portability_warnings(&text, edition, rules, &rustc)?;
                    return Ok(Bundle { text, warnings });
                }
                report
            }
        };
        first_failure.get_or_insert(does_not_compile(program, &report));
    }
    Err(first_failure.unwrap_or_else(|| anyhow!("the judge offers no edition")))
}

/// Assembles and compiles the bundle, with merged modules if that does no harm.
fn build(
    draft: &Draft,
    bodies: &[Option<String>],
    rustc: &Rustc,
    edition: &str,
) -> Result<(String, Report)> {
    // Merging shows more traits to a glob import, and their methods could win over the solution's.
    if !draft.declares_traits {
        let text = draft.assemble(&draft.merged(bodies)?)?;
        let report = rustc.compile(&text, edition, Depth::Build)?;
        if report.errors.is_empty() {
            return Ok((text, report));
        }
    }
    let text = draft.assemble(bodies)?;
    let report = rustc.compile(&text, edition, Depth::Build)?;
    Ok((text, report))
}

fn portability_warnings(
    text: &str,
    built_edition: &str,
    rules: &Rules,
    rustc: &Rustc,
) -> Result<Vec<String>> {
    let mut warnings = Vec::new();
    for edition in rules.editions.iter().filter(|it| **it != built_edition) {
        if let Some(error) = rustc.compile(text, edition, Depth::Probe)?.errors.first() {
            warnings.push(format!(
                "submit under edition {built_edition}, as {edition} fails: {}",
                error.headline
            ));
        }
    }
    if rules.old_compiler && text.contains("pub static STDIN_SOURCE") {
        warnings.push("proconio's stdin source needs Rust 1.70, which some judges lack".into());
    }
    Ok(warnings)
}

/// The compiler explains a syntax error better than the parser does.
fn in_compilers_words(error: Error, rustc: &Rustc) -> Error {
    let explanation = error.downcast_ref().and_then(|Unparsable(path)| {
        let text = crate::source::read(path).ok()?;
        let report = rustc.compile(&text, "2021", Depth::Probe).ok()?;
        (!report.errors.is_empty()).then(|| does_not_compile(path, &report))
    });
    explanation.unwrap_or(error)
}

fn does_not_compile(path: &Path, report: &Report) -> Error {
    let errors = report.rendered_errors();
    anyhow!("{} does not compile\n\n{errors}", path.display())
}

//! `cargo judge bundle`: a program and the library code that it reaches, as one file.

mod deliver;
mod judges;
mod prune;
mod read;
mod resolve;
mod rustc;
pub mod source;

pub use deliver::clipboard;

use crate::console::{print, report};
use crate::workspace::Workspace;
use anyhow::{Context, Error, Result, anyhow, ensure};
use clap::Args;
use deliver::save;
use judges::{Judge, Rules};
use prune::{Outcome, prune};
use read::flatten::{Unparsable, flatten};
use resolve::Draft;
use rustc::{Depth, Report, Rustc};
use std::path::{Path, PathBuf};

#[derive(Args)]
pub struct Options {
    /// A name from `cargo judge list`, or the path of a program that ends in .rs
    #[arg(value_name = "NAME|FILE.rs")]
    program: String,
    /// Use this judge's size limit, editions and crates [default: fit every judge]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    judge: Option<Judge>,
    /// Write to FILE instead of stdout; only an unedited bundle is ever replaced
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Put the bundle on the clipboard instead of stdout
    #[arg(long)]
    copy: bool,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    let rules = Judge::rules(options.judge);
    let program = workspace.program(&options.program)?;
    let bundle = bundle(workspace, &program, &rules)?;
    let text = save::with_checksum(&bundle.text);

    let mut summary = format!("{}: {} bytes", options.program, text.len());
    if let Some(limit) = rules.size_limit {
        let hint = match options.judge {
            Some(_) => "",
            None => "; with --judge, that judge's own limit applies",
        };
        let fits = text.len() <= limit;
        ensure!(fits, "{summary} is over the limit of {limit}{hint}");
        summary += &format!(" (limit {limit})");
    }
    if let Some(path) = &options.output {
        save::write(path, &text)?;
        summary += &format!(", written to {}", path.display());
    }
    if options.copy {
        clipboard::copy(&text).context("cannot reach the clipboard (-o FILE needs none)")?;
        summary += ", copied";
    }
    if options.output.is_none() && !options.copy {
        print(&text)?;
    }
    for warning in &bundle.warnings {
        report(&format!("warning: {warning}"));
    }
    report(&summary);
    Ok(())
}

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
                let text = draft.assemble(&bodies)?;
                let report = rustc.compile(&text, edition, Depth::Build)?;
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
        let text = crate::bundle::source::read(path).ok()?;
        let report = rustc.compile(&text, "2021", Depth::Probe).ok()?;
        (!report.errors.is_empty()).then(|| does_not_compile(path, &report))
    });
    explanation.unwrap_or(error)
}

fn does_not_compile(path: &Path, report: &Report) -> Error {
    let errors = report.rendered_errors();
    anyhow!("{} does not compile\n\n{errors}", path.display())
}

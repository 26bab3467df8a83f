//! `cargo judge bundle`: a program and the library code that it reaches, as one file.
//!
//! The steps run one way, and each uses only those before it: [`read`], [`resolve`], [`prune`],
//! [`check`], [`deliver`]. Beneath them lie [`source`], [`judges`] and [`compiler`].

mod check;
mod compiler;
mod deliver;
mod judges;
mod prune;
mod read;
mod resolve;
mod source;

pub use deliver::clipboard;

use crate::workspace::Workspace;
use anyhow::{Result, anyhow};
use check::{Bundle, Checker, Proof};
use clap::Args;
use compiler::{Compiler, Goal};
use judges::{Judge, Rules};
use read::{Library, Program};
use resolve::Draft;
use std::path::Path;

#[derive(Args)]
pub struct Options {
    /// A name from `cargo judge list`, or the path of a program that ends in .rs
    #[arg(value_name = "NAME|FILE.rs")]
    program: String,
    /// Use this judge's size limit, editions and crates [default: fit every judge]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    judge: Option<Judge>,
    /// Leave out the fast paths, for a short paste that is easy to read
    #[arg(long)]
    small: bool,
    #[command(flatten)]
    destination: deliver::Destination,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    let rules = Rules::of(options.judge);
    let path = workspace.program(&options.program)?;
    let mut compiler = Compiler::new(&workspace.target_directory)?;

    let (program, libraries) = read_all(workspace, &path, options.small, &rules, &compiler)?;
    let draft = Draft::new(&program.text, libraries)?;
    if rules.has_atcoders_crates() {
        resolve::provide_crates(&program, &draft, rules.editions[0], &mut compiler)?;
    }
    let proof = Proof::of(workspace, &path)?;
    let bundle = prune_and_check(&Checker {
        program: &program,
        draft: &draft,
        rules: &rules,
        compiler: &compiler,
        goal: proof.as_ref().map_or(Goal::Object, |_| Goal::Executable),
    })?;
    crate::traps::warn(&path);
    if let Some(proof) = proof {
        proof.check(&compiler.executable())?;
    }
    deliver::deliver(&options.program, bundle, &rules, &options.destination)
}

fn read_all(
    workspace: &Workspace,
    path: &Path,
    small: bool,
    rules: &Rules,
    compiler: &Compiler,
) -> Result<(Program, Vec<Library>)> {
    let at_judge = |setting: &str| Some(compiler.has_setting(setting));
    let program = Program::read(path, &at_judge)
        .map_err(|error| check::in_compilers_words(error, rules.editions[0], compiler))?;
    let mut crates = read::crates(workspace, compiler.host()?)?;
    crates.retain(|it| !(rules.has_atcoders_crates() && it.name == "proconio"));
    let libraries = read::libraries(&crates, &program, small, &at_judge)?;
    Ok((program, libraries))
}

/// Takes the first of the judge's editions under which the program compiles.
fn prune_and_check(checker: &Checker) -> Result<Bundle> {
    let mut first_refusal = None;
    for edition in checker.rules.editions {
        let pruned = prune::prune(checker.draft, checker.compiler, edition)?;
        match checker.check(pruned, edition)? {
            Ok(bundle) => return Ok(bundle),
            Err(refusal) => first_refusal.get_or_insert(refusal),
        };
    }
    Err(first_refusal.unwrap_or_else(|| anyhow!("the judge offers no edition")))
}

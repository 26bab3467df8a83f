//! `cargo judge bundle`: a program and the library code that it reaches, as one file.
//!
//! The steps run one way, and each uses only those before it: [`read`], [`resolve`], [`prune`],
//! [`check`], [`deliver`]. Beneath them lie [`source`] and [`compiler`].

mod check;
mod compiler;
mod deliver;
mod prune;
mod read;
mod resolve;
mod source;

pub use deliver::clipboard;

use crate::header::Header;
use crate::judges::{Judge, Rules};
use crate::workspace::Workspace;
use anyhow::{Result, anyhow};
use check::{Bundle, Checker, Proof};
use clap::Args;
use compiler::{Compiler, Goal};
use read::{Library, Program};
use resolve::Draft;
use std::path::Path;

#[derive(Args)]
pub struct Options {
    /// A name from `cargo judge list`, a problem's letter, or the path of a program that ends in
    /// .rs [default: the solution edited last]
    #[arg(value_name = "NAME|FILE.rs")]
    program: Option<String>,
    /// Use this judge's size limit, editions and crates [default: every judge's editions, and the
    /// limit of the one that the header links to]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    judge: Option<Judge>,
    /// Leave out the fast paths, for a short paste that is easy to read
    #[arg(long)]
    small: bool,
    #[command(flatten)]
    destination: deliver::Destination,
}

pub fn run(workspace: &Workspace, options: &Options) -> Result<()> {
    let name = workspace.choose(options.program.as_deref())?;
    let path = workspace.program(&name)?;
    let rules = Rules::of(options.judge, &Header::read(&path)?.link);
    let proof = Proof::of(workspace, &path)?;
    let mut job = Job {
        workspace,
        path: &path,
        rules: &rules,
        compiler: Compiler::new(&workspace.target_directory)?,
        goal: proof.as_ref().map_or(Goal::Object, |_| Goal::Executable),
    };
    let mut bundle = job.bundle(options.small)?;
    if !options.small && deliver::is_too_large(&bundle.text, &rules) {
        bundle = job.bundle(true)?;
        bundle.warnings.push(format!(
            "with the fast paths it is over {} bytes, so this is the --small bundle",
            rules.size_limit
        ));
    }
    crate::traps::warn(&path);
    if let Some(proof) = proof {
        proof.check(&job.compiler.executable())?;
    }
    deliver::deliver(&name, bundle, &rules, &options.destination)
}

struct Job<'a> {
    workspace: &'a Workspace,
    path: &'a Path,
    rules: &'a Rules,
    compiler: Compiler,
    goal: Goal,
}

impl Job<'_> {
    fn bundle(&mut self, small: bool) -> Result<Bundle> {
        let (program, libraries) = self.read(small)?;
        let draft = Draft::new(&program.text, libraries)?;
        if self.rules.has_atcoders_crates() {
            resolve::provide_crates(&program, &draft, self.rules.editions[0], &mut self.compiler)?;
        }
        let checker = Checker {
            program: &program,
            sides: &draft.sides,
            rules: self.rules,
            compiler: &self.compiler,
            goal: self.goal,
        };
        // The first of the judge's editions under which the program compiles is taken.
        let mut first_refusal = None;
        for edition in self.rules.editions {
            match checker.check(prune::prune(&draft, &self.compiler, edition)?, edition)? {
                Ok(bundle) => return Ok(bundle),
                Err(refusal) => first_refusal.get_or_insert(refusal),
            };
        }
        Err(first_refusal.unwrap_or_else(|| anyhow!("the judge offers no edition")))
    }

    fn read(&self, small: bool) -> Result<(Program, Vec<Library>)> {
        let (rules, compiler) = (self.rules, &self.compiler);
        let at_judge = |setting: &str| Some(compiler.has_setting(setting));
        let program = Program::read(self.path, &at_judge)
            .map_err(|error| check::in_compilers_words(error, rules.editions[0], compiler))?;
        let mut crates = read::crates(self.workspace, compiler.host()?)?;
        crates.retain(|it| !(rules.has_atcoders_crates() && it.name == "proconio"));
        let libraries = read::libraries(&crates, &program, small, &at_judge)?;
        Ok((program, libraries))
    }
}

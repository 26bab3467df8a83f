//! Takes a program through the steps, again if it turns out to need a crate, another edition or
//! less room.

use super::check::{self, Bundle, Checker};
use super::compiler::{Compiler, Goal};
use super::debug_prints;
use super::deliver::is_too_large;
use super::prune::{Pruned, prune};
use super::read::{self, Crate, Program, Shelf};
use super::resolve::{Draft, NotInlined, PROCONIO_ATTRIBUTES};
use crate::judges::Rules;
use crate::judges::atcoder::Package;
use crate::workspace::Workspace;
use anyhow::{Error, Result, anyhow};
use std::path::Path;

/// The error says why the judge would not take the program.
type Outcome = Result<Bundle, Error>;

pub struct Job<'a> {
    pub rules: Rules,
    pub compiler: Compiler,
    workspace: &'a Workspace,
    program: Program,
    crates: Vec<Crate>,
    goal: Goal,
}

impl<'a> Job<'a> {
    pub fn new(workspace: &'a Workspace, path: &Path, rules: Rules, goal: Goal) -> Result<Self> {
        let compiler = Compiler::new(&workspace.target_directory, &rules.facts)?;
        let settings = compiler.settings();
        let program = Program::read(path, &|setting| Some(settings.contains(&setting)))
            .map_err(|error| check::in_compilers_words(error, rules.editions()[0], &compiler))?;
        Ok(Job {
            crates: read::crates(workspace, compiler.host()?, &compiler.cache)?,
            rules,
            compiler,
            workspace,
            program,
            goal,
        })
    }

    pub fn bundle(&mut self, small: bool) -> Result<Bundle> {
        let mut outcome = self.with_any_crates(small)?;
        if outcome.is_err() && self.rules.may_have_crates && !self.rules.has_crates {
            self.rules.has_crates = true;
            outcome = self.with_any_crates(small)?;
        }
        let mut bundle = outcome?;
        if !small && is_too_large(&bundle.text, &self.rules) {
            bundle = self.with_any_crates(true)??;
            bundle.warnings.push(format!(
                "in full it is over {} bytes, so this is the --small bundle",
                self.rules.size_limit
            ));
        }
        Ok(bundle)
    }

    /// A library's import may bring in a published crate that cannot be inlined, and that nothing
    /// which is kept needs.
    fn with_any_crates(&mut self, small: bool) -> Result<Outcome> {
        let mut missed = Vec::new();
        let outcome = self.attempt(small, &mut missed, true);
        let has_inlined = self.inlined().any(|it| missed.contains(&it.name));
        let first = match outcome {
            Ok(Err(refusal)) if has_inlined => refusal,
            Err(error) if has_inlined => Error::msg(NotInlined(format!("{error:#}"))),
            outcome => return outcome,
        };
        let second = self.attempt(small, &mut Vec::new(), false)?;
        Ok(second.map_err(|second| match first.is::<NotInlined>() {
            true => anyhow!("{second:#}\n       {first}"),
            false => first,
        }))
    }

    fn inlined(&self) -> impl Iterator<Item = &Crate> {
        self.crates.iter().filter(|it| self.is_inlined(it))
    }

    /// A link to AtCoder is enough to leave its crates out, but for proconio, which has a stand-in.
    fn is_inlined(&self, origin: &Crate) -> bool {
        let is_atcoders = origin.third_party && Package::of_crate(&origin.name).is_some();
        match origin.name == "proconio" {
            true => !self.rules.has_crates,
            false => !(is_atcoders && self.rules.may_have_crates),
        }
    }

    /// A word such as `num` may just as well be a variable or a module. So a crate is added only
    /// once the compiler has `missed` it.
    fn attempt(
        &mut self,
        small: bool,
        missed: &mut Vec<String>,
        may_inline: bool,
    ) -> Result<Outcome> {
        'draft: loop {
            let draft = self.draft(small, missed)?;
            let mut obtainable = self.provide(&draft, missed)?;
            let inlined = self
                .inlined()
                .filter(|it| may_inline && self.is_named(&it.name, &draft));
            obtainable.extend(inlined.map(|it| it.name.clone()));
            obtainable.retain(|name| {
                !missed.contains(name) && draft.libraries.iter().all(|it| it.name != *name)
            });

            // The first edition under which the program compiles is taken.
            let mut editions = self.rules.editions();
            editions.sort_by_key(|&edition| {
                let mut written = draft
                    .libraries
                    .iter()
                    .filter_map(|it| it.edition.as_deref());
                (
                    !self.rules.facts.editions.contains(&edition),
                    !written.any(|it| it == edition),
                )
            });
            let mut first_refusal = None;
            for edition in editions {
                let bodies = match prune(&draft, &self.compiler, edition, &obtainable)? {
                    Pruned::Bodies(bodies) => bodies,
                    Pruned::Lacks(crates) => {
                        missed.extend(crates);
                        continue 'draft;
                    }
                };
                match self.check(&draft, &bodies, edition, small)? {
                    Ok(bundle) => return Ok(Ok(bundle)),
                    Err(refusal) => first_refusal.get_or_insert(refusal),
                };
            }
            return Ok(Err(
                first_refusal.unwrap_or_else(|| anyhow!("the judge offers no edition"))
            ));
        }
    }

    fn is_named(&self, name: &String, draft: &Draft) -> bool {
        let mut libraries = draft.libraries.iter();
        self.program.words.contains(name) || libraries.any(|it| it.dependencies.contains(name))
    }

    fn draft(&self, small: bool, missed: &[String]) -> Result<Draft> {
        let compiler = &self.compiler;
        let shelf = Shelf {
            crates: &self.crates,
            is_inlined: &|it| self.is_inlined(it),
            small,
            settings: &compiler.settings(),
            cache: &compiler.cache,
        };
        let libraries = shelf.libraries(&self.program, missed)?;
        Draft::new(
            &self.program.text,
            libraries,
            &compiler.side,
            &compiler.cache,
        )
    }

    /// Has those of the judge's crates built that are known to be needed, and lists those that
    /// may be.
    fn provide(&mut self, draft: &Draft, missed: &[String]) -> Result<Vec<String>> {
        let words = &self.program.words;
        let is_named = |name: &String| {
            let mut bodies = draft.libraries.iter().filter(|it| it.edition.is_some());
            words.contains(name) || bodies.any(|it| it.body.contains(name))
        };
        let is_certain = |name: &String| {
            missed.contains(name) || name == "proconio" && self.is_named(name, draft)
        };
        let offered = Package::all().filter(|_| self.rules.has_crates);
        let (certain, others): (Vec<_>, Vec<_>) =
            offered.partition(|it| is_certain(&it.crate_name()));
        let with_attributes = PROCONIO_ATTRIBUTES.iter().any(|it| words.contains(*it));
        self.compiler.provide(&certain, with_attributes)?;
        Ok(others
            .iter()
            .map(|it| it.crate_name())
            .filter(is_named)
            .collect())
    }

    fn check(
        &self,
        draft: &Draft,
        bodies: &[Option<String>],
        edition: &'static str,
        small: bool,
    ) -> Result<Outcome> {
        if let Err(refusal) = draft.check_meaning(&self.program, bodies) {
            return Ok(Err(refusal));
        }
        let text = draft.assemble(bodies)?;
        let checker = Checker {
            program: &self.program,
            libraries: &Vec::from_iter(draft.kept(bodies).map(|(library, _)| library)),
            rules: &self.rules,
            compiler: &self.compiler,
            package: &self.workspace.solutions.name,
            // One that is about to be made again need not be optimised.
            goal: match !small && is_too_large(&text, &self.rules) {
                true => Goal::Probe,
                false => self.goal,
            },
        };
        let compiler = &self.compiler;
        Ok(match checker.check(text.clone(), edition)? {
            Ok(mut bundle) => {
                let libraries = Vec::from_iter(draft.kept(bodies).map(|(_, body)| body));
                let prints =
                    debug_prints::warnings(&self.program, &libraries, &compiler.settings());
                bundle.warnings.extend(prints);
                Ok(bundle)
            }
            Err(refusal) if checker.libraries.iter().all(|it| it.edition.is_none()) => Err(refusal),
            Err(refusal) => {
                let report = compiler.compile(&text, edition, &compiler.side, Goal::Probe)?;
                Err(draft.blame(&text, bodies, &report).unwrap_or(refusal))
            }
        })
    }
}

//! Finds out which of AtCoder's crates a program uses, and has them built.

use super::{Draft, attributes};
use crate::bundle::compiler::{Compiler, Goal};
use crate::bundle::read::Program;
use crate::judges::atcoder::Package;
use anyhow::Result;

/// A word such as `num` may just as well be a variable, a module or part of `std`. So a crate is
/// fetched only once the compiler has missed it.
pub fn provide_crates(
    program: &Program,
    draft: &Draft,
    edition: &str,
    compiler: &mut Compiler,
) -> Result<()> {
    let with_attributes = (attributes::NAMES.iter()).any(|it| program.words.contains(*it));
    let dependencies = draft.libraries.iter().flat_map(|it| &it.dependencies);
    let certain = dependencies.chain(program.words.get("proconio"));
    let mut packages = Vec::from_iter(certain.filter_map(|name| Package::of_crate(name)));
    let mut doubtful = Vec::from_iter(program.words.iter().filter_map(|it| Package::of_crate(it)));
    loop {
        packages.sort_by_key(|package| package.name);
        packages.dedup();
        doubtful.retain(|package| !packages.contains(package));
        if !packages.is_empty() {
            compiler.provide(&packages, with_attributes)?;
        }
        if doubtful.is_empty() {
            return Ok(());
        }
        let mut missed = Vec::new();
        for side in draft.sides.all.iter().filter(|side| side.is_a_judges()) {
            let report = compiler.compile(&draft.unpruned()?, edition, side, Goal::Probe)?;
            missed.extend((report.unknown_roots()).filter_map(|(root, _)| Package::of_crate(root)));
        }
        missed.retain(|package| doubtful.contains(package));
        if missed.is_empty() {
            return Ok(());
        }
        packages.extend(missed);
    }
}

//! `cargo judge init`: a folder for one contest, which uses the crates of the checkout.

mod builds;
mod files;

use crate::console::{print, shown};
use crate::judges::Judge;
use crate::scaffold::{PLAIN_SOLUTION, plain_template};
use crate::workspace::Workspace;
use anyhow::{Context, Result, ensure};
use clap::Args;
use files::Plan;
use std::path::{Path, PathBuf};

#[derive(Args)]
pub struct Options {
    /// A new folder, or a contest folder whose checkout has moved
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// The judge of solutions that have no link; atcoder also adds its most used crates
    #[arg(long, value_name = "NAME", ignore_case = true)]
    judge: Option<Judge>,
}

pub fn run(options: &Options) -> Result<()> {
    let (folder, checkout) = (std::path::absolute(&options.folder)?, checkout()?);
    let real = |path: &Path| path.canonicalize().ok();
    ensure!(
        folder.parent().and_then(real) != real(&checkout.join("crates")),
        "the checkout would take a folder in crates/ for one of its crates"
    );
    let template = Workspace::find().map_or(Ok(PLAIN_SOLUTION.into()), |it| plain_template(&it))?;
    let plan = Plan {
        checkout: &checkout,
        judge: options.judge,
        template: &template,
    };
    files::check(&folder)?;
    let ready = format!(
        "{} is ready. In it, run `cargo judge listen`, or `cargo judge new a b c --plain`.\n",
        shown(&folder)
    );
    builds::prepare(&folder, plan)?;
    print(&ready)
}

/// Cargo tells a program that it runs where its package is. An installed one must look around.
fn checkout() -> Result<PathBuf> {
    let places = [
        std::env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from),
        std::env::current_dir().ok(),
        Some(env!("CARGO_MANIFEST_DIR").into()),
    ];
    let mut folders = places.iter().flatten().flat_map(|it| it.ancestors());
    let found = folders.find(|it| it.join("crates/judge-cli/start").is_dir());
    Ok(found
        .context("cannot find the checkout: run this command in it")?
        .into())
}

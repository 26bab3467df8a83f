//! `cargo judge init`: a folder for one contest, which uses the crates of the checkout.

mod builds;
mod files;

use crate::console::{print, shown};
use crate::judges::Judge;
use crate::scaffold::{create_file, is_free, plain_template};
use crate::workspace::{TEMPLATE, Workspace};
use anyhow::{Context, Result, ensure};
use clap::Args;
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
    let places = (folder.ancestors().find_map(real)).zip(real(&checkout.join("crates")));
    ensure!(
        !places.is_some_and(|(place, crates)| place.starts_with(crates)),
        "the checkout would take a folder in crates/ for one of its crates"
    );
    files::check(&folder)?;
    let template = folder.join(TEMPLATE);
    if let Some(here) = Workspace::find().ok().filter(|_| is_free(&template)) {
        create_file(&template, &plain_template(&here)?)?;
    }
    let name = shown(&folder);
    builds::prepare(&folder, &checkout, options.judge)?;
    print(&format!(
        "{name} is ready. In it, run `cargo judge listen` or `cargo judge new a --plain`.\n"
    ))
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

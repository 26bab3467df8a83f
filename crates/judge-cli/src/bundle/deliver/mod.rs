//! Step 5: a bundle that fits its judge goes to stdout, a file or the clipboard.

pub mod clipboard;
mod save;

use crate::bundle::check::Bundle;
use crate::console::{print, report};
use crate::judges::Rules;
use anyhow::{Context, Result, bail};
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct Destination {
    /// Write to FILE instead of stdout; only an unedited bundle is ever replaced
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Put the bundle on the clipboard instead of stdout
    #[arg(long)]
    copy: bool,
}

const NO_CLIPBOARD: &str = "cannot reach the clipboard (-o FILE needs none)";

impl Destination {
    /// Fails if a bundle could not get there. With a file too, the bundle is still worth making.
    pub fn check(&self) -> Result<()> {
        match self.copy && self.output.is_none() {
            true => clipboard::check().context(NO_CLIPBOARD),
            false => Ok(()),
        }
    }
}

/// Whether the judge is known to turn `text` away for its size.
pub fn is_too_large(text: &str, rules: &Rules) -> bool {
    rules.is_limit_known && save::with_checksum(text).len() > rules.size_limit
}

pub fn deliver(name: &str, bundle: Bundle, rules: &Rules, to: &Destination) -> Result<()> {
    let (text, mut warnings) = (save::with_checksum(&bundle.text), bundle.warnings);
    let (mut summary, limit) = (format!("{name}: {} bytes", text.len()), rules.size_limit);
    match (text.len() <= limit, rules.is_limit_known) {
        (true, true) => summary += &format!(" (limit {limit})"),
        (true, false) => {}
        (false, false) => warnings.push(format!(
            "this judge's size limit is not known, and some judges stop at {limit} bytes"
        )),
        (false, true) => {
            let hint = match rules.judge {
                Some(_) => "",
                None => "; with --judge, that judge's own limit applies",
            };
            bail!("{summary} is over the limit of {limit}{hint}");
        }
    }
    if let Some(path) = &to.output {
        save::write(path, &text)?;
        summary += &format!(", written to {}", path.display());
    }
    if to.copy {
        (clipboard::check().and_then(|()| clipboard::copy(&text))).context(NO_CLIPBOARD)?;
        summary += ", copied";
    }
    if to.output.is_none() && !to.copy {
        print(&text)?;
    }
    for warning in &warnings {
        report(&format!("warning: {warning}"));
    }
    report(&summary);
    Ok(())
}

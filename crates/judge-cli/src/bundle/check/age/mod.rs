//! Code that is too new for the judge's compiler. It gets a warning and no refusal, since a judge
//! may have moved on from the version in the table.

mod syntax;

use crate::bundle::compiler::{Compiler, Message, Place, Toolchain};
use crate::bundle::read::{Library, Program};
use crate::judges::Facts;
use anyhow::Result;

const MOST_WARNINGS: usize = 5;

pub struct Age<'a> {
    pub program: &'a Program,
    pub libraries: &'a [&'a Library],
    pub judge: &'a Facts,
    pub compiler: &'a Compiler,
}

impl Age<'_> {
    /// They mean nothing if `text` does not compile here under `edition`.
    pub fn warnings(&self, text: &str, edition: &str) -> Result<Vec<String>> {
        let Some(rust) = self
            .judge
            .rust
            .filter(|it| self.compiler.is_newer_than(*it))
        else {
            return Ok(Vec::new());
        };
        let Some(toolchain) = Toolchain::find(rust) else {
            return self.roughly(text, edition, rust);
        };
        self.exactly(text, edition, &toolchain).or_else(|error| {
            let failure = format!("rustup's Rust 1.{rust} cannot check the bundle: {error:#}");
            Ok([vec![failure], self.roughly(text, edition, rust)?].concat())
        })
    }

    fn exactly(&self, text: &str, edition: &str, toolchain: &Toolchain) -> Result<Vec<String>> {
        let offered = self.judge.editions;
        let edition = offered.iter().find(|it| **it == edition);
        let report =
            (self.compiler).compile_with(toolchain, text, edition.unwrap_or(&offered[0]))?;
        let (judge, rust) = (self.judge.name, toolchain.rust);
        Ok(self.list(report.errors.iter().map(|error| {
            let fault = format!("{judge}'s Rust 1.{rust} rejects this: {}", error.headline);
            (error.places.first(), fault)
        })))
    }

    fn roughly(&self, text: &str, edition: &str, rust: u32) -> Result<Vec<String>> {
        let judge = self.judge.name;
        let install = format!("`rustup toolchain install 1.{rust} --profile minimal`");
        let cache = &self.compiler.cache;
        let mut found: Vec<Novelty> = cache.get(("syntax", text), || syntax::novelties(text))?;
        let messages = self.compiler.ask_clippy(text, edition, rust);
        let has_clippy = messages.is_ok();
        found.extend(
            messages
                .into_iter()
                .flatten()
                .filter_map(Novelty::of_clippy),
        );
        found.retain(|it| it.since > rust);
        found.sort_by_key(|it| it.place.range.start);
        let mut warnings = self.list(found.iter().map(|Novelty { place, what, since }| {
            let fault = format!("{what} needs Rust 1.{since}, and {judge} has 1.{rust}");
            (Some(place), fault)
        }));
        if !has_clippy {
            warnings.push(format!(
                "calls that are too new for {judge}'s Rust 1.{rust} go unnoticed without \
                 `rustup component add clippy`"
            ));
        }
        if let Some(last) = warnings.last_mut() {
            *last += &format!("\nnote: {install} makes this check exact");
        }
        Ok(warnings)
    }

    fn list<'p>(&self, faults: impl Iterator<Item = (Option<&'p Place>, String)>) -> Vec<String> {
        let mut lines = Vec::from_iter(faults.map(|(place, fault)| match place {
            Some(place) => format!("{}: {fault}", self.origin(place)),
            None => fault,
        }));
        lines.dedup();
        if lines.len() > MOST_WARNINGS {
            let rest = lines.split_off(MOST_WARNINGS - 1).len();
            lines.push(format!("{rest} more places are too new"));
        }
        lines
    }

    fn origin(&self, place: &Place) -> String {
        let line = place.line.trim();
        let word = place.text.lines().next().unwrap_or(line);
        match self.libraries.iter().find(|it| it.body.contains(line)) {
            Some(library) if !self.program.text.contains(line) => library.origin(word, line),
            _ => self.program.origin(word, line),
        }
    }
}

/// Something that came with Rust 1.`since`.
#[derive(serde::Serialize, serde::Deserialize)]
struct Novelty {
    place: Place,
    what: String,
    since: u32,
}

impl Novelty {
    /// The message ends in "stable since `1.82.0`".
    fn of_clippy(message: Message) -> Option<Novelty> {
        let version = message.headline.rsplit('`').nth(1)?;
        let place = message.places.into_iter().next()?;
        Some(Novelty {
            what: format!("`{}`", place.text.lines().next()?),
            since: version.split('.').nth(1)?.parse().ok()?,
            place,
        })
    }
}

//! Cuts the libraries down to what a solution uses.
//!
//! Names give a first, generous answer. The compiler's reports of unused code then narrow it, and
//! trait `impl`s, which it never reports, are dropped on trial. Every cut is compiled, and taken
//! back if it causes an error.

mod graph;
mod pieces;
mod reach;
mod repair;
mod solution;
mod suspects;

use crate::bundle::resolve::Draft;
use crate::bundle::rustc::{Depth, Report, Rustc};
use crate::bundle::source::edits::Edits;
use anyhow::Result;
use graph::Graph;
use reach::{Verdict, reach};
use solution::Demands;
use std::ops::Range;

/// Overrides whatever the solution allows at the top of its file.
const LINTS: &str =
    "#[warn(warnings, dead_code, unused_imports, unused_macros, unused_macro_rules)]";

pub enum Outcome {
    /// What is left of each library's body, if anything.
    Pruned(Vec<Option<String>>),
    /// The solution does not compile even with the whole libraries.
    Fails(Report),
}

pub fn prune(draft: &Draft, rustc: &Rustc, edition: &str) -> Result<Outcome> {
    let mut text = String::new();
    let mut bodies = Vec::new();
    for library in &draft.libraries {
        text += &format!("{LINTS}\npub(crate) mod {} {{\n", library.origin.name);
        bodies.push(text.len()..text.len() + library.body.len());
        text += &library.body;
        text += "\n}\n";
    }
    let host = |setting: &str| Some(rustc.has_setting(setting));
    let pruner = Pruner {
        graph: Graph::new(&text, draft, &host)?,
        demands: Demands::of(&draft.solution, &host)?,
        text,
        draft,
        rustc,
        edition,
    };
    let last = pruner.run()?;
    if !last.report.errors.is_empty() {
        return Ok(Outcome::Fails(last.report));
    }
    let kept = (pruner.graph.roots.iter().zip(bodies))
        .map(|(&root, body)| last.live[root].then(|| pruner.cut(body, &last.live)));
    Ok(Outcome::Pruned(kept.collect()))
}

struct Pruner<'a> {
    /// The whole libraries, each as a module.
    text: String,
    graph: Graph,
    demands: Demands,
    draft: &'a Draft<'a>,
    rustc: &'a Rustc,
    edition: &'a str,
}

/// A choice of pieces, and what the compiler says to it.
struct Trial {
    verdicts: Vec<Verdict>,
    live: Vec<bool>,
    report: Report,
}

impl Pruner<'_> {
    /// The smallest trial that compiles, or the one with every piece if none does.
    fn run(&self) -> Result<Trial> {
        let graph = &self.graph;
        let mut best = self.settle(vec![Verdict::Open; graph.pieces.len()])?;
        if !best.report.errors.is_empty() {
            best = self.attempt(vec![Verdict::Forced; graph.pieces.len()])?;
        }
        let mut unreported: Vec<usize> = suspects::error_rules(graph).collect();
        if !self.demands.keeps_every_impl {
            unreported.extend(suspects::optional_impls(graph));
        }
        while best.report.errors.is_empty() {
            let reported = suspects::reported(graph, &best.report.warnings);
            let mut verdicts = best.verdicts.clone();
            for &id in reported.iter().chain(&unreported) {
                if verdicts[id] == Verdict::Open {
                    verdicts[id] = Verdict::Dropped;
                }
            }
            if verdicts == best.verdicts {
                break;
            }
            let trial = self.settle(verdicts)?;
            if trial.report.errors.is_empty() {
                best = trial;
            } else if unreported.is_empty() {
                break;
            }
            unreported.clear();
        }
        Ok(best)
    }

    /// Tries `verdicts`, and repairs them for as long as the errors say how.
    fn settle(&self, verdicts: Vec<Verdict>) -> Result<Trial> {
        let mut trial = self.attempt(verdicts)?;
        while repair::repair(
            &self.graph,
            &trial.live,
            &trial.report.errors,
            &mut trial.verdicts,
        ) {
            trial = self.attempt(trial.verdicts)?;
        }
        Ok(trial)
    }

    fn attempt(&self, verdicts: Vec<Verdict>) -> Result<Trial> {
        let live = reach(&self.graph, &self.demands, &verdicts);
        // Blanks stand in for the cuts, so that the compiler's positions are the pieces' own.
        let mut blanked = Edits::new(&self.text);
        for range in self.cuts(&live) {
            blanked.replace(range.clone(), " ".repeat(range.len()));
        }
        let (open, close) = match &self.draft.wrapper {
            Some(name) => (format!("mod {name} {{\n"), "}\n"),
            None => (String::new(), ""),
        };
        let head = format!("{}{open}", self.draft.solution);
        let program = format!("{head}{}{close}", blanked.apply());
        let mut report = self.rustc.compile(&program, self.edition, Depth::Probe)?;
        for message in report.errors.iter_mut().chain(&mut report.warnings) {
            message.places.retain(|place| place.start >= head.len());
            for place in &mut message.places {
                *place = place.start - head.len()..place.end - head.len();
            }
        }
        Ok(Trial {
            verdicts,
            live,
            report,
        })
    }

    /// The outermost pieces that go.
    fn cuts(&self, live: &[bool]) -> impl Iterator<Item = Range<usize>> {
        (self.graph.pieces.iter().zip(live))
            .filter(|(piece, stays)| !**stays && piece.parent.is_none_or(|it| live[it]))
            .map(|(piece, _)| piece.range.clone())
    }

    fn cut(&self, body: Range<usize>, live: &[bool]) -> String {
        let mut edits = Edits::new(&self.text[body.clone()]);
        for range in self.cuts(live).filter(|it| body.contains(&it.start)) {
            edits.remove(range.start - body.start..range.end - body.start);
        }
        edits.apply()
    }
}

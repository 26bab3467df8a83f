//! Step 3: cuts the libraries down to what a solution uses.
//!
//! Names give a first, generous answer. The compiler's reports of unused code then narrow it, and
//! trait `impl`s, which it never reports, are dropped on trial. Every cut is compiled on
//! each side of the solution's `cfg`s, and taken back if it causes an error.

mod graph;
mod operators;
mod pieces;
mod privacy;
mod reach;
mod repair;
mod solution;
mod suspects;

use crate::bundle::compiler::{Compiler, Goal, Place, Report, Side};
use crate::bundle::resolve::Draft;
use crate::bundle::source::cfg::Settings;
use crate::bundle::source::edits::Edits;
use anyhow::Result;
use graph::Graph;
use reach::{Verdict, reach};
use solution::Demands;
use std::ops::Range;

/// Overrides whatever the solution allows at the top of its file.
const LINTS: &str =
    "#[warn(warnings, dead_code, unused_imports, unused_macros, unused_macro_rules)]";

/// The smallest bundle that was found to compile, or the unpruned one if none was.
pub fn prune(draft: &Draft, compiler: &Compiler, edition: &str) -> Result<String> {
    let probe = |text: &str, side: &Side| compiler.compile(text, edition, side, Goal::Probe);
    let pruner = Pruner::new(
        draft,
        &|setting| Some(compiler.has_setting(setting)),
        &probe,
    )?;
    pruner.bundle()
}

type Probe<'a> = &'a dyn Fn(&str, &Side) -> Result<Report>;

struct Pruner<'a> {
    /// The whole libraries, each as a module.
    text: String,
    graph: Graph,
    demands: Demands,
    /// Where each library's body is in `text`.
    bodies: Vec<Range<usize>>,
    draft: &'a Draft,
    /// Those on which every trial has to compile.
    sides: Vec<&'a Side>,
    probe: Probe<'a>,
}

/// A choice of pieces, and what the compiler says to it.
struct Trial {
    verdicts: Vec<Verdict>,
    live: Vec<bool>,
    report: Report,
}

impl<'a> Pruner<'a> {
    fn new(draft: &'a Draft, at_judge: Settings, probe: Probe<'a>) -> Result<Self> {
        let mut text = String::new();
        let mut bodies = Vec::new();
        for library in &draft.libraries {
            text += &format!("{LINTS}\npub(crate) mod {} {{\n", library.name);
            let body = privacy::narrow_methods(&library.body)?;
            bodies.push(text.len()..text.len() + body.len());
            text += &body;
            text += "\n}\n";
        }
        let graph = Graph::new(&text, &draft.libraries, at_judge)?;
        Ok(Pruner {
            demands: Demands::of(draft, &graph, at_judge)?,
            graph,
            sides: vec![&draft.sides.all[0]],
            text,
            bodies,
            draft,
            probe,
        })
    }

    fn bundle(mut self) -> Result<String> {
        let all = |verdict| vec![verdict; self.graph.pieces.len()];
        let (open, forced) = (all(Verdict::Open), all(Verdict::Forced));
        // A side on which the solution does not compile anyway asks for nothing.
        let mut sides = self.sides.clone();
        for side in &self.draft.sides.all[1..] {
            self.sides = vec![side];
            if self.attempt(open.clone())?.report.compiles()
                || self.attempt(forced.clone())?.report.compiles()
            {
                sides.push(side);
            }
        }
        self.sides = sides;
        let by_names = self.settle(open)?;
        if !by_names.report.compiles() {
            return self.draft.unpruned();
        }
        let live = self.narrow(by_names)?.live;
        let kept = (self.graph.roots.iter().zip(&self.bodies))
            .map(|(&root, body)| live[root].then(|| self.cut(body.clone(), &live)));
        self.draft.assemble(&Vec::from_iter(kept))
    }

    /// Drops suspects from `best`, which compiles, for as long as the result does.
    fn narrow(&self, mut best: Trial) -> Result<Trial> {
        self.drop_impls(&mut best)?;
        // An `impl` may have come back only for code that now turns out to be unused.
        if self.drop_reported(&mut best)? {
            self.drop_impls(&mut best)?;
        }
        self.drop_reported(&mut best)?;
        Ok(best)
    }

    fn drop_reported(&self, best: &mut Trial) -> Result<bool> {
        let mut dropped_any = false;
        while self.drop_more(best, &[])? {
            dropped_any = true;
        }
        Ok(dropped_any)
    }

    fn drop_impls(&self, best: &mut Trial) -> Result<()> {
        let [standard, others] = [suspects::standard_impls, suspects::other_impls].map(|find| {
            let mut impls = find(&self.graph);
            impls.retain(|&id| self.demands.would_miss(&self.graph, id));
            impls
        });
        if !self.drop_more(best, &[&standard[..], &others].concat())? {
            self.drop_more(best, &standard)?;
            self.drop_more(best, &others)?;
        }
        Ok(())
    }

    /// Tries to do without `unreported` and what the compiler calls unused. Says whether that
    /// gave a new trial that compiles.
    fn drop_more(&self, best: &mut Trial, unreported: &[usize]) -> Result<bool> {
        let reported = suspects::reported(&self.graph, &best.report.warnings);
        let mut verdicts = best.verdicts.clone();
        let untried = reported
            .iter()
            .filter(|&&id| best.verdicts[id] == Verdict::Open);
        for &id in untried.chain(unreported) {
            verdicts[id] = Verdict::Dropped;
        }
        if verdicts == best.verdicts {
            return Ok(false);
        }
        let trial = self.settle(verdicts)?;
        let compiles = trial.report.compiles();
        if compiles {
            *best = trial;
        }
        Ok(compiles)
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
        let mut report = (self.probe)(&program, self.sides[0])?;
        for side in &self.sides[1..] {
            report.combine((self.probe)(&program, side)?);
        }
        for message in report.errors.iter_mut().chain(&mut report.warnings) {
            for Place { range, .. } in &mut message.places {
                // The solution's places end up empty, and so in no piece.
                *range =
                    range.start.saturating_sub(head.len())..range.end.saturating_sub(head.len());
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
        privacy::restore(&edits.apply())
    }
}

#[cfg(test)]
mod tests;

//! Step 3: cuts the libraries down to what a solution uses.
//!
//! That a bundle compiles proves little: without an `impl`, a call can fall through to a slice's
//! method or a blanket `impl`, and a literal can take another type. So there are two stages.
//!
//! 1. By names. An item goes only if no kept code has its name where it could mean that item. A
//!    trait stays if one of its methods is named, and an `impl` as long as its trait and types do.
//!    Where a name is in doubt, through an alias, a glob or a macro, the code stays. What goes here
//!    can be no candidate for any name or call that is left.
//! 2. By comparison. What the compiler calls unused is cut, and `impl`s, which it never reports,
//!    are dropped on trial. A cut stands only if each function that is left has the same MIR as
//!    before, on each side of the solution's `cfg`s. A trait has at most one `impl` for a type, so
//!    the same call reaches the same code.
//!
//! MIR shows no destructor at the place of the drop, so `Drop` stays with its type, and an
//! allocator, an exported symbol or a function that holds another type's `impl` with its library.
//! Nor does MIR show code for another target: what that names stays, and a program that asks about
//! its target keeps every `impl` of the types it uses.
//!
//! Three things are taken on trust. The standard library's shortcuts for traits such as `Eq` give
//! the same result for a lawful `impl`. No macro writes another type's `impl` into an unused
//! function. And where a library imports a trait from a crate that cannot be had, code that
//! compiles without the import does not use it.

mod graph;
mod links;
mod mentions;
mod operators;
mod pieces;
mod privacy;
mod reach;
mod repair;
mod solution;
mod suspects;
mod syntax;

use crate::bundle::cache::Cache;
use crate::bundle::compiler::{Compiler, Goal, Place, Report, Side, mir, side_by_side};
use crate::bundle::resolve::Draft;
use crate::bundle::source::edits::Edits;
use anyhow::Result;
use graph::Graph;
use pieces::Kind;
use reach::{Verdict, reach};
use serde::{Deserialize, Serialize};
use solution::Demands;
use std::ops::Range;

/// Overrides whatever the solution allows at the top of its file.
const LINTS: &str =
    "#[warn(warnings, dead_code, unused_imports, unused_macros, unused_macro_rules)]";

/// Trials are compiled as libraries, in which nothing else would use `main`.
const USE_OF_MAIN: &str = "const _: () = { let _ = main; };";

#[derive(Serialize, Deserialize)]
pub enum Pruned {
    /// What is left of each library. If the program does not compile, neither does this.
    Bodies(Vec<Option<String>>),
    /// The code that the program reaches names these crates.
    Lacks(Vec<String>),
}

/// Gives up as soon as one of the `obtainable` crates is missed.
pub fn prune(
    draft: &Draft,
    compiler: &Compiler,
    edition: &str,
    obtainable: &[String],
) -> Result<Pruned> {
    if draft.libraries.is_empty() && obtainable.is_empty() {
        return Ok(Pruned::Bodies(Vec::new()));
    }
    let probe = |text: &str, side: &Side| compiler.compile(text, edition, side, Goal::Mir);
    let libraries = draft.fingerprint;
    let question = (
        compiler.setup(),
        &draft.solution,
        libraries,
        edition,
        obtainable,
    );
    compiler.cache.get(question, || {
        Pruner::new(draft, &compiler.settings(), &compiler.cache, &probe)?.prune(obtainable)
    })
}

type Probe<'a> = &'a (dyn Fn(&str, &Side) -> Result<Report> + Sync);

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
    /// What the pieces that names reach compile to, on each side.
    reference: Vec<String>,
    probe: Probe<'a>,
}

/// A choice of pieces, and what the compiler says to it.
struct Trial {
    verdicts: Vec<Verdict>,
    live: Vec<bool>,
    report: Report,
    /// For each side.
    mir: Vec<String>,
}

impl<'a> Pruner<'a> {
    /// `settings` are those that are on at the judge.
    fn new(draft: &'a Draft, settings: &[&str], cache: &Cache, probe: Probe<'a>) -> Result<Self> {
        let at_judge = |setting: &str| Some(settings.contains(&setting));
        let (text, bodies, graph) = cache.get((draft.fingerprint, settings), || {
            let (mut text, mut bodies) = (String::new(), Vec::new());
            for library in &draft.libraries {
                text += &format!("{LINTS}\npub(crate) mod {} {{\n", library.name);
                let body = privacy::narrow_methods(&library.body)?;
                bodies.push(text.len()..text.len() + body.len());
                text += &body;
                text += "\n}\n";
            }
            let mut graph = Graph::new(&text, &draft.libraries, &at_judge)?;
            links::link(&mut graph);
            Ok((text, bodies, graph))
        })?;
        Ok(Pruner {
            demands: Demands::of(draft, &graph, &at_judge)?,
            graph,
            sides: vec![&draft.sides.all[0]],
            reference: Vec::new(),
            text,
            bodies,
            draft,
            probe,
        })
    }

    fn prune(mut self, obtainable: &[String]) -> Result<Pruned> {
        let all = |verdict| vec![verdict; self.graph.pieces.len()];
        let mut best = self.attempt(all(Verdict::Open))?;
        let by_names = best.live.clone();
        loop {
            // A macro declares a module, and no further crate would bring its file.
            if best.report.errors.iter().any(|it| it.code == "E0583") {
                return Ok(self.bodies(&by_names));
            }
            let missed = best
                .report
                .unknown_roots()
                .map(|(root, _)| root.to_string());
            let missed = Vec::from_iter(missed.filter(|it| obtainable.contains(it)));
            if !missed.is_empty() {
                return Ok(Pruned::Lacks(missed));
            }
            if !self.mend(&mut best) {
                break;
            }
            best = self.attempt(best.verdicts)?;
        }
        if !best.report.compiles() {
            // Either the program is at fault, or it reaches something in a way that no name shows.
            let is_whole = best.live.iter().all(|&it| it);
            let whole = (!is_whole).then(|| self.attempt(all(Verdict::Forced)));
            match whole.transpose()? {
                Some(whole) if whole.report.compiles() => return Ok(self.bodies(&whole.live)),
                _ => return Ok(self.bodies(&by_names)),
            }
        }
        self.add_other_sides(&mut best)?;
        self.reference = std::mem::take(&mut best.mir);
        // What an operator needs in code for another target, no trial here can show.
        if self.draft.sides.are_complete {
            self.drop_unnamed_traits(&mut best)?;
            self.drop_impls(&mut best)?;
        }
        while self.drop_more(&mut best, &[])? == Some(true) {}
        Ok(self.bodies(&best.live))
    }

    /// Adds what names alone missed, and takes out what cannot compile. Says whether it did.
    fn mend(&self, trial: &mut Trial) -> bool {
        let (graph, errors) = (&self.graph, &trial.report.errors);
        // What has been dropped so far is from a crate that is not there, and cannot come back.
        let verdicts = trial.live.iter().zip(&trial.verdicts);
        let is_settled =
            Vec::from_iter(verdicts.map(|(&live, &it)| live || it == Verdict::Dropped));
        repair::repair(graph, &is_settled, errors, &mut trial.verdicts)
            || repair::drop_foreign(graph, errors, &mut trial.verdicts)
    }

    /// A side on which the solution does not compile anyway asks for nothing.
    fn add_other_sides(&mut self, best: &mut Trial) -> Result<()> {
        let mut sides = self.sides.clone();
        for side in &self.draft.sides.all[1..] {
            self.sides = vec![side];
            let mut trial = self.attempt(best.verdicts.clone())?;
            while self.mend(&mut trial) {
                trial = self.attempt(trial.verdicts)?;
            }
            self.sides = [&sides[..], &[side]].concat();
            if !trial.report.compiles() {
                continue;
            } else if trial.live == best.live {
                best.report.combine(trial.report);
                best.mir.extend(trial.mir);
            } else {
                match self.attempt(trial.verdicts)? {
                    all if all.report.compiles() => *best = all,
                    _ => continue,
                }
            }
            sides.push(side);
        }
        self.sides = sides;
        Ok(())
    }

    /// A call of `new` reaches every trait with such a method, and its `impl`s keep it in use.
    fn drop_unnamed_traits(&self, best: &mut Trial) -> Result<()> {
        let is_trait = |id: &usize| matches!(self.graph[*id].kind, Kind::Trait) && best.live[*id];
        let mut traits = Vec::from_iter(self.graph.ids().filter(is_trait));
        let mut verdicts = best.verdicts.clone();
        traits
            .iter()
            .for_each(|&id| verdicts[id] = Verdict::IfNamed);
        let named = reach(&self.graph, &self.demands, &verdicts);
        traits.retain(|&id| !named[id]);
        if !traits.is_empty() {
            self.drop_more(best, &traits)?;
        }
        Ok(())
    }

    fn drop_impls(&self, best: &mut Trial) -> Result<()> {
        let graph = &self.graph;
        let ids = graph
            .ids()
            .filter(|&id| best.live[id] && best.verdicts[id] == Verdict::Open);
        let collected = suspects::collected_types(&self.reference[0]);
        let impls =
            Vec::from_iter(ids.filter(|&id| suspects::is_doubtful_impl(graph, id, &collected)));
        if self.drop_more(best, &impls)?.is_none() {
            let (own, standard): (Vec<_>, Vec<_>) =
                (impls.iter()).partition(|&&id| graph.needs_own_trait(id));
            if !own.is_empty() && !standard.is_empty() {
                self.drop_more(best, &standard)?;
                self.drop_more(best, &own)?;
            }
        }
        Ok(())
    }

    /// Tries to do without `unreported` and what the compiler calls unused, and takes cuts back for
    /// as long as the compiler's answers say which. Says whether `best` has shrunk, or gives `None`
    /// if the answers point to nothing.
    fn drop_more(&self, best: &mut Trial, unreported: &[usize]) -> Result<Option<bool>> {
        let graph = &self.graph;
        let mut reported = suspects::reported(graph, &best.report.warnings);
        reported.retain(|&id| best.verdicts[id] == Verdict::Open);
        let mut verdicts = best.verdicts.clone();
        for &id in reported.iter().chain(unreported) {
            verdicts[id] = Verdict::Dropped;
        }
        loop {
            let live = reach(graph, &self.demands, &verdicts);
            if live == best.live {
                best.verdicts = verdicts;
                return Ok(Some(false));
            }
            let trial = self.compile(verdicts.clone(), live)?;
            let sides = self.reference.iter().zip(&trial.mir);
            let is_repaired = if trial.report.compiles() {
                let changes = Vec::from_iter(sides.flat_map(|(old, new)| mir::changes(old, new)));
                if changes.is_empty() {
                    *best = trial;
                    return Ok(Some(true));
                }
                repair::undo(graph, &trial.live, &changes, &mut verdicts)
            } else {
                repair::repair(graph, &trial.live, &trial.report.errors, &mut verdicts)
            };
            if !is_repaired {
                return Ok(None);
            }
        }
    }

    fn attempt(&self, verdicts: Vec<Verdict>) -> Result<Trial> {
        let live = reach(&self.graph, &self.demands, &verdicts);
        self.compile(verdicts, live)
    }

    fn compile(&self, verdicts: Vec<Verdict>, live: Vec<bool>) -> Result<Trial> {
        // Blanks stand in for the cuts, so that the compiler's positions are the pieces' own.
        let mut blanked = Edits::new(&self.text);
        for range in self.cuts(&live) {
            let lines = self.text[range.clone()].split('\n');
            blanked.replace(
                range,
                Vec::from_iter(lines.map(|it| " ".repeat(it.len()))).join("\n"),
            );
        }
        let (open, close) = match &self.draft.wrapper {
            Some(name) => (format!("mod {name} {{\n"), "}\n"),
            None => (String::new(), ""),
        };
        let head = format!("{}{USE_OF_MAIN}\n{open}", self.draft.solution);
        let program = format!("{head}{}{close}", blanked.apply());
        let probe = self.probe;
        let mut reports = side_by_side(&self.sides, |side| probe(&program, side))?;
        let mir = Vec::from_iter(reports.iter_mut().map(|it| std::mem::take(&mut it.mir)));
        let mut report = reports.remove(0);
        reports.into_iter().for_each(|other| report.combine(other));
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
            mir,
        })
    }

    fn bodies(&self, live: &[bool]) -> Pruned {
        let kept = (self.graph.roots.iter().zip(&self.bodies))
            .map(|(&root, body)| live[root].then(|| self.cut(body.clone(), live)));
        Pruned::Bodies(kept.collect())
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

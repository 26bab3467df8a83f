//! Judging a problem's binary on one case after another.

use crate::checker::apply;
use crate::{Checker, Problem};
use judge_run::{Build, Case, Jury, Solution, Trial, Verdict};
use std::cell::OnceCell;
use std::io;
use std::path::PathBuf;

pub(crate) struct Referee<'a> {
    problem: &'a Problem,
    pub(crate) jury: Jury,
    checker: Option<Checker>,
    solution: Solution,
    /// Built when a case first runs out of time, or overflows.
    optimised: OnceCell<Option<PathBuf>>,
}

impl<'a> Referee<'a> {
    /// Follows the stored settings, but a checker in the test file stands for the stored one.
    pub(crate) fn new(problem: &'a Problem) -> Self {
        let mut settings = problem.settings();
        let checker = problem.checker.filter(|_| !settings.has_dialogue());
        if checker.is_some() {
            (settings.checker, settings.output_validator) = (None, None);
        }
        if let Ok(seconds) = std::env::var("JUDGE_TIME_LIMIT") {
            let time = judge_run::parse_seconds(&seconds);
            let time = time.unwrap_or_else(|fault| panic!("JUDGE_TIME_LIMIT: {fault}"));
            settings.time_limit = Some(time);
        }
        let solution = Solution::new(&problem.root, &problem.name);
        let mut jury = Jury::new(&settings, &solution).unwrap_or_else(|error| panic!("{error}"));
        jury.comparison.same_lines = !problem.is_plain;
        Referee {
            problem,
            jury,
            checker,
            solution,
            optimised: OnceCell::new(),
        }
    }

    /// The trial of `case`, and what is wrong with it.
    pub(crate) fn judge(&self, case: &Case) -> io::Result<(Trial, Option<String>)> {
        let (binary, optimised) = (&self.problem.binary, || self.optimised());
        let trial = self.jury.judge_with_second_try(binary, optimised, case)?;
        trial.notes.iter().for_each(|note| println!("{note}"));
        let fault = match (trial.verdict, self.checker, &trial.expected) {
            (Verdict::Accepted | Verdict::WrongAnswer, Some(checker), Some(expected)) => {
                apply(checker, &trial.input, &trial.run.stdout, expected).err()
            }
            (Verdict::Accepted | Verdict::Unjudged, ..) => None,
            (Verdict::WrongAnswer, ..) => Some(trial.reason.clone()),
            (verdict, ..) => Some(format!("{verdict}, {}", trial.reason)),
        };
        Ok((trial, fault))
    }

    /// The solution without overflow checks, unless the binary under test comes from elsewhere.
    fn optimised(&self) -> Option<Build<'_>> {
        let Problem { binary, name, .. } = self.problem;
        let is_cargos = std::env::var_os("JUDGE_BIN_DIR").is_none()
            && binary.file_stem().is_some_and(|stem| stem == name.as_str());
        let build = || is_cargos.then(|| self.solution.build_optimised(&[], true).ok())?;
        let built = self.optimised.get_or_init(build);
        built.as_deref().map(Build::Local)
    }
}

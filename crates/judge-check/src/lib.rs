//! What the problems' tests share. Every check runs the real binary.
//!
//! A file `problems/tests/NAME.rs` supplies a generator and a brute force, and calls
//! [`stress_tests!`], or [`standard_tests!`] for the input contract too. Variables such as
//! `JUDGE_CASES` and `JUDGE_SEED` steer the checks, as `docs/testing.md` describes.

#![warn(missing_docs)]

pub mod brute;
mod checker;
mod contract;
pub mod generate;
mod problem;
mod random;
mod referee;
mod samples;
mod text;

pub use checker::{Checker, run_checker};
pub use problem::Problem;
/// The prelude of the version of rand that [`Random`] comes from.
pub use rand::prelude as rand_prelude;
pub use random::{Random, seeded};
pub use text::{Tokens, counted, lines, spaced};

/// The [`Problem`] whose binary is `$name`, in the package being tested. A contest folder holds its
/// own `testdata`, and any other package lies beside it.
#[macro_export]
macro_rules! problem {
    ($name:literal) => {{
        let package = ::std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
        let is_root = package.join("Cargo.lock").exists() && package.join("testdata").exists();
        $crate::Problem::new(
            $name,
            env!(concat!("CARGO_BIN_EXE_", $name)),
            package.join(if is_root { "." } else { ".." }),
            env!("CARGO_TARGET_TMPDIR"),
        )
    }};
}

/// Defines the tests `samples`, `random_cases` and `input_contract`, and a function `problem()`
/// for further tests.
///
/// `standard_tests!("NAME", generate, brute_force)` takes the two functions of
/// [`Problem::check_random`]. Where several answers are right, add a [`Checker`] as a fourth
/// argument.
#[macro_export]
macro_rules! standard_tests {
    ($name:literal, $generate:expr, $brute_force:expr $(, $checker:expr)? $(,)?) => {
        fn problem() -> $crate::Problem {
            $crate::problem!($name)$(.with_checker($checker))?
        }

        #[test]
        fn samples() {
            problem().check_samples();
        }

        #[test]
        fn random_cases() {
            problem().check_random($generate, $brute_force);
        }

        #[test]
        fn input_contract() {
            problem().check_input_contract($generate);
        }
    };
}

/// Defines the tests `samples` and `random_cases`, and a function `problem()` for further tests.
///
/// It takes the arguments of [`standard_tests!`], but judges [as a contest does](Problem::plain).
/// To opt in to the input contract, add a test that calls [`Problem::check_input_contract`].
#[macro_export]
macro_rules! stress_tests {
    ($name:literal, $generate:expr, $brute_force:expr $(, $checker:expr)? $(,)?) => {
        fn problem() -> $crate::Problem {
            $crate::problem!($name).plain()$(.with_checker($checker))?
        }

        #[test]
        fn samples() {
            problem().check_samples();
        }

        #[test]
        fn random_cases() {
            problem().check_random($generate, $brute_force);
        }
    };
}

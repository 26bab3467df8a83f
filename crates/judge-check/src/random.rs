//! Comparing a binary with a brute force on seeded random inputs.

use crate::referee::Referee;
use crate::{Problem, Tokens};
use judge_run::Case;
use rand::SeedableRng;

const LARGEST_SIZE: u64 = 10;

/// The random number generator that generators get.
pub type Random = rand::rngs::StdRng;

/// A generator seeded from `JUDGE_SEED`. It prints the seed, which a failing test then shows.
///
/// # Panics
/// If `JUDGE_SEED` is no number.
pub fn seeded() -> Random {
    println!("JUDGE_SEED={}", seed());
    Random::seed_from_u64(seed())
}

fn seed() -> u64 {
    setting("JUDGE_SEED", 1)
}

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| {
        (text.parse()).unwrap_or_else(|_| panic!("{name} must be a number, not `{text}`"))
    })
}

impl Problem {
    /// Checks the binary against `brute_force` on `JUDGE_CASES` inputs from `generate`.
    ///
    /// `generate` gets a size that grows from 1 to 10 over the cases, so that the first failure
    /// is small. That failure is saved, and reported with its seed and a command to replay it.
    /// With `JUDGE_KEEP` set, as `cargo judge` sets it, it is kept among the samples.
    #[track_caller]
    pub fn check_random(
        &self,
        generate: impl Fn(&mut Random, usize) -> String,
        brute_force: impl Fn(&mut Tokens) -> String,
    ) {
        let cases = setting("JUDGE_CASES", 100);
        assert!(cases > 0, "JUDGE_CASES must be at least 1");
        let referee = Referee::new(self);
        let is_kept = std::env::var_os("JUDGE_KEEP").is_some();
        let mut rng = Random::seed_from_u64(seed());
        for case in 0..cases {
            let input = generate(&mut rng, (1 + case * LARGEST_SIZE / cases) as usize);
            let origin = format!(
                "random case {} (JUDGE_SEED={} JUDGE_CASES={cases})",
                case + 1,
                seed()
            );
            let answer = std::panic::AssertUnwindSafe(|| brute_force(&mut Tokens::new(&input)));
            let Ok(expected) = std::panic::catch_unwind(answer) else {
                panic!("the brute force panics on {origin}\ninput:\n{input}");
            };
            self.check_case(&referee, &origin, &Case::new(&input, &expected), is_kept);
        }
    }
}

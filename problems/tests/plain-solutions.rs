//! A plain solution needs no test file: its samples are run from here.

#[path = "shared/solutions.rs"]
mod solutions;

use judge_check::Problem;
use solutions::{binary, names, test_file, Kind};

#[test]
fn samples() {
    let fails = |name: &String| {
        let root = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
        let problem = Problem::new(name, binary(name), root, env!("CARGO_TARGET_TMPDIR")).plain();
        std::panic::catch_unwind(|| problem.check_samples()).is_err()
    };
    let failures: Vec<String> = (names(Kind::Plain).into_iter())
        .filter(|name| !test_file(name).exists())
        .filter(fails)
        .collect();
    assert!(failures.is_empty(), "{:?} fail their samples", failures);
}

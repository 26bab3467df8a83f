//! The harness must fail when it should. `xor-closure` plays a wrong solution to `max-subset-xor`.

#![allow(clippy::incompatible_msrv)]

use judge_check::{brute, counted, Problem, Tokens};
use std::panic::{catch_unwind, UnwindSafe};
use tempfile::TempDir;

/// A problem solved by `xor-closure`, in a workspace with the given sample files.
fn impostor(files: &[(&str, &str)]) -> (Problem, TempDir) {
    // These point into the real workspace, which has no impostor.
    for variable in ["JUDGE_SAMPLES", "JUDGE_BIN_DIR", "JUDGE_TIME_LIMIT"] {
        // SAFETY: only `std` touches the environment here, and it takes a lock. The block is for
        // users who move this package to edition 2024.
        unsafe { std::env::remove_var(variable) };
    }
    let root = tempfile::tempdir().unwrap();
    let folder = root.path().join("testdata/impostor");
    std::fs::create_dir_all(&folder).unwrap();
    for (name, text) in files {
        std::fs::write(folder.join(name), text).unwrap();
    }
    let binary = env!("CARGO_BIN_EXE_xor-closure");
    (
        Problem::new("impostor", binary, root.path(), root.path()),
        root,
    )
}

/// The same, solved by a shell, which reads its script from the input.
#[cfg(unix)]
fn shell(files: &[(&str, &str)]) -> (Problem, TempDir) {
    let (_, root) = impostor(files);
    (Problem::new("impostor", "/bin/sh", &root, &root), root)
}

#[track_caller]
fn report(check: impl FnOnce() + UnwindSafe) -> String {
    *catch_unwind(check)
        .expect_err("the check passed")
        .downcast()
        .unwrap()
}

#[test]
fn a_dropped_in_pair_is_run_and_a_mismatch_is_shown() {
    let right = [("a.in", "2\n2 5\n"), ("a.out", "2\r\n")];
    impostor(&right).0.check_samples();

    let (problem, _root) = impostor(&[right[0], right[1], ("b.in", "1 4"), ("b.out", "4")]);
    let report = report(|| problem.check_samples());
    assert!(
        report.ends_with("b.in: line 1: expected `4`, found `1`"),
        "{}",
        report
    );
}

/// Some crates compare numbers with types of their own. If the harness linked one, this would not
/// compile, and nor would the brute forces that are written like it.
#[test]
fn a_comparison_tells_which_type_to_read() {
    let mut input = Tokens::new("5 1 7");
    assert!(5i64 == input.read());
    assert!(vec![7u64] == input.counted());
}

#[test]
fn missing_samples_fail() {
    for (files, message) in [
        (&[][..], "impostor has no samples"),
        (&[("a.in", "0")], "a.out"),
        (&[("a.out", "1")], "a.in"),
        (&[("a.in", "x"), ("a.out", "")], "expected a count"),
    ] {
        let (problem, _root) = impostor(files);
        let report = report(|| problem.check_samples());
        assert!(report.contains(message), "{}", report);
    }
}

#[test]
fn a_wrong_answer_is_saved_small_with_its_replay_command() {
    let (problem, _root) = impostor(&[]);
    let largest = |input: &mut Tokens| {
        let xors = brute::subset_xors(&input.counted());
        xors.iter().max().unwrap().to_string()
    };
    let report = report(|| problem.check_random(|_, size| counted(&vec![9; size]), largest));
    assert!(report.contains("random case 1 (JUDGE_SEED="), "{}", report);
    let (_, saved) = report
        .split_once("replay: cargo run -q --bin impostor < ")
        .unwrap();
    assert_eq!(
        std::fs::read_to_string(saved.trim_matches('\'')).unwrap(),
        "1\n9\n"
    );
}

#[test]
fn accepting_bad_input_fails() {
    let (problem, _root) = impostor(&[]);
    assert!(report(|| problem.check_rejects("1 4", "")).contains("expected an error"));
}

#[test]
fn a_plain_problem_may_lack_samples_and_answers_but_not_be_wrong() {
    let plain = |files| {
        let (problem, root) = impostor(files);
        (problem.plain(), root)
    };
    plain(&[]).0.check_samples();
    plain(&[("a.in", "0")]).0.check_samples();
    let (problem, _root) = plain(&[("in1.txt", "1 4"), ("out1.txt", "4")]);
    let report = report(|| problem.check_samples());
    let details = "input:\n1 4\nexpected:\n4\noutput:\n1\n";
    assert!(report.starts_with(details), "{}", report);
}

#[test]
fn stored_settings_apply() {
    let near = [("a.in", "1 4"), ("a.out", "1.01")];
    let with = |settings| impostor(&[near[0], near[1], ("problem.cfg", settings)]);
    with("epsilon = 0.1").0.check_samples();
    with("interactive = true").0.check_samples();
    let (problem, _root) = with("epsilon = 0.001");
    assert!(report(|| problem.check_samples()).contains("expected `1.01`"));
}

#[test]
#[cfg(target_os = "linux")]
fn stored_limits_helpers_and_files_apply() {
    let with = |script, settings| {
        let files = [("a.in", script), ("a.out", "1"), ("problem.cfg", settings)];
        move || shell(&files).0.check_samples()
    };
    let hog = "text=$(head -c 30000000 /dev/zero | tr '\\0' x); echo 1";
    assert!(report(with(hog, "memory-limit = 20")).contains("a.in: MLE"));
    with("echo 2", "checker = true")();
    assert!(report(with("echo 1", "checker = false")).contains("the checker rejects it"));
    assert!(report(with("echo 1", "output-validator = true")).contains("a.in: FAIL"));
    with("echo 1 >b", "output-file = b")();
    assert!(report(with("echo 1; echo 2 >b", "output-file = b")).contains("found `2`"));
    let talk = "interactive = true\ninteractor = sh -c 'cat $0; read -r reply; test $reply = 7'";
    with("echo 7\n", talk)();
    assert!(report(with("echo 1\n", talk)).contains("the interactor rejects it"));
    let spoiler = "checker = true\ninteractor = sh -c 'test -n \"$2\" && echo 2 >$2 && echo exit'";
    assert!(report(with("", spoiler)).contains("writes over its third file"));
    let scorer = "output-validator = sh -c 'echo 0.5 >$2score_multiplier.txt; exit 42'";
    assert!(report(with("", scorer)).contains("a.in: PC"));
}

#[test]
#[cfg(unix)]
fn a_checker_function_is_not_fooled_by_a_byte_order_mark() {
    let (shell, _root) = shell(&[]);
    let lenient = shell.with_checker(|_, _, _| Ok(()));
    lenient.check("echo 2", 1);
    assert!(report(|| lenient.check("echo \u{feff}1", 1)).contains("a byte order mark"));
}

#[test]
#[cfg(unix)]
fn an_endless_loop_is_stopped_and_named() {
    let settings = ("problem.cfg", "time-limit = 0.1");
    let (shell, _root) = shell(&[("a.in", "while :; do :; done"), ("a.out", ""), settings]);
    assert!(report(|| shell.check_samples()).contains("a.in: TLE"));
    let endless = |_: &mut _, _| "sleep 600".to_string();
    assert!(report(|| shell.check_random(endless, |_| String::new())).contains("TLE"));
}

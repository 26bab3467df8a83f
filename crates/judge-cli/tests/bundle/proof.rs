//! A bundle is run on its problem's samples before it is delivered.

use crate::support::*;
use assert_cmd::assert::Assert;

/// Bundles a solution whose `main` holds `statements` and whose sample expects `1`. It lies
/// beside a half-written one.
fn bundle(name: &str, statements: &str) -> Assert {
    bundle_with(name, statements, "")
}

/// The same, with `settings` in its `problem.cfg`.
fn bundle_with(name: &str, statements: &str, settings: &str) -> Assert {
    let workspace = empty_workspace(&format!("proof-{name}"), "");
    let (main, sample) = (
        format!("problems/src/bin/{name}.rs"),
        format!("testdata/{name}/s"),
    );
    let files = [
        (main.as_str(), &*format!("fn main() {{\n{statements}\n}}")),
        ("problems/src/bin/unfinished.rs", "fn main( {"),
        (&format!("testdata/{name}/problem.cfg"), settings),
        (&format!("{sample}.in"), ""),
        (&format!("{sample}.out"), "1\n"),
    ];
    write_files(&workspace, &files);
    judge_in(&workspace).args(["bundle", name]).assert()
}

#[track_caller]
fn assert_says(run: Assert, parts: &[&str]) {
    let messages = stderr(&run);
    assert!(parts.iter().all(|it| messages.contains(it)), "{messages}");
}

#[test]
fn the_verdicts_are_reported() {
    let run = bundle("1100F", r#"println!("1");"#).success();
    assert!(!stderr(&run).contains("warning"));
    assert_says(run, &["AC ", "s.in"]);
}

#[test]
fn a_failed_sample_is_only_a_warning() {
    let run = bundle("a", r#"println!("2");"#).success();
    assert_says(run, &["WA ", "warning: 1 of 1 samples fail"]);
}

#[test]
fn a_bundle_that_differs_from_its_solution_is_not_delivered() {
    let statements = r#"println!("{}", if cfg!(ONLINE_JUDGE) { 2 } else { 1 });"#;
    let run = bundle("differs", statements).code(1).stdout("");
    assert_says(run, &["WA ", "not delivered"]);
}

#[test]
fn a_bundle_that_ends_differently_is_not_delivered() {
    let statements = r#"println!("1"); assert!(file!().ends_with("crashes.rs"));"#;
    let run = bundle("crashes", statements).code(1).stdout("");
    assert_says(run, &["RE ", "not delivered"]);
}

#[test]
fn debug_prints_at_the_desk_do_not_stop_it() {
    let statements = r#"#[cfg(not(ONLINE_JUDGE))] println!("debug"); println!("1");"#;
    let run = bundle("chatty", statements).success();
    assert_says(run, &["AC ", "prints something else in a local build"]);
}

#[test]
fn an_overflow_is_called_one() {
    let statements = r#"println!("{}", std::hint::black_box(2usize) + !0);"#;
    assert_says(
        bundle("wraps", statements).success(),
        &["AC ", "has an overflow"],
    );
}

#[test]
fn output_that_varies_does_not_stop_it() {
    let statements = r#"println!("{}", std::process::id());"#;
    assert_says(
        bundle("varies", statements).success(),
        &["varies from run to run"],
    );
}

#[test]
fn debug_prints_that_the_judge_would_run_stop_it() {
    let statements = r#"#[cfg(not(ONLINE_JUDGE))] println!("debug"); println!("1");"#;
    let run = bundle_with(
        "at-atcoder",
        statements,
        "link = https://atcoder.jp/contests/abc283",
    );
    let parts = [
        "WA ",
        "AtCoder does not set ONLINE_JUDGE",
        "cfg(debug_assertions)",
    ];
    assert_says(run.code(1).stdout(""), &parts);
}

#[test]
fn the_bundle_has_to_write_the_problems_file() {
    let settings = "output-file = a.out\nlink = https://codeforces.com/gym/1";
    let statements = r#"if cfg!(ONLINE_JUDGE) { std::fs::write("a.out", "1\n").unwrap() } else { println!("1") }"#;
    let run = bundle_with("files", statements, settings).success();
    assert!(!stderr(&run).contains("warning"), "{}", stderr(&run));
    assert_says(run, &["AC "]);
    assert_says(
        bundle_with("files", r#"println!("1");"#, settings),
        &["WA "],
    );
}

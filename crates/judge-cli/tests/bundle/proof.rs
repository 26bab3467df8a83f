//! A bundle is run on its problem's samples before it is delivered.

use crate::support::*;
use assert_cmd::assert::Assert;

/// Bundles a solution whose `main` holds `statements` and whose sample expects `1`. It lies
/// beside a half-written one.
fn bundle(name: &str, statements: &str) -> Assert {
    let workspace = empty_workspace(&format!("proof-{name}"), "");
    let (main, sample) = (
        format!("problems/src/bin/{name}.rs"),
        format!("testdata/{name}/s"),
    );
    let files = [
        (main.as_str(), &*format!("fn main() {{\n{statements}\n}}")),
        ("problems/src/bin/unfinished.rs", "fn main( {"),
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
fn output_that_varies_does_not_stop_it() {
    let statements = r#"println!("{}", std::process::id());"#;
    assert_says(
        bundle("varies", statements).success(),
        &["varies from run to run"],
    );
}

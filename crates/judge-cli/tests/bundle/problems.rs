//! The form of a problem's bundle. `scripts/check-bundles` builds and tests those of all problems.

use crate::support::*;

fn problem_names() -> Vec<String> {
    let table = stdout(judge().arg("list").assert());
    let names = table.lines().filter_map(|line| line.split(' ').next());
    names.map(String::from).collect()
}

#[test]
fn list_shows_every_binary() {
    let files = std::fs::read_dir(root().join("problems/src/bin")).unwrap();
    let mut names: Vec<String> = files
        .map(|file| {
            file.unwrap()
                .path()
                .file_stem()
                .unwrap()
                .to_str()
                .unwrap()
                .into()
        })
        .collect();
    names.sort();
    assert_eq!(problem_names(), names);
}

#[test]
fn the_solution_comes_first_then_the_code_that_it_reaches() {
    let run = judge().args(["bundle", "max-subset-xor"]).assert();
    let (messages, bundle) = (stderr(&run), stdout(run));
    assert!(
        messages.contains("AC ") && !messages.contains("warning"),
        "{messages}"
    );
    let solution = std::fs::read_to_string(root().join("problems/src/bin/max-subset-xor.rs"));
    let library = bundle
        .strip_prefix(&solution.unwrap().replace("\r\n", "\n"))
        .unwrap();
    assert!(bundle.len() <= 19 << 10, "{} bytes", bundle.len());
    let mut opening = library.lines().take(60);
    assert!(opening.any(|it| it.contains("fn insert(")), "{library}");
    for needless in [
        "///",
        "//!",
        "cfg(test)",
        "OnceLock",
        "unsafe",
        "dead_code",
        "CycleSpace",
        "Display for Basis",
    ] {
        assert!(!library.contains(needless), "{needless} is in the bundle");
    }
}

#[test]
fn a_small_bundle_has_no_vector_kernel() {
    let run = judge()
        .args(["bundle", "max-xor-subarray", "--small"])
        .assert();
    let bundle = stdout(run);
    for word in ["target_feature", "_mm", "feature =", "unsafe"] {
        assert!(!bundle.contains(word), "{word} is in the bundle");
    }
    assert_eq!(answer(&bundle, &["--edition=2018"], "4 2 1 1 4"), "6\n");
}

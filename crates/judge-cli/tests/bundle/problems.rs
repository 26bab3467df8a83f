//! The bundles of the workspace's own problems.

use crate::support::*;
use assert_cmd::Command;

const CORE: [&str; 8] = [
    "xor-closure",
    "xorcmpnt",
    "max-subset-xor",
    "square-subsets",
    "zero-xor-subset",
    "cf-845g",
    "cf-959f",
    "kth-xor",
];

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
fn every_bundle_compiles_alone_and_passes_its_samples() {
    let names = problem_names();
    let folder = lasting_folder("bundled-problems");
    in_parallel(&names, |name| {
        let run = judge().args(["bundle", name]).assert();
        let (messages, bundle) = (stderr(&run), stdout(run));
        // A sample with many right answers may be warned of. Its own test decides, below.
        let is_harmless = |line: &str| !line.contains("warning") || line.contains("samples fail");
        assert!(messages.lines().all(is_harmless), "{messages}");
        let fits = bundle.len() <= 50_000 || !CORE.contains(&name.as_str());
        assert!(fits, "{name} takes {} bytes", bundle.len());
        let binary = compile(&bundle, &["--edition=2021"]);
        let file_name = format!("{name}{}", std::env::consts::EXE_SUFFIX);
        std::fs::copy(binary, folder.join(file_name)).unwrap();
    });

    // Each problem's own test judges, as some accept many answers. `--workspace` picks the
    // features that the test binaries are already built with.
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(root()).env("JUDGE_BIN_DIR", folder);
    cargo.args(["test", "--workspace"]);
    cargo.args(names.iter().flat_map(|name| ["--test", name]));
    let report = stdout(cargo.args(["--", "--exact", "samples"]).assert());
    assert_eq!(
        report.matches("ok. 1 passed").count(),
        names.len(),
        "{report}"
    );
}

#[test]
fn the_solution_comes_first_as_written() {
    let bundle = stdout(judge().args(["bundle", "max-subset-xor"]).assert());
    let solution = std::fs::read_to_string(root().join("problems/src/bin/max-subset-xor.rs"));
    let library = bundle
        .strip_prefix(&solution.unwrap().replace("\r\n", "\n"))
        .unwrap();
    assert!(library.contains("// A stand-in for proconio"));
    for needless in [
        "///",
        "//!",
        "cfg(test)",
        "OnceLock",
        "CycleSpace",
        "Display for Basis",
    ] {
        assert!(!library.contains(needless), "{needless} is in the bundle");
    }
}

#[test]
fn a_small_bundle_has_no_fast_path() {
    let bundle = stdout(
        judge()
            .args(["bundle", "max-subset-xor", "--small"])
            .assert(),
    );
    assert!(bundle.len() <= 10_000, "{} bytes", bundle.len());
    for fast in ["target_feature", "_mm", "feature ="] {
        assert!(!bundle.contains(fast), "{fast} is in the bundle");
    }
    assert_eq!(answer(&bundle, &["--edition=2018"], "3 11 9 5"), "14\n");
}
